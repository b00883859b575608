package io.wispmud.local.cost;

/** Something that AWS bills by the million, and the name of its price. */
enum BilledUnit {
  MESSAGE("API Gateway", "gateway.messages"),
  CONNECTION_MINUTE("API Gateway", "gateway.connectionMinutes"),
  READ("DynamoDB", "dynamodb.readUnits"),
  WRITE("DynamoDB", "dynamodb.writeUnits"),
  INVOCATION("Lambda", "lambda.invocations"),
  GB_SECOND("Lambda", "lambda.gbSeconds"),
  QUEUE_REQUEST("SQS", "sqs.requests"),
  LOG_KB("CloudWatch", "cloudwatch.logKilobytes");

  final String service;
  final String price;

  BilledUnit(String service, String price) {
    this.service = service;
    this.price = price;
  }
}
