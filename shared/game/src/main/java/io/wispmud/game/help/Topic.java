package io.wispmud.game.help;

import io.wispmud.engine.definitions.DefinitionType;

/** A page of help that is not about one command. */
record Topic(String name, String summary, String text) {
  static final DefinitionType<Topic> TYPE = DefinitionType.of("help", Topic.class);
}
