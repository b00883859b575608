package io.wispmud.infrastructure;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.services.cloudfront.BehaviorOptions;
import software.amazon.awscdk.services.cloudfront.Distribution;
import software.amazon.awscdk.services.cloudfront.ResponseHeadersPolicy;
import software.amazon.awscdk.services.cloudfront.ViewerProtocolPolicy;
import software.amazon.awscdk.services.cloudfront.origins.S3BucketOrigin;
import software.amazon.awscdk.services.s3.BlockPublicAccess;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.deployment.BucketDeployment;
import software.amazon.awscdk.services.s3.deployment.Source;
import software.constructs.Construct;

/** The web client and its {@code config.json}, in a private bucket behind CloudFront. */
final class Website extends Construct {
  private final Distribution distribution;

  Website(Construct scope, String id, Path files, String socketUrl) {
    super(scope, id);
    Bucket bucket =
        Bucket.Builder.create(this, "Files")
            .blockPublicAccess(BlockPublicAccess.BLOCK_ALL)
            .enforceSsl(true)
            .removalPolicy(RemovalPolicy.DESTROY)
            .autoDeleteObjects(true)
            .build();
    distribution =
        Distribution.Builder.create(this, "Distribution")
            .defaultRootObject("index.html")
            .defaultBehavior(
                BehaviorOptions.builder()
                    .origin(S3BucketOrigin.withOriginAccessControl(bucket))
                    .viewerProtocolPolicy(ViewerProtocolPolicy.REDIRECT_TO_HTTPS)
                    .responseHeadersPolicy(ResponseHeadersPolicy.SECURITY_HEADERS)
                    .build())
            .build();
    BucketDeployment.Builder.create(this, "Upload")
        .sources(
            List.of(
                Source.asset(files.toString()),
                Source.jsonData("config.json", Map.of("socket", socketUrl))))
        .destinationBucket(bucket)
        .distribution(distribution)
        .build();
  }

  String url() {
    return "https://" + distribution.getDistributionDomainName();
  }
}
