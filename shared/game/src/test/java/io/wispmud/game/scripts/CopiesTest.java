package io.wispmud.game.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CopiesTest {
  private final MemoryStore store = new MemoryStore();
  private final TestGame game = new TestGame(store);
  private final Seat root = game.join("Root", Rank.OWNER);
  private final Seat ann = game.join("Ann");

  @BeforeEach
  void list() {
    root.types(
        "prototype gem",
        "edit item gem/listed = yes",
        "prototype ruby:gem",
        "prototype purse:container",
        "edit item purse/contents = ruby",
        "script here = command('seek', e => { try { room.tell('[' + findCopies(e.text).map(each =>"
            + " each.name + '@' + each.holder.name).sort() + ']') } catch (x) {"
            + " room.tell(x.message) } })");
  }

  private List<String> rows() {
    List<String> partitions = new ArrayList<>();
    store.scan(row -> partitions.add(row.key().partition()));
    return partitions.stream().filter(each -> each.matches("(copies|whereabouts)#.*")).toList();
  }

  @Test
  void copiesAreFoundWhereverTheyHaveGot() {
    root.types("edit item ruby/listed = no", "edit here/keeps = purse, gem", "reset");
    root.types("seek gem").saw("[gem@The Gate,ruby@purse]");

    ann.types("get purse", "get gem", "north", "drop gem", "get ruby from purse", "quit");

    root.types("seek gem").saw("[gem@The Lawn,ruby@Ann]");
    root.types("seek ruby").saw("[ruby@Ann]");
  }

  @Test
  void whatIsDestroyedLeavesNoRow() {
    List<String> before = rows();
    root.types("verb here/conjure = spawn purse", "verb here/banish = remove purse", "conjure");
    assertThat(rows()).hasSize(before.size() + 2);

    root.types("banish", "seek gem").saw("[]");
    assertThat(rows()).isEqualTo(before);
  }

  @Test
  void aPrototypeThatIsNotListedSaysSo() {
    root.types("seek purse").sawSomewhere("are not listed");
  }

  @Test
  void aScriptGetsAtMostFifty() {
    root.types(
        "verb here/conjure = spawn 10 gem ;; spawn 10 gem",
        "conjure",
        "conjure",
        "conjure",
        "script here = command('count', e => room.tell('' + findCopies('gem').length))");
    root.types("count").saw("50");
  }
}
