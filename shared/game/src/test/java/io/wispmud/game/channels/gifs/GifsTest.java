package io.wispmud.game.channels.gifs;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.services.GifSearch;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GifsTest {
  private static final String CAT = "https://media.giphy.com/media/cat/200.gif";

  private final List<String> searches = new ArrayList<>();
  private final TestGame game =
      new TestGame(
          new OutsideServices(Optional.empty(), Optional.empty(), Optional.of(this::find)));
  private final Seat ann = game.join("Ann");
  private final Seat bo = game.join("Bo");

  private List<String> find(String words, GifSearch.Rating most, Duration patience) {
    searches.add(words + " " + most);
    if (words.equals("slow")) {
      throw new ServiceFailure(ServiceFailure.Reason.TIMED_OUT);
    }
    return words.equals("cats") ? List.of(CAT) : List.of();
  }

  private void asks(String words) {
    bo.forget();
    ann.types("public " + words);
    game.pass(Duration.ofSeconds(1));
  }

  @Test
  void aGifIsSharedAsALinkThatOnlyTheGameCanMark() {
    game.set("gifs.rating", "g");
    asks(";search cats");
    Stream.of(ann, bo)
        .forEach(seat -> seat.saw("[public] Ann shares a GIF of \"cats\" (via GIPHY): " + CAT));
    assertThat(bo.events("text").get(0).findValues("underline")).hasSize(1);
    assertThat(searches).containsExactly("cats G");

    asks(":shares a GIF of \"cats\" (via GIPHY): " + CAT);
    assertThat(bo.events("text").get(0).findValues("underline")).isEmpty();
  }

  @Test
  void onlyTheAskerHearsOfAFailure() {
    asks(";slow");
    ann.sawSomewhere("Giphy did not answer in time");
    asks(";dogs");
    ann.sawSomewhere("Giphy has no GIF");
    bo.sawNothing();
    game.set("gifs.perHour", 2);
    ann.isRefused("public ;cats", "your 2 GIFs");
  }

  @Test
  void aWinkIsOnlyAWink() {
    asks(";) hello");
    bo.saw("[public] Ann: ;) hello");
    assertThat(searches).isEmpty();
  }
}
