package io.wispmud.game;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.AccountDeleted;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.storage.AccountRows;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.TestFeature;
import io.wispmud.game.testing.TestGame;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What becomes of the rows that features declare, when their account or character is exported or
 * deleted.
 */
class OwnedRowsTest {
  record Note(String text) {}

  private static final RowType<Note> DIARY = RowType.of("diary", Note.class);
  private static final RowType<Note> PIN = RowType.of("pin", Note.class);
  private static final RowType<Note> SKETCH = RowType.of("sketch", Note.class);
  private static final RowType<Note> VOTE = RowType.of("vote", Note.class);
  private static final int VOTES = 250;

  private final MemoryStore store = new MemoryStore();

  private record Diaries(RowType<Note> diary, List<String> replaces) implements Feature {
    @Override
    public String title() {
      return "Diaries";
    }

    @Override
    public void register(Registry registry) {}

    @Override
    public void declare(StoredData data) {
      data.ofAccount()
          .row(diary)
          .secretRow(PIN)
          .found(
              (turn, account) ->
                  IntStream.range(0, VOTES).mapToObj(poll -> VOTE.in("poll#" + poll, account)));
      data.ofCharacter().partition("sketches", SKETCH);
    }
  }

  private TestGame gameWithDiaries() {
    TestGame game = new TestGame(store, new Diaries(DIARY, List.of()));
    for (String name : List.of("Ann", "Bo")) {
      game.join(name).types("quit");
      game.run(
          turn -> {
            Account account = turn.accounts().require(name);
            turn.rows().put(DIARY.at(account.id()), new Note(name + "'s diary"));
            turn.rows().put(PIN.at(account.id()), new Note(name + "'s pin"));
            turn.rows()
                .put(
                    SKETCH.in("sketches#" + account.characters().get(0), "1"),
                    new Note(name + "'s sketch"));
          });
    }
    return game;
  }

  private Rig restarted(Rig earlier, Feature... plugins) {
    Rig game =
        new Rig(store, Stream.concat(Features.standard().stream(), Stream.of(plugins)).toList());
    game.carryOnFrom(earlier);
    return game;
  }

  private static Account ann(Rig game) {
    return game.call(turn -> turn.accounts().require("Ann"));
  }

  private static void deleteAnn(Rig game) {
    game.run(turn -> turn.accounts().erase(turn.accounts().require("Ann")));
    game.ring();
  }

  private static AccountRows rows(Rig game) {
    return new AccountRows(game.registry().storage(), game.engine().turns());
  }

  @Test
  void deletingAnAccountTakesItsRowsAndItsCharactersEvenIfTheyFillSeveralCommits() {
    TestGame game = gameWithDiaries();
    String ann = ann(game).id();
    IntStream.range(0, VOTES)
        .forEach(
            poll ->
                game.run(
                    turn -> turn.rows().put(VOTE.in("poll#" + poll, ann), new Note("Ann's vote"))));

    deleteAnn(game);

    assertThat(store.dump())
        .doesNotContain("Ann's")
        .contains("Bo's diary", "Bo's pin", "Bo's sketch");
  }

  @Test
  void theRowsOfARemovedPluginGoToo() {
    TestGame before = gameWithDiaries();
    before.run(before.registry().storage()::remember);
    Rig game = restarted(before);

    assertThat(Json.write(rows(game).export(ann(game))))
        .contains("Ann's diary")
        .doesNotContain("pin");
    deleteAnn(game);

    assertThat(store.dump())
        .doesNotContain("Ann's")
        .contains("Bo's diary", "Bo's pin", "Bo's sketch");
  }

  @Test
  void theRowsOfAReplacedFeatureGoToo() {
    TestGame before = gameWithDiaries();
    before.join("Cy").types("mail Ann = Hello/Dear Ann", "page Ann = Are you there?");
    String ann = ann(before).id();
    assertThat(store.dump()).contains("mail#" + ann, "page#" + ann);

    deleteAnn(restarted(before, new Diaries(DIARY, List.of("mail", "pages"))));

    assertThat(store.dump())
        .doesNotContain("mail#" + ann, "page#" + ann, "pager#" + ann, "page-head#" + ann);
  }

  @Test
  void aPluginThatDeafensAFeatureToDeletionsKeepsItsRows() {
    TestGame before = gameWithDiaries();
    before.join("Cy").types("mail Ann = Hello/Dear Ann");

    deleteAnn(
        restarted(
            before,
            TestFeature.of("archive", registry -> registry.deafen("mail", AccountDeleted.class))));

    assertThat(store.dump()).contains("Dear Ann");
  }

  @Test
  void anExportHasAllOfOneAccountsRowsButItsSecrets() {
    TestGame game = gameWithDiaries();
    game.join("Cy").types("mail Ann = Hello/Dear Ann");

    List<AccountRows.Exported> exported = rows(game).export(ann(game));

    assertThat(exported)
        .extracting(AccountRows.Exported::sort)
        .contains("account", "body", "diary", "sketch#1", "letter#1");
    assertThat(Json.write(exported)).doesNotContain("Bo's", "Ann's pin");
  }

  @Test
  void anAccountsRowsAreExportedAndMigratedInTheCurrentFormat() {
    RowType<Note> shouting =
        DIARY.migrating(Migration.editing(old -> old.put("text", old.path("text").asText() + "!")));
    Rig game = restarted(gameWithDiaries(), new Diaries(shouting, List.of()));

    assertThat(Json.write(rows(game).export(ann(game)))).contains("Ann's diary!");
    assertThat(rows(game).migrate(ann(game))).isEqualTo(1);
    assertThat(rows(game).migrate(ann(game))).isZero();
    assertThat(store.dump()).contains("Ann's diary!").doesNotContain("diary!!", "Bo's diary!");
  }
}
