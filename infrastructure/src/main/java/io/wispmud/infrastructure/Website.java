package io.wispmud.infrastructure;

import java.util.List;
import java.util.Map;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.services.certificatemanager.Certificate;
import software.amazon.awscdk.services.cloudfront.AllowedMethods;
import software.amazon.awscdk.services.cloudfront.BehaviorOptions;
import software.amazon.awscdk.services.cloudfront.CachePolicy;
import software.amazon.awscdk.services.cloudfront.Distribution;
import software.amazon.awscdk.services.cloudfront.Function;
import software.amazon.awscdk.services.cloudfront.FunctionAssociation;
import software.amazon.awscdk.services.cloudfront.FunctionCode;
import software.amazon.awscdk.services.cloudfront.FunctionEventType;
import software.amazon.awscdk.services.cloudfront.FunctionRuntime;
import software.amazon.awscdk.services.cloudfront.OriginRequestPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersContentSecurityPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersContentTypeOptions;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersPolicy;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersStrictTransportSecurity;
import software.amazon.awscdk.services.cloudfront.ResponseSecurityHeadersBehavior;
import software.amazon.awscdk.services.cloudfront.ViewerProtocolPolicy;
import software.amazon.awscdk.services.cloudfront.origins.HttpOrigin;
import software.amazon.awscdk.services.cloudfront.origins.S3BucketOrigin;
import software.amazon.awscdk.services.logs.LogGroup;
import software.amazon.awscdk.services.logs.RetentionDays;
import software.amazon.awscdk.services.s3.BlockPublicAccess;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.deployment.BucketDeployment;
import software.amazon.awscdk.services.s3.deployment.CacheControl;
import software.amazon.awscdk.services.s3.deployment.Source;
import software.constructs.Construct;

/** The web client and its {@code config.json}, in a private bucket behind CloudFront. */
final class Website extends Construct {
  /** The objects that the functions put into the bucket, which a deploy must not delete. */
  static final String PORTRAITS = "portraits/*";

  private final Distribution distribution;
  private final String domain;
  private final Bucket bucket;

  Website(Construct scope, String id, StackConfig options, String socketUrl, String slashHost) {
    super(scope, id);
    domain = options.domain();
    bucket =
        Bucket.Builder.create(this, "Files")
            .blockPublicAccess(BlockPublicAccess.BLOCK_ALL)
            .enforceSsl(true)
            .removalPolicy(RemovalPolicy.DESTROY)
            .autoDeleteObjects(true)
            .build();
    Distribution.Builder builder =
        Distribution.Builder.create(this, "Distribution")
            .defaultRootObject("index.html")
            .defaultBehavior(
                BehaviorOptions.builder()
                    .origin(S3BucketOrigin.withOriginAccessControl(bucket))
                    .viewerProtocolPolicy(ViewerProtocolPolicy.REDIRECT_TO_HTTPS)
                    .responseHeadersPolicy(headers(socketUrl))
                    .functionAssociations(List.of(admin()))
                    .build());
    builder.additionalBehaviors(
        Map.of(
            SlashCommandApi.PATH,
            BehaviorOptions.builder()
                .origin(new HttpOrigin(slashHost))
                .viewerProtocolPolicy(ViewerProtocolPolicy.HTTPS_ONLY)
                .allowedMethods(AllowedMethods.ALLOW_ALL)
                .cachePolicy(CachePolicy.CACHING_DISABLED)
                .originRequestPolicy(OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER)
                .build()));
    if (!domain.isEmpty()) {
      builder
          .domainNames(List.of(domain))
          .certificate(Certificate.fromCertificateArn(this, "Certificate", options.certificate()));
    }
    distribution = builder.build();
    BucketDeployment.Builder.create(this, "Upload")
        .sources(
            List.of(
                Source.asset(options.webClient().toString()),
                Source.jsonData("config.json", Map.of("socket", socketUrl))))
        .destinationBucket(bucket)
        .exclude(List.of(PORTRAITS))
        .distribution(distribution)
        .cacheControl(List.of(CacheControl.noCache()))
        .logGroup(
            LogGroup.Builder.create(this, "UploadLogs")
                .retention(RetentionDays.ONE_MONTH)
                .removalPolicy(RemovalPolicy.DESTROY)
                .build())
        .build();
  }

  Bucket bucket() {
    return bucket;
  }

  String url() {
    return "https://" + (domain.isEmpty() ? distributionName() : domain);
  }

  String distributionName() {
    return distribution.getDistributionDomainName();
  }

  /**
   * Serves {@code index.html} at {@code /admin}. The web admin is the same page, which checks its
   * own URL.
   */
  private FunctionAssociation admin() {
    String code =
        "function handler(event) { var request = event.request; if"
            + " (/^\\/admin\\/?$/.test(request.uri)) request.uri = '/index.html'; return request;"
            + " }";
    return FunctionAssociation.builder()
        .eventType(FunctionEventType.VIEWER_REQUEST)
        .function(
            Function.Builder.create(this, "Admin")
                .runtime(FunctionRuntime.JS_2_0)
                .code(FunctionCode.fromInline(code))
                .build())
        .build();
  }

  private ResponseHeadersPolicy headers(String socketUrl) {
    String policy =
        "default-src 'self'; connect-src 'self' "
            + socketUrl
            + "; img-src 'self' https://*.giphy.com; media-src 'self' https:; base-uri 'none';"
            + " frame-ancestors 'none'";
    return ResponseHeadersPolicy.Builder.create(this, "Headers")
        .securityHeadersBehavior(
            ResponseSecurityHeadersBehavior.builder()
                .contentSecurityPolicy(
                    ResponseHeadersContentSecurityPolicy.builder()
                        .contentSecurityPolicy(policy)
                        .override(true)
                        .build())
                .contentTypeOptions(
                    ResponseHeadersContentTypeOptions.builder().override(true).build())
                .strictTransportSecurity(
                    ResponseHeadersStrictTransportSecurity.builder()
                        .accessControlMaxAge(Duration.days(365))
                        .override(true)
                        .build())
                .build())
        .build();
  }
}
