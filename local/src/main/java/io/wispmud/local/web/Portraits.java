package io.wispmud.local.web;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.wispmud.engine.services.Gallery;
import java.util.Optional;

/** Serves painted portraits, as CloudFront does on AWS. */
@Controller
final class Portraits {
  private final Gallery gallery;

  Portraits(Gallery gallery) {
    this.gallery = gallery;
  }

  @Get("/" + Gallery.PATH + "{+name}")
  @ExecuteOn(TaskExecutors.IO)
  HttpResponse<byte[]> picture(String name) {
    return Optional.of(name)
        .filter(Gallery.NAME.asMatchPredicate())
        .flatMap(gallery::get)
        .<HttpResponse<byte[]>>map(
            bytes -> HttpResponse.ok(bytes).contentType(Gallery.mediaType(name)))
        .orElseGet(HttpResponse::notFound);
  }
}
