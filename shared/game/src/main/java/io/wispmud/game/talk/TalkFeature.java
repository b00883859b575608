package io.wispmud.game.talk;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.turn.Verb;

/** Registers the commands for speaking, whispering and emoting within a room. */
public final class TalkFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "talk";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Say());
    registry.command(new SayTo());
    registry.command(new SpeakLanguage());
    registry.command(new Emote());
    registry.command(new Whisper());
    registry.field(Speech.LANGUAGES, Sort.NPC, Sort.CHARACTER);
    registry.field(Speech.CARRIES_TO, Sort.ROOM);
    registry.on(Redefined.class, Speech::guard);
    registry.verb(new Verb("teach", Formats.WORD, Speech::teach));
  }
}
