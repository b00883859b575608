package io.wispmud.infrastructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awscdk.Aws;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.services.events.IRuleTarget;
import software.amazon.awscdk.services.events.Rule;
import software.amazon.awscdk.services.events.RuleTargetInput;
import software.amazon.awscdk.services.events.Schedule;
import software.amazon.awscdk.services.events.targets.LambdaFunction;
import software.amazon.awscdk.services.iam.Role;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.lambda.Alias;
import software.amazon.awscdk.services.lambda.Architecture;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.EventInvokeConfigOptions;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.RecursiveLoop;
import software.amazon.awscdk.services.lambda.Runtime;
import software.amazon.awscdk.services.lambda.SnapStartConf;
import software.amazon.awscdk.services.lambda.eventsources.SqsEventSource;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.amazon.awscdk.services.s3.Bucket;
import software.constructs.Construct;

/** The Lambda functions and their triggers. Each has an alias, because SnapStart needs one. */
final class LambdaFunctions extends Construct {
  /** API Gateway waits no longer for a function. */
  private static final int SOCKET_SECONDS = 29;

  /** The parts of one function that monitoring needs. */
  record Deployed(String name, Function function, Alias live, LogGroup logs) {}

  private final TurnPermissions turnPermissions;
  private final Bucket site;
  private final Code code;
  private final @Nullable PluginLayer plugins;
  private final List<Deployed> all = new ArrayList<>();

  LambdaFunctions(
      Construct scope,
      String id,
      TurnPermissions turnPermissions,
      SlashCommandApi slash,
      Bucket site) {
    super(scope, id);
    this.turnPermissions = turnPermissions;
    this.site = site;
    code = Code.fromAsset(turnPermissions.options().lambdaJar().toString());
    plugins =
        turnPermissions.options().plugins().isEmpty()
            ? null
            : new PluginLayer(this, "Plugins", turnPermissions.options().plugins());

    Alias frames = deploy("Socket", SOCKET_SECONDS, RecursiveLoop.TERMINATE);
    turnPermissions.socket().routeTo(frames);
    Alias interactions = deploy("Interactions", SOCKET_SECONDS, RecursiveLoop.TERMINATE);
    slash.routeTo(interactions);

    // A failed or late tick is not retried, because the next one does its work.
    Alias tick = deploy("Tick", Storage.WORKER_SECONDS, RecursiveLoop.TERMINATE);
    tick.configureAsyncInvoke(
        EventInvokeConfigOptions.builder()
            .retryAttempts(0)
            .maxEventAge(Duration.minutes(1))
            .build());
    rule(
        "Minute",
        Duration.minutes(1),
        List.of(LambdaFunction.Builder.create(tick).retryAttempts(0).build()));

    // Lambda sees a timer that sets itself again as a recursive loop, and by default would stop it
    // after 16 invocations.
    Alias worker = deploy("Worker", Storage.WORKER_SECONDS, RecursiveLoop.ALLOW);
    // One job at a time, so that a slow call to Discord holds up no other timer.
    worker.addEventSource(
        SqsEventSource.Builder.create(turnPermissions.storage().jobs())
            .batchSize(1)
            .reportBatchItemFailures(true)
            .build());

    RuleTargetInput keep = RuleTargetInput.fromObject(Map.of("keepSnapshot", true));
    rule(
        "KeepSnapshots",
        Duration.days(1),
        Stream.of(frames, worker, interactions)
            .map(idle -> LambdaFunction.Builder.create(idle).event(keep).build())
            .toList());
  }

  List<Deployed> all() {
    return List.copyOf(all);
  }

  private void rule(String name, Duration every, List<? extends IRuleTarget> targets) {
    Rule.Builder.create(this, name).schedule(Schedule.rate(every)).targets(targets).build();
  }

  private Alias deploy(String name, int seconds, RecursiveLoop loops) {
    LogGroup logs =
        LogGroup.Builder.create(this, name + "Logs")
            .retention(RetentionDays.ONE_MONTH)
            .removalPolicy(RemovalPolicy.DESTROY)
            .build();
    Function function =
        Function.Builder.create(this, name)
            .code(code)
            .handler("io.wispmud.functions." + name + "Handler")
            .runtime(Runtime.JAVA_25)
            .architecture(Architecture.ARM_64)
            .snapStart(SnapStartConf.ON_PUBLISHED_VERSIONS)
            .memorySize(1024)
            .timeout(Duration.seconds(seconds))
            .recursiveLoop(loops)
            .role(role(name, logs))
            .logGroup(logs)
            .environment(turnPermissions.environment())
            .build();
    function.addEnvironment(
        "WISPMUD_SERVICES_PARAMETER", turnPermissions.options().servicesParameter());
    function.addEnvironment("WISPMUD_BUCKET", site.getBucketName());
    if (plugins != null) {
      plugins.addTo(function);
    }
    Alias live = function.addAlias("live");
    all.add(new Deployed(name, function, live, logs));
    return live;
  }

  private Role role(String name, LogGroup logs) {
    Role role =
        Role.Builder.create(this, name + "Role")
            .assumedBy(new ServicePrincipal("lambda.amazonaws.com"))
            .build();
    logs.grantWrite(role);
    turnPermissions.grant(
        role,
        List.of(
            turnPermissions.options().discordParameter(),
            turnPermissions.options().servicesParameter()));
    // Only these two run the timers that do I/O, such as calling a model.
    if (name.equals("Worker") || name.equals("Tick")) {
      TurnPermissions.allow(role, List.of(site.arnForObjects(Website.PORTRAITS)), "s3:PutObject");
      TurnPermissions.allow(
          role,
          Stream.of("*::foundation-model/*", "*:" + Aws.ACCOUNT_ID + ":*inference-profile/*")
              .map(rest -> "arn:" + Aws.PARTITION + ":bedrock:" + rest)
              .toList(),
          "bedrock:InvokeModel");
    }
    return role;
  }
}
