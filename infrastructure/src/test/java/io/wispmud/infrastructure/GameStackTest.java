package io.wispmud.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cdklabs.cdknag.AwsSolutionsChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awscdk.App;
import software.amazon.awscdk.AppProps;
import software.amazon.awscdk.Aspects;
import software.amazon.awscdk.assertions.Annotations;
import software.amazon.awscdk.assertions.Match;
import software.amazon.awscdk.assertions.Template;

@Tag("process")
class GameStackTest {
  private static Template template;
  private static GameStack stack;
  private static Template plain;

  @BeforeAll
  static void synthesise(@TempDir Path folder) throws IOException {
    Path jar = Files.writeString(folder.resolve("lambda.jar"), "");
    Path web = Files.createDirectory(folder.resolve("web"));
    App app = new App(AppProps.builder().outdir(folder.resolve("out").toString()).build());
    String certificate = "arn:aws:acm:us-east-1:123456789012:certificate/1";
    stack =
        new GameStack(
            app,
            new StackConfig(
                "Test",
                "play.example.org",
                certificate,
                "ops@example.org",
                5,
                true,
                false,
                jar,
                web,
                jar,
                List.of()));
    GameStack second =
        new GameStack(
            app, new StackConfig("Plain", "", "", "", 0, false, false, jar, web, jar, List.of()));
    Aspects.of(stack).add(new AwsSolutionsChecks());
    NagWaivers.apply(stack);
    template = Template.fromStack(stack);
    plain = Template.fromStack(second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Socket", "Tick", "Worker", "Interactions"})
  void eachFunctionRunsItsHandlerAndKnowsWhereEverythingIs(String name) {
    Map<String, Object> variables =
        Map.of(
            "WISPMUD_TABLE",
            Match.anyValue(),
            "WISPMUD_QUEUE",
            Match.anyValue(),
            "WISPMUD_CONNECTIONS",
            Match.anyValue());

    template.hasResourceProperties(
        "AWS::Lambda::Function",
        Map.of(
            "Handler",
            "io.wispmud.functions." + name + "Handler",
            "Runtime",
            "java25",
            "SnapStart",
            Map.of("ApplyOn", "PublishedVersions"),
            "Architectures",
            List.of("arm64"),
            "Environment",
            Map.of("Variables", variables)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"$connect", "$disconnect", "$default"})
  void theSocketHasItsRoutes(String route) {
    template.hasResourceProperties("AWS::ApiGatewayV2::Route", Map.of("RouteKey", route));
  }

  @Test
  void theOneTableIsOnDemandAndOutlivesTheStack() {
    List<Object> keys =
        List.of(
            Map.of("AttributeName", "pk", "KeyType", "HASH"),
            Map.of("AttributeName", "sk", "KeyType", "RANGE"));

    template.resourceCountIs("AWS::DynamoDB::Table", 1);
    template.hasResource(
        "AWS::DynamoDB::Table",
        Map.of(
            "DeletionPolicy",
            "Retain",
            "Properties",
            Map.of(
                "BillingMode",
                "PAY_PER_REQUEST",
                "DeletionProtectionEnabled",
                true,
                "PointInTimeRecoverySpecification",
                Map.of("PointInTimeRecoveryEnabled", true),
                "KeySchema",
                keys,
                "TimeToLiveSpecification",
                Map.of("AttributeName", "ttl", "Enabled", true))));
  }

  @Test
  void theClockAndTheQueueDriveTheGame() {
    template.hasResourceProperties(
        "AWS::Events::Rule", Map.of("ScheduleExpression", "rate(1 minute)"));
    template.hasResourceProperties(
        "AWS::Lambda::EventSourceMapping",
        Map.of("FunctionResponseTypes", List.of("ReportBatchItemFailures")));
    template.hasResourceProperties(
        "AWS::Lambda::Function",
        Map.of("Handler", "io.wispmud.functions.WorkerHandler", "RecursiveLoop", "Allow"));
  }

  @Test
  void cdkNagFindsNothingThatIsNotWaived() {
    Annotations found = Annotations.fromStack(stack);
    var rule = Match.stringLikeRegexp("AwsSolutions.*");

    found.hasNoError("*", rule);
    found.hasNoWarning("*", rule);
  }

  @Test
  void everythingInvokesAnAliasAndIdleOnesAreInvokedDaily() {
    for (String type : List.of("AWS::Lambda::Permission", "AWS::Lambda::EventSourceMapping")) {
      assertThat(template.findResources(type).values())
          .isNotEmpty()
          .allMatch(resource -> resource.toString().contains("Aliaslive"));
    }
    Map<String, Object> keep = Map.of("Input", "{\"keepSnapshot\":true}");
    template.hasResourceProperties(
        "AWS::Events::Rule",
        Map.of("ScheduleExpression", "rate(1 day)", "Targets", List.of(keep, keep, keep)));
  }

  @Test
  void pingsInvokeNothingAndTheStageIsThrottled() {
    template.hasResourceProperties(
        "AWS::ApiGatewayV2::Integration", Map.of("IntegrationType", "MOCK"));
    template.hasResourceProperties(
        "AWS::ApiGatewayV2::Route",
        Map.of("RouteKey", "ping", "RouteResponseSelectionExpression", "$default"));
    template.hasResourceProperties(
        "AWS::ApiGatewayV2::Stage",
        Map.of("DefaultRouteSettings", Map.of("ThrottlingRateLimit", 500)));
  }

  @Test
  void noRoleCanScanTheTableOrReadAnotherStacksSecret() {
    assertThat(template.findResources("AWS::IAM::Policy").toString())
        .contains("parameter/wispmud/Test/discord-token")
        .doesNotContain("dynamodb:Scan", "dynamodb:*", "/wispmud/*");
  }

  @Test
  void onlyWhatRunsErrandsCanCallAModelOrHangAPortraitAndADeployKeepsThose() {
    assertThat(
            template.findResources("AWS::IAM::Policy").entrySet().stream()
                .filter(policy -> policy.getValue().toString().contains("bedrock:InvokeModel")))
        .allMatch(
            policy ->
                policy.getKey().matches("Functions(Worker|Tick)Role.*")
                    && policy.getValue().toString().contains("/portraits/*"))
        .hasSize(2);
    template.hasResourceProperties(
        "Custom::CDKBucketDeployment", Map.of("Exclude", List.of("portraits/*")));
  }

  @Test
  void theDomainTheAddressTheBudgetAndTheDashboardAreOptional() {
    template.hasResourceProperties(
        "AWS::CloudFront::Distribution",
        Map.of("DistributionConfig", Map.of("Aliases", List.of("play.example.org"))));
    for (String type :
        List.of("AWS::Budgets::Budget", "AWS::CloudWatch::Dashboard", "AWS::SNS::Subscription")) {
      template.resourceCountIs(type, 1);
      plain.resourceCountIs(type, 0);
    }
    plain.resourceCountIs("AWS::CloudWatch::Alarm", 5);
  }

  @Test
  void theClientIsServedFromAPrivateBucket() {
    template.hasResourceProperties(
        "AWS::S3::Bucket",
        Map.of("PublicAccessBlockConfiguration", Map.of("BlockPublicPolicy", true)));
    template.resourceCountIs("AWS::CloudFront::Distribution", 1);
  }

  @Test
  void thePageAllowsNoInlineScriptAndIsServedAtAdminToo() {
    assertThat(template.findResources("AWS::CloudFront::ResponseHeadersPolicy").toString())
        .contains("default-src 'self';")
        .doesNotContain("unsafe-");
    assertThat(template.findResources("AWS::CloudFront::Function").toString())
        .contains("admin", "'/index.html'");
    assertThat(template.findResources("AWS::CloudFront::Distribution").toString())
        .contains("EventType=viewer-request", "ResponseHeadersPolicyId");
  }

  @Test
  void theAlarmsWatchTheSixMetricsThatTheBillCounts() {
    assertThat(template.findResources("AWS::CloudWatch::Alarm").toString().split("MetricName="))
        .hasSize(6 + 1);
  }

  @Test
  void anUpgradeChangesTheFunctionsAndLeavesTheSocketAndTheTableAlone(@TempDir Path folder)
      throws IOException {
    Path jar = Files.writeString(folder.resolve("lambda.jar"), "a later version");
    Path web = Files.createDirectory(folder.resolve("web"));
    App app = new App(AppProps.builder().outdir(folder.resolve("out").toString()).build());
    Template later =
        Template.fromStack(
            new GameStack(
                app,
                new StackConfig("Plain", "", "", "", 0, false, false, jar, web, jar, List.of())));
    Map<?, ?> before = (Map<?, ?>) plain.toJSON().get("Resources");
    Map<?, ?> after = (Map<?, ?>) later.toJSON().get("Resources");

    Stream<Object> changed =
        after.entrySet().stream()
            .filter(resource -> !resource.getValue().equals(before.get(resource.getKey())))
            .map(resource -> ((Map<?, ?>) resource.getValue()).get("Type"));

    assertThat(changed)
        .containsOnly("AWS::Lambda::Function", "AWS::Lambda::Version", "AWS::Lambda::Alias");
  }

  @Test
  void slashCommandsComeThroughThePagesAddressAndAreThrottled() {
    template.hasResourceProperties(
        "AWS::ApiGatewayV2::Route", Map.of("RouteKey", "POST /discord/interactions"));
    template.hasResourceProperties(
        "AWS::ApiGatewayV2::Stage",
        Map.of("DefaultRouteSettings", Map.of("ThrottlingRateLimit", 10)));
    template.hasResourceProperties(
        "AWS::CloudFront::Distribution",
        Map.of(
            "DistributionConfig",
            Map.of("CacheBehaviors", List.of(Map.of("PathPattern", "/discord/interactions")))));
  }

  @Test
  void thePortalIsOptInSeesPlayersAddressesAndReadsOnlyItsOwnSecrets(@TempDir Path folder)
      throws IOException {
    Path jar = Files.writeString(folder.resolve("mud.jar"), "");
    Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("library.jar"), "");
    App app = new App(AppProps.builder().outdir(folder.resolve("out").toString()).build());
    GameStack held =
        new GameStack(
            app,
            new StackConfig(
                "Held",
                "play.example.org",
                "arn:aws:acm:us-east-1:123456789012:certificate/1",
                "ops@example.org",
                0,
                false,
                true,
                jar,
                Files.createDirectory(folder.resolve("web")),
                jar,
                List.of()));
    Aspects.of(held).add(new AwsSolutionsChecks());
    NagWaivers.apply(held);
    NagWaivers.applyToPortal(held);
    Template portal = Template.fromStack(held);

    plain.resourceCountIs("AWS::ECS::Service", 0);
    portal.hasResourceProperties(
        "AWS::ECS::Service", Map.of("DesiredCount", 1, "LaunchType", "FARGATE"));
    portal.resourceCountIs("AWS::EC2::NatGateway", 0);
    portal.hasResourceProperties(
        "AWS::ElasticLoadBalancingV2::TargetGroup",
        Map.of(
            "TargetGroupAttributes",
            Match.arrayWith(
                List.of(Map.of("Key", "preserve_client_ip.enabled", "Value", "true")))));
    assertThat(portal.findOutputs("Telnet")).hasSize(1);
    assertThat(portal.findResources("AWS::ECS::TaskDefinition").toString())
        .contains("WISPMUD_URL", "WISPMUD_TABLE");
    assertThat(portal.findResources("AWS::IAM::Policy").toString())
        .containsOnlyOnce("parameter/wispmud/Held/irc-password")
        .doesNotContain("dynamodb:Scan");
    assertThat(folder.resolve("out/portal-image/lib/library.jar")).exists();
    var rule = Match.stringLikeRegexp("AwsSolutions.*");
    Annotations.fromStack(held).hasNoError("*", rule);
    Annotations.fromStack(held).hasNoWarning("*", rule);
  }

  @Test
  void pluginsReachEveryFunctionAndAChangedOneMakesNewVersions(@TempDir Path folder)
      throws IOException {
    Path jar = Files.writeString(folder.resolve("lambda.jar"), "");
    Path web = Files.createDirectory(folder.resolve("web"));
    Set<String> versions = new HashSet<>();
    for (String build : List.of("first", "second")) {
      Path plugin = Files.writeString(folder.resolve("wishes.jar"), build);
      App app = new App(AppProps.builder().outdir(folder.resolve("out").toString()).build());
      Template with =
          Template.fromStack(
              new GameStack(
                  app,
                  new StackConfig(
                      "Plain", "", "", "", 0, false, false, jar, web, jar, List.of(plugin))));

      with.resourcePropertiesCountIs(
          "AWS::Lambda::Function",
          Map.of(
              "Layers",
              Match.anyValue(),
              "Environment",
              Map.of("Variables", Map.of("WISPMUD_PLUGINS", "/opt/plugins"))),
          4);
      assertThat(folder.resolve("out/plugin-layer/plugins/wishes.jar")).hasContent(build);
      versions.addAll(with.findResources("AWS::Lambda::Version").keySet());
    }
    assertThat(versions).hasSize(8);
  }
}
