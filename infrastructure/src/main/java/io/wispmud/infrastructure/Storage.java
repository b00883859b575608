package io.wispmud.infrastructure;

import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.services.dynamodb.Attribute;
import software.amazon.awscdk.services.dynamodb.AttributeType;
import software.amazon.awscdk.services.dynamodb.BillingMode;
import software.amazon.awscdk.services.dynamodb.PointInTimeRecoverySpecification;
import software.amazon.awscdk.services.dynamodb.Table;
import software.amazon.awscdk.services.sqs.DeadLetterQueue;
import software.amazon.awscdk.services.sqs.Queue;
import software.constructs.Construct;

/**
 * The DynamoDB table, which outlives the stack, and the SQS job queue. Changing the construct id of
 * either would replace the resource.
 */
final class Storage extends Construct {
  static final int WORKER_SECONDS = 60;

  private final Table table;
  private final Queue deadLetters;
  private final Queue jobs;

  Storage(Construct scope, String id) {
    super(scope, id);
    table =
        Table.Builder.create(this, "Table")
            .partitionKey(Attribute.builder().name("pk").type(AttributeType.STRING).build())
            .sortKey(Attribute.builder().name("sk").type(AttributeType.STRING).build())
            .timeToLiveAttribute("ttl")
            .billingMode(BillingMode.PAY_PER_REQUEST)
            .pointInTimeRecoverySpecification(
                PointInTimeRecoverySpecification.builder().pointInTimeRecoveryEnabled(true).build())
            .deletionProtection(true)
            .removalPolicy(RemovalPolicy.RETAIN)
            .build();
    deadLetters =
        Queue.Builder.create(this, "DeadLetters")
            .enforceSsl(true)
            .retentionPeriod(Duration.days(14))
            .build();
    jobs =
        Queue.Builder.create(this, "Jobs")
            .enforceSsl(true)
            // AWS advises six times the timeout of the function that reads the queue.
            .visibilityTimeout(Duration.seconds(6 * WORKER_SECONDS))
            .deadLetterQueue(
                DeadLetterQueue.builder().queue(deadLetters).maxReceiveCount(3).build())
            .build();
  }

  Table table() {
    return table;
  }

  Queue jobs() {
    return jobs;
  }

  Queue deadLetters() {
    return deadLetters;
  }
}
