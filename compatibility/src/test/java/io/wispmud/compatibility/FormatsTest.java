package io.wispmud.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.discord.DiscordStandIn;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that games saved by each release open in today's code, and play on as they did. */
class FormatsTest {
  @TempDir Path scratch;

  static Stream<Arguments> transcripts() {
    return SavedGame.ALL.stream()
        .flatMap(
            saved ->
                saved.transcripts().stream().map(file -> Arguments.of(saved, file.getFileName())));
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theDataFileOpensAndAnswers(SavedGame saved, Path transcript) throws IOException {
    try (DataFolder folder = saved.openDataFile(scratch)) {
      play(saved, folder.store(), transcript);
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theBackupOpensAndAnswers(SavedGame saved, Path transcript) throws IOException {
    play(saved, saved.restored(), transcript);
  }

  @Test
  void everySavedGameIsPlayed() throws IOException {
    try (Stream<Path> files = Files.walk(SavedGame.FORMATS)) {
      assertThat(files.filter(file -> file.endsWith("game.backup")).map(Path::getParent))
          .containsExactlyInAnyOrderElementsOf(
              SavedGame.ALL.stream().map(SavedGame::folder).toList());
    }
  }

  @Test
  void discordGoesOnFromItsSavedCursors() {
    MixedGame game =
        new MixedGame(
            SavedGame.EVERY_KIND.restored(),
            SavedGame.EVERY_KIND.resumeAt(),
            Map.of("DISCORD_TOKEN", DiscordStandIn.TOKEN));
    try (DiscordStandIn discord = new DiscordStandIn(game::now)) {
      game.set("discord.apiUrl", discord.apiUrl());
      game.recover();
      Seat bo = game.logIn("Bo");
      game.pass(130);
      assertThat(discord.contents()).containsExactly("<Ann> Is anyone there?", "<Ann> Still here.");

      discord.says("Dee", "Here I am.");
      game.pass(70);
      assertThat(bo.types("channel/history public").texts().stream().flatMap(String::lines))
          .filteredOn(text -> text.contains("Here I am."))
          .hasSize(1);
    }
  }

  @Test
  void newCommonContentReachesAGameOfTheReleaseAndItsOwnStays() throws IOException {
    for (Path file : WorldReader.filesIn(SavedGame.COMMON)) {
      Files.copy(file, scratch.resolve(file.getFileName()));
    }
    Path socials = scratch.resolve("socials.yaml");
    Files.writeString(
        socials,
        Files.readString(socials).replace("smile{s}", "beam{s}").replace("nod{s}", "bob{s}"));
    Files.writeString(
        scratch.resolve("new.yaml"),
        """
        area: common
        help:
          juggling: {text: Start with two.}
        channels:
          trade: {description: Wares}
        """);
    MixedGame game =
        new MixedGame(SavedGame.EVERY_KIND.restored(), SavedGame.EVERY_KIND.resumeAt());

    assertThat(game.upgrade(scratch))
        .contains(
            "+ help juggling",
            "= social smile (the game has its own)",
            "= channel trade (the game has its own)")
        .anyMatch(line -> line.startsWith("~ social nod"));

    Seat bo = game.logIn("Bo");
    bo.types("help juggling").sawSomewhere("Start with two.");
    bo.types("nod").sawSomewhere("You bob");
    assertThat(bo.types("smile").texts()).isNotEmpty().noneMatch(text -> text.contains("beam"));
  }

  @Test
  void whatTheReleaseGaveAGameIsRecognised() {
    MixedGame game =
        new MixedGame(SavedGame.EVERY_KIND.restored(), SavedGame.EVERY_KIND.resumeAt());

    assertThat(game.upgrade(SavedGame.COMMON))
        .noneMatch(line -> line.contains("has not been brought"))
        .filteredOn(line -> line.startsWith("="))
        .allMatch(line -> line.matches("= (help basics|social smile|channel trade) .*"));
  }

  private static void play(SavedGame saved, WholeStore store, Path transcript) throws IOException {
    MixedGame game = new MixedGame(store, saved.resumeAt());
    game.upgrade(SavedGame.COMMON);
    game.recover();
    Transcript.play(saved.folder().resolve(transcript), game);
  }
}
