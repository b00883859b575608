package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.bridges.ServiceStandIn;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.services.GifSearch;
import io.wispmud.engine.services.LanguageModel;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.services.PortraitStore;
import io.wispmud.engine.services.ServiceFailure;
import io.wispmud.functions.aws.AwsClients;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real clients, as an operator's environment makes them, against a stand-in. */
class ServiceClientsTest {
  private static final Duration AMPLE = Duration.ofSeconds(30);
  private static final LanguageModel.Request REQUEST =
      new LanguageModel.Request("Be brief.", List.of("One", "Two", "Three"), 50);
  private static final String PICTURE = Base64.getEncoder().encodeToString(ServiceStandIn.PNG);
  private static final List<String> CLIENTS =
      List.of("openai", "bedrock", "openai-image", "bedrock-image", "giphy");

  private final ServiceStandIn standIn = new ServiceStandIn();
  private final Map<String, byte[]> hung = new HashMap<>();

  ServiceClientsTest() throws IOException {}

  @AfterEach
  void stop() {
    standIn.close();
  }

  private Object call(String client, Duration patience) {
    Map<String, String> environment =
        ServiceSetup.over(
            Map.of("WISPMUD_MODEL", "old"),
            "WISPMUD_MODEL = talker\n"
                + "WISPMUD_IMAGE_MODEL=painter\r\n"
                + "WISPMUD_MODEL_KEY=k=1\n"
                + "GIPHY_KEY=g&1\n"
                + "GIPHY_URL="
                + standIn.address()
                + "\nWISPMUD_MODEL_URL="
                + (client.startsWith("openai") ? standIn.address() + "/v1/" : ""));
    PortraitStore gallery =
        new PortraitStore() {
          @Override
          public void put(String name, byte[] picture) {
            hung.put(name, picture);
          }

          @Override
          public Optional<byte[]> get(String name) {
            return Optional.ofNullable(hung.get(name));
          }
        };
    OutsideServices services =
        ServiceSetup.from(environment, AwsClients.emulated(standIn.address()), () -> gallery);
    return client.equals("giphy")
        ? services.gifs().orElseThrow().find("cats & dogs", GifSearch.Rating.PG, patience)
        : client.endsWith("image")
            ? services.painter().orElseThrow().paint("ab", "A cat", patience)
            : services.model().orElseThrow().converse(REQUEST, patience);
  }

  private Object answered(String client, int status, String json) {
    standIn.answers(status, path -> json.replace('\'', '"'));
    return call(client, status == ServiceStandIn.STALL ? Duration.ofMillis(300) : AMPLE);
  }

  private void fails(String client, int status, String json, ServiceFailure.Reason why) {
    assertThatThrownBy(() -> answered(client, status, json))
        .isInstanceOf(ServiceFailure.class)
        .hasMessage(why.name())
        .hasNoCause();
    assertThat(hung).isEmpty();
  }

  @Test
  void anOpenAiCompatibleServerConverses() {
    assertThat(
            answered(
                "openai",
                200,
                "{'choices':[{'message':{'content':'Four','refusal':null}}],'usage':{'total_tokens':12}}"))
        .isEqualTo(new LanguageModel.Reply("Four", 12));
    ServiceStandIn.Sent sent = standIn.sent().get(0);
    assertThat(sent.address() + " " + sent.authorization())
        .isEqualTo("/v1/chat/completions Bearer k=1");
    assertThat(Json.tree(sent.body()).findValuesAsText("role"))
        .containsExactly("system", "user", "assistant", "user");
    assertThat(sent.body()).contains("\"model\":\"talker\"", "\"max_tokens\":50");
  }

