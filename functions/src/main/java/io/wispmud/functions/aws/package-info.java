/**
 * The engine's ports on AWS: the store on DynamoDB, alarms on SQS, and sockets through API Gateway.
 */
@NullMarked
package io.wispmud.functions.aws;

import org.jspecify.annotations.NullMarked;
