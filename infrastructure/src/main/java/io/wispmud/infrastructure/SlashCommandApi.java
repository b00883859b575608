package io.wispmud.infrastructure;

import java.util.List;
import software.amazon.awscdk.Fn;
import software.amazon.awscdk.aws_apigatewayv2_integrations.HttpLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.AddRoutesOptions;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.apigatewayv2.HttpMethod;
import software.amazon.awscdk.services.apigatewayv2.HttpStage;
import software.amazon.awscdk.services.apigatewayv2.ThrottleSettings;
import software.amazon.awscdk.services.lambda.IFunction;
import software.constructs.Construct;

/**
 * The HTTP API to which Discord sends slash commands. A Lambda function URL is not used, because it
 * cannot be throttled.
 */
final class SlashCommandApi extends Construct {
  static final String PATH = "/discord/interactions";

  private static final int RATE = 10;

  private final HttpApi api;

  SlashCommandApi(Construct scope, String id) {
    super(scope, id);
    api = HttpApi.Builder.create(this, "Api").createDefaultStage(false).build();
    HttpStage.Builder.create(this, "Stage")
        .httpApi(api)
        .autoDeploy(true)
        .throttle(ThrottleSettings.builder().rateLimit(RATE).burstLimit(2 * RATE).build())
        .build();
  }

  void routeTo(IFunction function) {
    api.addRoutes(
        AddRoutesOptions.builder()
            .path(PATH)
            .methods(List.of(HttpMethod.POST))
            .integration(new HttpLambdaIntegration("Function", function))
            .build());
  }

  String host() {
    return Fn.select(2, Fn.split("/", api.getApiEndpoint()));
  }
}
