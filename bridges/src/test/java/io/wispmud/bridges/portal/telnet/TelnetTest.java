package io.wispmud.bridges.portal.telnet;

import static io.wispmud.bridges.portal.telnet.TelnetCodes.CHARSET;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.DO;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.DONT;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.ECHO;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.GMCP;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.NAWS;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.TTYPE;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.WILL;
import static io.wispmud.bridges.portal.telnet.TelnetCodes.WONT;
import static io.wispmud.bridges.portal.telnet.TelnetSeat.command;
import static io.wispmud.bridges.portal.telnet.TelnetSeat.sub;
import static io.wispmud.bridges.portal.telnet.TelnetSeat.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.terminals.TerminalsFeature;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.testing.Seat;
import io.wispmud.game.testing.TestGame;
import java.time.Duration;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TelnetTest {
  private final TestGame game = new TestGame(new TerminalsFeature());
  private final Seat root = game.join("Root", Rank.OWNER);
  private final TelnetSeat ann = new TelnetSeat(game);

  private void logIn() {
    ann.types("backdoor Ann PLAYER");
  }

  private String hears(String line) {
    root.types(line);
    return ann.read();
  }

  private void describesItself(String... types) {
    ann.sends(command(WILL, TTYPE));
    Stream.of(types).forEach(type -> ann.sendsByteByByte(sub(TTYPE, "\0" + type)));
  }

  @Test
  void aClientThatNegotiatesNothingGetsPlainLines() {
    assertThat(ann.read()).contains("Type your name");
    logIn();

    assertThat(ann.types("say hello")).isEqualTo("You say, \"hello\"\r\n");
    assertThat(ann.types("look"))
        .contains("Root")
        .doesNotContain("\u001b", "ÿ")
        .doesNotContainPattern("[^\r]\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\n", "\r\0", "\r"})
  void everyLineEndEndsOneLine(String end) {
    logIn();
    root.forget();

    ann.sendsByteByByte("say one" + end + "say two" + end);

    assertThat(root.texts()).containsExactly("Ann says, \"one\"", "Ann says, \"two\"");
  }

  @Test
  void backspaceTakesAWholeCharacterAndSplitOnesAreJoined() {
    logIn();

    ann.sendsByteByByte(utf8("say caféx\b界\u007f!") + command(TelnetCodes.NOP) + "\u001b[A\r\n");

    root.saw("Ann says, \"café!\"");
  }

  @Test
  void aPasswordIsNotEchoedAndAPromptEndsInGoAheadOrEndOfRecord() {
    assertThat(ann.types("connect Root"))
        .contains(command(WILL, ECHO))
        .endsWith(command(TelnetCodes.GA));
    assertThat(ann.sends(command(DO, ECHO))).isEmpty();
    assertThat(ann.types("not the password"))
        .startsWith(command(WONT, ECHO))
        .doesNotContain("not the password");
    ann.sends(command(DONT, ECHO) + command(DO, TelnetCodes.EOR));

    assertThat(ann.types("connect Root")).endsWith(command(TelnetCodes.END_OF_RECORD));
  }

  @Test
  void unknownOptionsAreRefusedAndAnAnswerIsNeverAnswered() {
    ann.read();

    assertThat(ann.sends(command(WILL, 99) + command(DO, 98)))
        .isEqualTo(command(DONT, 99) + command(WONT, 98));
    assertThat(
            ann.sends(
                command(WONT, 99)
                    + command(DONT, GMCP)
                    + command(WILL, NAWS)
                    + command(WILL, NAWS)))
        .isEmpty();
    assertThat(ann.sends(command(DO, TelnetCodes.SGA) + command(DO, TelnetCodes.SGA)))
        .isEqualTo(command(WILL, TelnetCodes.SGA));
  }

  @Test
  void textIsWrappedToTheWindowWhose255IsDoubled() {
    logIn();
    ann.sendsByteByByte(command(WILL, NAWS) + sub(NAWS, "\0(\0ÿÿ"));

    assertThat(hears("say " + "word ".repeat(30)).lines())
        .hasSizeGreaterThan(3)
        .allMatch(line -> line.length() < 40);
  }

  @ParameterizedTest
  @CsvSource({"MTTS 1,1;31m", "MTTS 9,38;5;196m", "MTTS 269,38;2;255;0;0m"})
  void theColoursAreThoseThatMttsNames(String mtts, String code) {
    describesItself("TINTIN++", "XTERM", mtts);
    logIn();
    root.types("desc here = |#ff0000Red|n walls.");

    assertThat(ann.types("look")).contains("\u001b[" + code + "Red\u001b[0m");
  }

  @Test
  void aScreenReaderGetsNoColourAndThePlayerHasTheLastWord() {
    describesItself("CLIENT", "XTERM", "MTTS 77");
    logIn();

    assertThat(ann.types("look")).doesNotContain("\u001b");
    ann.types("terminal colours ansi");
    assertThat(ann.types("look")).contains("\u001b[");
  }

  @Test
  void charsetIsAgreedOrFallsBackToLatin1() {
    logIn();
    assertThat(ann.sends(command(DO, CHARSET))).isEqualTo(sub(CHARSET, "\u0001;UTF-8;ISO-8859-1"));
    ann.sends(sub(CHARSET, "\u0003"));

    assertThat(hears("say ÿé — 界")).contains("ÿÿé - ?");
    ann.types("say ÿÿé");
    root.saw("Ann says, \"ÿé\"");
    assertThat(ann.sends(sub(CHARSET, "\u0001 KOI8-R UTF-8")))
        .isEqualTo(sub(CHARSET, "\u0002UTF-8"));
    assertThat(hears("say 界")).contains(utf8("界"));
  }

  @Test
  void compressionBeginsAfterItsMarkAndEachLineCanBeReadAtOnce() throws DataFormatException {
    logIn();
    assertThat(ann.sends(command(DO, TelnetCodes.MCCP2))).isEqualTo(sub(TelnetCodes.MCCP2, ""));
    Inflater inflater = new Inflater();
    byte[] plain = new byte[100];

    inflater.setInput(hears("say packed").getBytes(ISO_8859_1));

    assertThat(new String(plain, 0, inflater.inflate(plain), UTF_8))
        .isEqualTo("Root says, \"packed\"\r\n");
    inflater.setInput(ann.sends(command(DONT, TelnetCodes.MCCP2)).getBytes(ISO_8859_1));
    inflater.inflate(plain);
    assertThat(inflater.finished()).isTrue();
    assertThat(hears("say plain")).contains("plain");
  }

  @Test
  void msspReportsTheGame() {
    ann.read();

    assertThat(ann.sends(command(DO, TelnetCodes.MSSP)))
        .isEqualTo(sub(TelnetCodes.MSSP, "\u0001PLAYERS\u00023"));
  }

  @Test
  void gmcpNamesRoomsByNumbersThatTheirNeighboursAgreeOn() {
    logIn();
    String gate = ann.sends(command(DO, GMCP));
    String lawn = ann.types("north");

    assertThat(gate).contains("Char.Vitals {\"hp\":");
    assertThat(roomIn(gate).at("/exits/n")).isEqualTo(roomIn(lawn).path("num"));
    assertThat(roomIn(lawn).at("/exits/s")).isEqualTo(roomIn(gate).path("num"));
    assertThat(Gmcp.number("yard:gate"))
        .isEqualTo(roomIn(gate).path("num").asInt())
        .isEqualTo(218431792);
    assertThat(hears("public Hello."))
        .contains("Comm.Channel.Text ", "\"channel\":\"public\"", "\"talker\":\"Root\"");
  }

  private static JsonNode roomIn(String bytes) {
    return Json.tree(bytes.replaceFirst("(?s).*Room.Info (.*?)ÿ.*", "$1"));
  }

  @Test
  void aHurtPlayerHasAPrompt() {
    logIn();
    game.hurt("Ann", 5);

    assertThat(ann.types("say ow")).containsPattern("Health \\d+/\\d+, energy \\d+/\\d+ > ");
  }

  @Test
  void soundsAreTriggersAndNoPlayerCanTypeOne() {
    logIn();
    ann.sends(command(DO, TelnetCodes.MSP));
    root.types("north", "edit here/sound = bell.ogg", "south");

    assertThat(hears("say !!SOUND(x U=https://example.org/)")).doesNotContain("!!SOUND");
    assertThat(ann.types("north"))
        .contains("!!SOUND(bell.ogg U=https://play.example.org/sounds/)\r\n");
  }

  @Test
  void mxpIsLockedExceptForTheGamesOwnLinks() {
    logIn();

    assertThat(ann.sends(command(DO, TelnetCodes.MXP)))
        .isEqualTo(sub(TelnetCodes.MXP, "") + "\u001b[7z");
    assertThat(ann.types("look")).contains("\u001b[1z<send href=\"north\">north</send>\u001b[7z");
    assertThat(hears("say \u001b[1z<send href=\"quit\">x</send>"))
        .contains("<send")
        .doesNotContain("\u001b");
  }

  @Test
  void theKeepAliveCanBeSwitchedOff() {
    logIn();
    ann.pass(Duration.ofMinutes(1));
    assertThat(ann.read()).isEqualTo(command(TelnetCodes.NOP));

    ann.types("terminal keepalive off");
    ann.pass(Duration.ofMinutes(15));

    assertThat(ann.read()).isEmpty();
    assertThat(ann.channel.isOpen()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ÿú\u0018"})
  void anEndlessLineOrSubnegotiationIsCutOff(String start) {
    assertThat(ann.sends(start + "x".repeat(100_000))).contains("too much");
    assertThat(ann.channel.isOpen()).isFalse();
  }

  @Test
  void aLongLineIsRefusedWholeAndSilenceBeforeLoginEnds() {
    TelnetSeat idle = new TelnetSeat(game);
    logIn();
    root.forget();

    assertThat(ann.types("say " + "x".repeat(5000))).contains("too long");
    root.sawNothing();
    idle.pass(Duration.ofMinutes(11));
    assertThat(idle.channel.isOpen()).isFalse();
  }

  @Test
  void quittingClosesTheConnection() {
    logIn();
    ann.types("quit");

    assertThat(ann.channel.isOpen()).isFalse();
  }
}
