package io.wispmud.game.building;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.LockFunctions;
import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Shows, sets and removes the locks of something, or of one of its attributes. */
final class SetLock implements Command {
  private static final Arg<Workpiece> THING =
      Workpieces.any("something").map(piece -> piece.needing(Rights.CONTROL));
  private static final Arg<String> PART = Arg.text("attribute").map(SetAttribute::key);
  private static final Arg<String> LOCKS = Arg.text("type:lock;…");

  @Override
  public Spec spec() {
    return Spec.named("@lock")
        .alsoWithout(rest -> rest.contains("="))
        .needs(Rank.BUILDER)
        .switches("del")
        .form(THING, "=", LOCKS)
        .form(THING, "/", PART, "=", LOCKS)
        .form(THING)
        .help(
            "Say who may get, drop, give, view, edit, control or puppet a thing, traverse an exit,"
                + " enter or leave a room, or read or change an attribute (attrread, attredit)."
                + " With /del, name the types to remove. Before an =, the @ may be left out. See"
                + " help locks.")
        .example("@lock basket = get:perm(Builder)")
        .example("@lock north = traverse:holds(lantern)");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    Locks locks =
        args.find(PART)
            .map(key -> ofAttribute(piece, key, args))
            .orElseGet(
                () ->
                    args.find(LOCKS).isEmpty()
                        ? piece.traits().get(Fields.LOCKS)
                        : ofWhole(piece, args));
    turn.reply(
        Text.of("The locks of " + args.find(PART).map(key -> "the " + key + " of ").orElse(""))
            .and(piece.mention())
            .and(": " + (locks.equals(Locks.NONE) ? "none" : locks)));
    LockFunctions.doubts(locks).forEach(turn::reply);
  }

  private static Locks ofWhole(Workpiece piece, Args args) {
    Field<?> field = piece.field(Fields.LOCKS.key());
    return piece.change(Fields.LOCKS, change(args, typed -> (Locks) piece.read(field, typed)));
  }

  private static Locks ofAttribute(Workpiece piece, String key, Args args) {
    Turn turn = piece.turn();
    Attribute attribute =
        SetAttribute.current(piece, key)
            .orElseThrow(
                () ->
                    new Refusal(
                        "It has no attribute " + Literals.quote(key) + ". Set that first."));
    turn.require(
        turn.caller().rights().passesEveryLock(attribute), "That attribute's lock keeps you out.");
    Locks locks =
        change(args, typed -> turn.lexicon().locks(typed, Attribute.LOCKS))
            .apply(attribute.locks());
    SetAttribute.write(piece, key, attribute.with(locks));
    return locks;
  }

  /**
   * Parses the change to make. With /del, the named types are validated by parsing each as a dummy
   * lock.
   */
  private static UnaryOperator<Locks> change(Args args, Function<String, Locks> reader) {
    String typed = args.get(LOCKS);
    Locks named =
        reader.apply(
            args.has("del") && !typed.contains(":")
                ? Stream.of(typed.split("[;, ]+"))
                    .map(type -> type + ":all()")
                    .collect(joining(";"))
                : typed);
    return locks -> args.has("del") ? locks.without(named.byType().keySet()) : locks.with(named);
  }
}
