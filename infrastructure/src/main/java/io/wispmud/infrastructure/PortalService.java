package io.wispmud.infrastructure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.Stage;
import software.amazon.awscdk.services.ec2.Peer;
import software.amazon.awscdk.services.ec2.Port;
import software.amazon.awscdk.services.ec2.SecurityGroup;
import software.amazon.awscdk.services.ec2.SubnetConfiguration;
import software.amazon.awscdk.services.ec2.SubnetType;
import software.amazon.awscdk.services.ec2.Vpc;
import software.amazon.awscdk.services.ecr.assets.Platform;
import software.amazon.awscdk.services.ecs.AssetImageProps;
import software.amazon.awscdk.services.ecs.AwsLogDriverProps;
import software.amazon.awscdk.services.ecs.Cluster;
import software.amazon.awscdk.services.ecs.ContainerDefinitionOptions;
import software.amazon.awscdk.services.ecs.ContainerImage;
import software.amazon.awscdk.services.ecs.CpuArchitecture;
import software.amazon.awscdk.services.ecs.DeploymentCircuitBreaker;
import software.amazon.awscdk.services.ecs.FargateService;
import software.amazon.awscdk.services.ecs.FargateTaskDefinition;
import software.amazon.awscdk.services.ecs.LogDriver;
import software.amazon.awscdk.services.ecs.PortMapping;
import software.amazon.awscdk.services.ecs.RuntimePlatform;
import software.amazon.awscdk.services.elasticloadbalancingv2.AddNetworkTargetsProps;
import software.amazon.awscdk.services.elasticloadbalancingv2.BaseNetworkListenerProps;
import software.amazon.awscdk.services.elasticloadbalancingv2.NetworkLoadBalancer;
import software.amazon.awscdk.services.iam.Role;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.constructs.Construct;

/** The portal on Fargate, behind a load balancer that gives telnet one lasting address. */
final class PortalService extends Construct {
  private static final int TELNET = 4000;

  /** It has no RUN step, so any machine can build the image for ARM. */
  private static final String DOCKERFILE =
      """
      FROM eclipse-temurin:17-jre
      COPY lib /app/lib
      COPY mud.jar /app/
      USER 10001
      ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-Dfile.encoding=UTF-8", "-jar", "/app/mud.jar"]
      """;

  private final NetworkLoadBalancer balancer;

  PortalService(
      Construct scope,
      String id,
      StackConfig options,
      TurnPermissions turnPermissions,
      String page) {
    super(scope, id);
    // Public subnets need no NAT gateway, which would cost more than all the rest.
    Vpc network =
        Vpc.Builder.create(this, "Network")
            .maxAzs(2)
            .natGateways(0)
            .restrictDefaultSecurityGroup(false)
            .subnetConfiguration(
                List.of(
                    SubnetConfiguration.builder()
                        .name("Public")
                        .subnetType(SubnetType.PUBLIC)
                        .build()))
            .build();
    FargateService service =
        FargateService.Builder.create(this, "Service")
            .cluster(Cluster.Builder.create(this, "Cluster").vpc(network).build())
            .taskDefinition(task(options, turnPermissions, page))
            .desiredCount(1)
            .assignPublicIp(true)
            .minHealthyPercent(100)
            .healthCheckGracePeriod(Duration.minutes(3))
            .circuitBreaker(DeploymentCircuitBreaker.builder().rollback(true).build())
            .build();
    SecurityGroup door = SecurityGroup.Builder.create(this, "Door").vpc(network).build();
    door.addIngressRule(Peer.anyIpv4(), Port.tcp(TELNET), "Players");
    service.getConnections().allowFrom(door, Port.tcp(TELNET), "The load balancer");
    balancer =
        NetworkLoadBalancer.Builder.create(this, "Balancer")
            .vpc(network)
            .internetFacing(true)
            .crossZoneEnabled(true)
            .securityGroups(List.of(door))
            .build();
    balancer
        .addListener("Telnet", BaseNetworkListenerProps.builder().port(TELNET).build())
        // Bans and throttles must see each player's own address.
        .addTargets(
            "Portal",
            AddNetworkTargetsProps.builder()
                .port(TELNET)
                .preserveClientIp(true)
                .targets(List.of(service))
                .build());
  }

  String telnet() {
    return balancer.getLoadBalancerDnsName() + ":" + TELNET;
  }

  /**
   * The portal's task. It gets the game's resources as environment variables, because the stack's
   * outputs do not exist until the deploy has finished.
   */
  private FargateTaskDefinition task(
      StackConfig options, TurnPermissions turnPermissions, String page) {
    Role role =
        Role.Builder.create(this, "Role")
            .assumedBy(new ServicePrincipal("ecs-tasks.amazonaws.com"))
            .build();
    turnPermissions.grant(role, options.portalParameters());
    Map<String, String> environment = new TreeMap<>(turnPermissions.environment());
    environment.put("WISPMUD_URL", page);
    FargateTaskDefinition task =
        FargateTaskDefinition.Builder.create(this, "Task")
            .cpu(256)
            .memoryLimitMiB(1024)
            .taskRole(role)
            .runtimePlatform(
                RuntimePlatform.builder().cpuArchitecture(CpuArchitecture.ARM64).build())
            .build();
    task.addContainer(
        "portal",
        ContainerDefinitionOptions.builder()
            .image(
                ContainerImage.fromAsset(
                    context(options.program(), options.plugins()),
                    AssetImageProps.builder().platform(Platform.LINUX_ARM64).build()))
            .command(
                List.of(
                    "portal",
                    "--stack",
                    options.stack(),
                    "--bind",
                    "0.0.0.0",
                    "--telnet-port",
                    String.valueOf(TELNET)))
            .environment(environment)
            .portMappings(List.of(PortMapping.builder().containerPort(TELNET).build()))
            .logging(
                LogDriver.awsLogs(
                    AwsLogDriverProps.builder()
                        .streamPrefix("portal")
                        .logGroup(
                            LogGroup.Builder.create(this, "Logs")
                                .retention(RetentionDays.ONE_MONTH)
                                .removalPolicy(RemovalPolicy.DESTROY)
                                .build())
                        .build()))
            .build());
    return task;
  }

  /** Gathers what the image is built from, in the assembly's folder. */
  private String context(Path program, List<Path> plugins) {
    try {
      Path folder = Path.of(requireNonNull(Stage.of(this)).getOutdir(), "portal-image");
      try (Stream<Path> libraries = Files.list(program.resolveSibling("lib"))) {
        AssetJars.copy(libraries.toList(), folder.resolve("lib"));
      }
      AssetJars.copy(plugins, folder.resolve("plugins"));
      Files.copy(program, folder.resolve("mud.jar"), StandardCopyOption.REPLACE_EXISTING);
      Files.writeString(
          folder.resolve("Dockerfile"),
          DOCKERFILE
              + (plugins.isEmpty()
                  ? ""
                  : "COPY plugins /app/plugins\nENV WISPMUD_PLUGINS=/app/plugins\n"));
      return folder.toAbsolutePath().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
