package io.wispmud.local.cost;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** AWS's list prices, from {@code prices.properties}. */
public final class AwsPrices {
  private final Properties values = new Properties();

  public AwsPrices() {
    try (InputStream file =
        requireNonNull(AwsPrices.class.getResourceAsStream("prices.properties"))) {
      values.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String date() {
    return text("date");
  }

  double of(String name) {
    return Double.parseDouble(text(name));
  }

  private String text(String name) {
    return requireNonNull(values.getProperty(name), name);
  }
}
