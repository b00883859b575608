package io.wispmud.infrastructure;

import java.util.List;
import java.util.Map;
import software.amazon.awscdk.aws_apigatewayv2_integrations.WebSocketLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.CfnIntegration;
import software.amazon.awscdk.services.apigatewayv2.CfnIntegrationResponse;
import software.amazon.awscdk.services.apigatewayv2.CfnRoute;
import software.amazon.awscdk.services.apigatewayv2.CfnRouteResponse;
import software.amazon.awscdk.services.apigatewayv2.ThrottleSettings;
import software.amazon.awscdk.services.apigatewayv2.WebSocketApi;
import software.amazon.awscdk.services.apigatewayv2.WebSocketRouteOptions;
import software.amazon.awscdk.services.apigatewayv2.WebSocketStage;
import software.amazon.awscdk.services.lambda.IFunction;
import software.constructs.Construct;

/** The API Gateway WebSocket API that players' clients connect to. */
final class WebSocketGateway extends Construct {
  /** Frames a second on each route, from all clients together. It bounds what a flood can cost. */
  private static final int RATE = 500;

  private final WebSocketApi api;
  private final WebSocketStage stage;

  WebSocketGateway(Construct scope, String id) {
    super(scope, id);
    api =
        WebSocketApi.Builder.create(this, "Api")
            .routeSelectionExpression("$request.body.type")
            .build();
    stage =
        WebSocketStage.Builder.create(this, "Stage")
            .webSocketApi(api)
            .stageName("game")
            .autoDeploy(true)
            .throttle(ThrottleSettings.builder().rateLimit(RATE).burstLimit(2 * RATE).build())
            .build();
    answerPings();
  }

  WebSocketStage stage() {
    return stage;
  }

  void routeTo(IFunction function) {
    for (String route : List.of("$connect", "$disconnect", "$default")) {
      api.addRoute(
          route,
          WebSocketRouteOptions.builder()
              .integration(new WebSocketLambdaIntegration("Function", function))
              .build());
    }
  }

  /** Answers pings with a mock integration, so that keeping a socket open invokes no function. */
  private void answerPings() {
    // The backslash keeps a selection expression from being read as a variable.
    String always = "\\$default";
    CfnIntegration mock =
        CfnIntegration.Builder.create(this, "Ping")
            .apiId(api.getApiId())
            .integrationType("MOCK")
            .templateSelectionExpression(always)
            .requestTemplates(Map.of("$default", "{\"statusCode\":200}"))
            .build();
    CfnIntegrationResponse.Builder.create(this, "PingAnswer")
        .apiId(api.getApiId())
        .integrationId(mock.getRef())
        .integrationResponseKey("$default")
        .templateSelectionExpression(always)
        .responseTemplates(Map.of("$default", "{\"events\":[]}"))
        .build();
    CfnRoute route =
        CfnRoute.Builder.create(this, "PingRoute")
            .apiId(api.getApiId())
            .routeKey("ping")
            .routeResponseSelectionExpression("$default")
            .target("integrations/" + mock.getRef())
            .build();
    CfnRouteResponse.Builder.create(this, "PingRouteAnswer")
        .apiId(api.getApiId())
        .routeId(route.getRef())
        .routeResponseKey("$default")
        .build();
  }
}
