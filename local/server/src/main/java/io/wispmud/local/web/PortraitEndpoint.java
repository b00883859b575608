package io.wispmud.local.web;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.wispmud.engine.services.PortraitStore;
import java.util.Optional;

/** Serves painted portraits, as CloudFront does on AWS. */
@Controller
final class PortraitEndpoint {
  private final PortraitStore gallery;

  PortraitEndpoint(PortraitStore gallery) {
    this.gallery = gallery;
  }

  @Get("/" + PortraitStore.PATH + "{+name}")
  @ExecuteOn(TaskExecutors.IO)
  HttpResponse<byte[]> picture(String name) {
    return Optional.of(name)
        .filter(PortraitStore.NAME.asMatchPredicate())
        .flatMap(gallery::get)
        .<HttpResponse<byte[]>>map(
            bytes -> HttpResponse.ok(bytes).contentType(PortraitStore.mediaType(name)))
        .orElseGet(HttpResponse::notFound);
  }
}
