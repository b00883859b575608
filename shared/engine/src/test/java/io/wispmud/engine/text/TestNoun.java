package io.wispmud.engine.text;

record TestNoun(String id, Pronouns pronouns) implements Noun {
  @Override
  public Text mention() {
    return Text.of(id);
  }
}
