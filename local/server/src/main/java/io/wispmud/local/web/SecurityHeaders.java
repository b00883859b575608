package io.wispmud.local.web;

import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;

/**
 * Adds security headers to every response, including a Content-Security-Policy that lets the page
 * run only its own scripts.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class SecurityHeaders {
  @ResponseFilter
  void add(MutableHttpResponse<?> response) {
    response
        .getHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'self'; connect-src 'self' ws: wss:; img-src 'self' https://*.giphy.com;"
                + " media-src 'self' https:; base-uri 'none'; frame-ancestors 'none'")
        .set("X-Content-Type-Options", "nosniff")
        .set("Cache-Control", "no-cache");
  }
}