  @Test
  void bedrockConverses() {
    assertThat(
            answered(
                "bedrock",
                200,
                "{'output':{'message':{'role':'assistant','content':[{'text':'Four'}]}},'stopReason':'end_turn','usage':{'totalTokens':12}}"))
        .isEqualTo(new LanguageModel.Reply("Four", 12));
    ServiceStandIn.Sent sent = standIn.sent().get(0);
    assertThat(sent.address()).isEqualTo("/model/talker/converse");
    assertThat(Json.tree(sent.body()).findValuesAsText("role"))
        .containsExactly("user", "assistant", "user");
    assertThat(sent.body()).contains("Be brief.", "\"maxTokens\":50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"openai-image", "bedrock-image"})
  void aPictureIsKept(String client) {
    assertThat(
            answered(
                client,
                200,
                "{'data':[{'b64_json':'" + PICTURE + "'}],'images':['" + PICTURE + "']}"))
        .isEqualTo("ab.png");
    assertThat(hung.get("ab.png")).isEqualTo(ServiceStandIn.PNG);
  }

  @Test
  void giphyGivesOnlyItsOwnAddressesWithinTheRating() {
    String gifs =
        Stream.of(
                "r https://media1.giphy.com/a.gif",
                "g https://giphy.com.example.org/b.gif",
                "g javascript:alert(1)",
                "g https://media.giphy.com/c.gif)@everyone",
                "pg https://media2.giphy.com/media/d/200.gif?cid=1&ct=g")
            .map(
                gif ->
                    "{'rating':'%s','images':{'fixed_height':{'url':'%s'}}}"
                        .formatted((Object[]) gif.split(" ", 2)))
            .collect(joining(","));
    assertThat(answered("giphy", 200, "{'data':[" + gifs + "]}"))
        .isEqualTo(List.of("https://media2.giphy.com/media/d/200.gif?cid=1&ct=g"));
    assertThat(standIn.sent().get(0).address())
        .isEqualTo("/gifs/search?api_key=g%261&q=cats+%26+dogs&limit=5&rating=pg");
  }

  static List<String> clients() {
    return CLIENTS;
  }

  @ParameterizedTest
  @MethodSource("clients")
  void eachFailureHasItsReasonAndIsNotTriedAgain(String client) {
    fails(client, 429, "{'message':'Slow down'}", ServiceFailure.Reason.THROTTLED);
    fails(client, 403, "{'message':'No'}", ServiceFailure.Reason.REJECTED);
    fails(client, 503, "<html>", ServiceFailure.Reason.UNAVAILABLE);
    fails(client, 307, "{}", ServiceFailure.Reason.REJECTED);
    assertThat(standIn.sent()).hasSize(4);
    for (String nonsense :
        List.of(
            "<html>",
            "{}",
            "{'choices':[{'message':{'content':7}}],'output':{},'data':7}",
            "[".repeat(5000))) {
      fails(client, 200, nonsense, ServiceFailure.Reason.MALFORMED);
    }
    fails(client, ServiceStandIn.STALL, "{", ServiceFailure.Reason.TIMED_OUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "openai|200|{'choices':[{'message':{'content':null,'refusal':'No'}}]}",
        "openai|200|{'choices':[{'message':{'content':'Half'},'finish_reason':'content_filter'}]}",
        "openai-image|400|{'error':{'code':'content_policy_violation'}}",
        "bedrock|200|{'output':{'message':{'content':[{'text':'No'}]}},'stopReason':'guardrail_intervened'}",
        "bedrock-image|200|{'error':'Blocked'}"
      })
  void aRefusalIsNoAnswer(String client, int status, String json) {
    fails(client, status, json, ServiceFailure.Reason.DECLINED);
  }

  @Test
  void aHostileAnswerIsDropped() {
    String page = Base64.getEncoder().encodeToString("<svg onload='alert(1)'/>".getBytes(UTF_8));
    fails(
        "openai-image",
        200,
        "{'data':[{'b64_json':'" + page + "'}]}",
        ServiceFailure.Reason.MALFORMED);
    fails("bedrock-image", 200, "{'images':['" + page + "']}", ServiceFailure.Reason.MALFORMED);
    fails(
        "openai-image",
        200,
        "{'data':[{'url':'" + standIn.address() + "/secret'}]}",
        ServiceFailure.Reason.MALFORMED);
    fails(
        "openai",
        200,
        "{'choices':[{'message':{'content':'" + "x".repeat(3_000_000) + "'}}]}",
        ServiceFailure.Reason.MALFORMED);
    assertThat(standIn.sent()).hasSize(4);
  }

  @Test
  void anAddressThatIsNoneIsRefusedWithoutRepeatingIt() {
    assertThatThrownBy(
            () ->
                ServiceSetup.from(
                    Map.of("WISPMUD_MODEL_URL", "sk-secret"),
                    AwsClients.emulated(standIn.address()),
                    () -> null))
        .hasMessageContaining("WISPMUD_MODEL_URL takes")
        .hasMessageNotContaining("secret");
  }
}
