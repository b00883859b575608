package io.wispmud.infrastructure;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.services.budgets.CfnBudget;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.Dashboard;
import software.amazon.awscdk.services.cloudwatch.GraphWidget;
import software.amazon.awscdk.services.cloudwatch.IMetric;
import software.amazon.awscdk.services.cloudwatch.MathExpression;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.MetricOptions;
import software.amazon.awscdk.services.cloudwatch.TreatMissingData;
import software.amazon.awscdk.services.cloudwatch.actions.SnsAction;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.logs.FilterPattern;
import software.amazon.awscdk.services.logs.MetricFilter;
import software.amazon.awscdk.services.sns.Topic;
import software.amazon.awscdk.services.sns.subscriptions.EmailSubscription;
import software.constructs.Construct;

/** The alarms, the dashboard and the budget. docs/deploy.md says what to do about each alarm. */
final class Monitoring extends Construct {
  private static final String NAMESPACE = "WispMUD";

  private final StackConfig options;
  private final Topic topic;
  private final List<GraphWidget> graphs = new ArrayList<>();

  Monitoring(
      Construct scope,
      String id,
      StackConfig options,
      Storage storage,
      List<LambdaFunctions.Deployed> functions) {
    super(scope, id);
    this.options = options;
    topic = Topic.Builder.create(this, "Alarms").enforceSsl(true).build();
    // The policy that enforces TLS replaces the default one, which let CloudWatch publish.
    topic.addToResourcePolicy(
        PolicyStatement.Builder.create()
            .principals(List.of(new ServicePrincipal("cloudwatch.amazonaws.com")))
            .actions(List.of("sns:Publish"))
            .resources(List.of(topic.getTopicArn()))
            .conditions(
                Map.of("StringEquals", Map.of("aws:SourceAccount", topic.getStack().getAccount())))
            .build());
    if (!options.email().isEmpty()) {
      topic.addSubscription(new EmailSubscription(options.email()));
    }

    graph("Players", List.of(own("Players", "Maximum")));
    graph(
        "Invocations",
        functions.stream().map(each -> each.function().metricInvocations()).toList());
    graph("Duration", functions.stream().map(each -> each.function().metricDuration()).toList());
    graph(
        "Table throttles",
        Stream.of("ReadThrottleEvents", "WriteThrottleEvents")
            .map(
                name ->
                    storage.table().metric(name, MetricOptions.builder().statistic("Sum").build()))
            .toList());

    // Each metric of an alarm costs $0.10 a month, so none is watched twice. A worker that fails or
    // is throttled shows as dead letters and late timers, and a throttled table as faults.
    alarm("Faults", faults(functions));
    alarm("Errors", sum("errors", named(functions, "Socket", "Tick").map(Function::metricErrors)));
    alarm("Throttles", sum("throttles", named(functions, "Socket").map(Function::metricThrottles)));
    alarm("DeadLetters", storage.deadLetters().metricApproximateNumberOfMessagesVisible());
    alarm("LateTimers", own("LateTimers", "Sum"));
    if (options.dashboard()) {
      graphs.forEach(new Dashboard(this, "Dashboard")::addWidgets);
    }
    if (options.budget() > 0) {
      budget();
    }
  }

  private static Stream<Function> named(List<LambdaFunctions.Deployed> functions, String... names) {
    return functions.stream()
        .filter(each -> List.of(names).contains(each.name()))
        .map(LambdaFunctions.Deployed::function);
  }

  private void graph(String title, List<? extends IMetric> metrics) {
    graphs.add(GraphWidget.Builder.create().title(title).left(metrics).width(24).height(4).build());
  }

  private void alarm(String name, IMetric metric) {
    Alarm.Builder.create(this, name)
        .metric(metric)
        .threshold(1)
        .evaluationPeriods(1)
        .treatMissingData(TreatMissingData.NOT_BREACHING)
        .alarmDescription(name + " in " + options.stack() + ". See the alarms in docs/deploy.md.")
        .build()
        .addAlarmAction(new SnsAction(topic));
    graph(name, List.of(metric));
  }

  /** One of the metrics that the tick writes into its log. */
  private Metric own(String name, String statistic) {
    return Metric.Builder.create()
        .namespace(NAMESPACE)
        .metricName(name)
        .dimensionsMap(Map.of("Stack", options.stack()))
        .statistic(statistic)
        .period(Duration.minutes(5))
        .build();
  }

  /** Faults that a function caught and logged. To Lambda, those invocations succeeded. */
  private Metric faults(List<LambdaFunctions.Deployed> functions) {
    String name = options.stack() + "-Faults";
    for (LambdaFunctions.Deployed each : functions) {
      MetricFilter.Builder.create(this, each.name() + "Faults")
          .logGroup(each.logs())
          .filterPattern(FilterPattern.stringValue("$.level", "=", "ERROR"))
          .metricNamespace(NAMESPACE)
          .metricName(name)
          .build();
    }
    return Metric.Builder.create().namespace(NAMESPACE).metricName(name).statistic("Sum").build();
  }

  private static IMetric sum(String what, Stream<Metric> metrics) {
    Map<String, IMetric> parts = new TreeMap<>();
    metrics.forEachOrdered(metric -> parts.put(what + parts.size(), metric));
    return MathExpression.Builder.create()
        .expression(
            parts.keySet().stream().map(part -> "FILL(" + part + ",0)").collect(joining("+")))
        .usingMetrics(parts)
        .label(what)
        .build();
  }

  private void budget() {
    CfnBudget.Builder.create(this, "Budget")
        .budget(
            CfnBudget.BudgetDataProperty.builder()
                .budgetType("COST")
                .timeUnit("MONTHLY")
                .budgetLimit(
                    CfnBudget.SpendProperty.builder().amount(options.budget()).unit("USD").build())
                .build())
        .notificationsWithSubscribers(
            List.of(
                CfnBudget.NotificationWithSubscribersProperty.builder()
                    .notification(
                        CfnBudget.NotificationProperty.builder()
                            .notificationType("ACTUAL")
                            .comparisonOperator("GREATER_THAN")
                            .threshold(100)
                            .build())
                    .subscribers(
                        List.of(
                            CfnBudget.SubscriberProperty.builder()
                                .subscriptionType("EMAIL")
                                .address(options.email())
                                .build()))
                    .build()))
        .build();
  }
}
