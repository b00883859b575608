package io.wispmud.functions.aws;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.enhanced.dynamodb.TableSchema;
import software.amazon.awssdk.enhanced.dynamodb.mapper.StaticAttributeTags;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** How a row is laid out in DynamoDB. Names are short because each is billed with every row. */
final class RowSchema {
  static final String VERSION = "v";

  static final TableSchema<Row> SCHEMA =
      TableSchema.builder(Row.class, Parts.class)
          .newItemBuilder(Parts::new, Parts::build)
          .addAttribute(
              String.class,
              a ->
                  a.name("pk")
                      .getter(row -> row.key().partition())
                      .setter((parts, value) -> parts.partition = value)
                      .tags(StaticAttributeTags.primaryPartitionKey()))
          .addAttribute(
              String.class,
              a ->
                  a.name("sk")
                      .getter(row -> row.key().sort())
                      .setter((parts, value) -> parts.sort = value)
                      .tags(StaticAttributeTags.primarySortKey()))
          .addAttribute(
              Long.class,
              a ->
                  a.name(VERSION)
                      .getter(Row::version)
                      .setter((parts, value) -> parts.version = value))
          .addAttribute(
              Integer.class,
              a -> a.name("f").getter(Row::format).setter((parts, value) -> parts.format = value))
          .addAttribute(
              String.class,
              a -> a.name("b").getter(Row::body).setter((parts, value) -> parts.body = value))
          .addAttribute(
              Long.class,
              a ->
                  a.name("ttl")
                      .getter(RowSchema::expirySecond)
                      .setter((parts, value) -> parts.expires = Instant.ofEpochSecond(value)))
          .build();

  private RowSchema() {}

  private static @Nullable Long expirySecond(Row row) {
    return row.expires() == null ? null : row.expires().getEpochSecond();
  }

  private static final class Parts {
    String partition = "";
    String sort = "";
    long version;
    int format;
    String body = "";
    @Nullable Instant expires;

    Row build() {
      return new Row(new Key(partition, sort), version, format, body, expires);
    }
  }

  /** The key that DynamoDB gives as the end of a page. */
  static Key key(Map<String, AttributeValue> attributes) {
    return new Key(
        requireNonNull(attributes.get("pk")).s(), requireNonNull(attributes.get("sk")).s());
  }
}
