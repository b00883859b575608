package io.wispmud.game.socials;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.ListingWords;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Direction;
import java.util.Optional;
import java.util.stream.Stream;

/** Registers socials and adverbs, and the commands that list them. */
public final class SocialsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "socials";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void register(Registry registry) {
    registry.section(Social.SECTION);
    registry.section(Adverbs.SECTION);
    registry.command(new ListSocials());
    registry.command(new ListAdverbs());
    registry.on(
        ListingWords.class,
        (turn, event) ->
            turn.definitions().all(Social.TYPE).forEach(social -> event.add().accept(social.id())));
    registry.interpreter(Layer.GESTURES, SocialInterpreter::run);
    registry.clashes().addNames("social", Social.class, social -> Stream.of(social.id()));
    registry.on(
        Redefined.class,
        (turn, event) ->
            turn.require(
                event.loading()
                    || event.after(Social.class).isEmpty()
                    || (registry
                            .commands()
                            .established()
                            .find(event.id(), Optional.of(Rank.OWNER))
                            .isEmpty()
                        && Direction.named(event.id()).isEmpty()),
                "That word is a command already, which would hide the social. Choose another."));
  }
}
