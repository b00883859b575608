package io.wispmud.game.responses;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.access.Trial;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.items.Gave;
import io.wispmud.game.socials.Gestured;
import io.wispmud.game.talk.Spoke;
import io.wispmud.game.talk.Whispered;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses and runs one NPC's written response to speech, a social, a gift or an arrival. */
record NpcResponder(Turn turn, Npc npc) {
  static final int MOST_TRIGGERS = 100;
  static final int MOST_ANSWERS = 20;
  static final Field<SortedMap<String, List<Cue>>> RESPONSES =
      Field.mapping(
              "responses",
              Cue.list(Action.Style.COMMANDS, MOST_ANSWERS)
                  .byKey(key -> ResponseTrigger.parse(key).toString(), MOST_TRIGGERS),
              "For each trigger, the commands or actions to pick from.")
          .changedBy("respond");
  static final Field<Boolean> SILENT =
      Field.flag("silent", "Whether its responses and its gossip are switched off.");
  static final Field<List<String>> ONLY =
      Field.of(
          "responds-to", Formats.NAME.list(50), List.of(), "The only names that it responds to.");
  static final Field<Boolean> IGNORES_LINKED =
      Field.flag("ignores-linked", "Whether it ignores speech that carries from other rooms.");
  static final Field<Boolean> DEBUG =
      Field.flag("debug", "Whether builders in its room are told why it does or does not respond.");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}-]+");
  private static final Pattern TALK = Pattern.compile("(say|sayto|whisper|emote) ");

  static void spoke(Turn turn, Spoke speech) {
    Stream.concat(Stream.of(speech.place()), speech.beyond().stream())
        .flatMap(room -> room.npcs().stream())
        .filter(npc -> npc.place().isLike(speech.place()) || !npc.get(IGNORES_LINKED))
        .map(npc -> new NpcResponder(turn, npc))
        .filter(
            listener ->
                (listener.hasWords() || listener.isAddressed(speech))
                    && listener.heeds(speech.speaker()))
        .forEach(listener -> listener.hear(speech));
  }

  static void unanswered(Turn turn, Unanswered event) {
    new NpcResponder(turn, event.npc())
        .consider(
            event.speaker(),
            trigger -> isSpeech(trigger, event.told()) && trigger.matches(event.words()));
  }

  static void whispered(Turn turn, Whispered whisper) {
    if (whisper.hearer() instanceof Npc npc) {
      new NpcResponder(turn, npc)
          .consider(
              whisper.speaker(),
              trigger -> isSpeech(trigger, true) && trigger.matches(whisper.words()));
    }
  }

  static void gestured(Turn turn, Gestured gesture) {
    gesture
        .place()
        .npcs()
        .forEach(
            npc ->
                new NpcResponder(turn, npc)
                    .consider(
                        gesture.actor(),
                        trigger ->
                            trigger.cause() == ResponseTrigger.Cause.SOCIAL
                                && trigger.matches(gesture, npc)));
  }

  static void gave(Turn turn, Gave gift) {
    if (gift.taker() instanceof Npc npc) {
      new NpcResponder(turn, npc)
          .consider(
              gift.giver(),
              trigger ->
                  trigger.cause() == ResponseTrigger.Cause.GIFT
                      && gift.gift().words().stream()
                          .anyMatch(
                              name ->
                                  trigger.matches(name) || trigger.matches(English.plural(name))));
    }
  }

  static void arrived(Turn turn, Player player) {
    if (!player.outlets().isEmpty()) {
      player
          .place()
          .npcs()
          .forEach(
              npc ->
                  new NpcResponder(turn, npc)
                      .consider(
                          player, trigger -> trigger.cause() == ResponseTrigger.Cause.ARRIVAL));
    }
  }

  /**
   * If the NPC's {@code debug} flag is set, explains a decision to those in its room who may edit
   * it.
   */
  void explain(String why) {
    if (npc.get(DEBUG)) {
      npc.place().players().stream()
          .filter(
              viewer ->
                  turn.rows()
                      .glancing(
                          () ->
                              turn.accounts()
                                  .rightsOf(viewer.account())
                                  .filter(rights -> rights.mayEdit(npc, npc.place()))
                                  .isPresent()))
          .forEach(
              viewer ->
                  turn.tell(
                      viewer, Kind.SYSTEM, Text.of("[" + npc.name() + "] " + why).in(Colour.GREY)));
    }
  }

  private void hear(Spoke speech) {
    if (!speech.isUnderstoodBy(npc)) {
      explain("It does not know " + speech.language() + ".");
      return;
    }
    Gossip.overhear(npc, speech);
    boolean told = Optional.ofNullable(speech.addressee()).filter(npc::isLike).isPresent();
    Predicate<ResponseTrigger> matches =
        trigger -> isSpeech(trigger, told) && trigger.matches(speech.words());
    AtomicBoolean taken = new AtomicBoolean();
    // A response that does more than talk may be part of a quest, so no listener may replace it.
    if (speech.speaker() instanceof Player speaker
        && isAddressed(speech)
        && chosen(speaker, matches).filter(this::acts).isEmpty()) {
      turn.publish(new Addressed(npc, speaker, speech.words(), told, () -> taken.set(true)));
    }
    if (!taken.get()) {
      answer(speech.speaker(), matches);
    }
  }

  /** Whether a player in the NPC's room has spoken to it, or has used a word of its name. */
  private boolean isAddressed(Spoke speech) {
    Being addressee = speech.addressee();
    if (!(speech.speaker() instanceof Player) || !npc.place().isLike(speech.place())) {
      return false;
    } else if (addressee != null) {
      return npc.isLike(addressee);
    }
    List<String> said = List.of(BETWEEN_WORDS.split(Literals.fold(speech.words())));
    String[] name = English.withoutArticle(Literals.fold(npc.name())).split(" ", -1);
    return said.contains(name[name.length - 1])
        || (Character.isUpperCase(npc.name().charAt(0))
            && name[0].length() > 3
            && said.contains(name[0]));
  }

  private boolean acts(String key) {
    return npc.get(RESPONSES).getOrDefault(key, List.of()).stream()
        .flatMap(cue -> cue.actions().stream())
        .anyMatch(
            action ->
                !action.verb().equals(Action.ECHO)
                    && !(action.verb().equals(Action.DO)
                        && TALK.matcher(action.argument()).lookingAt()));
  }

  private boolean hasWords() {
    return !npc.get(RESPONSES).isEmpty() || npc.get(Gossip.CHANCE) != 0;
  }

  private void consider(Being cause, Predicate<ResponseTrigger> matches) {
    if (hasWords() && heeds(cause)) {
      answer(cause, matches);
    }
  }

  private boolean heeds(Being cause) {
    if (cause.isLike(npc)) {
      return false;
    }
    Optional<String> reason =
        npc.get(SILENT)
            ? Optional.of("It is switched off.")
            : !npc.get(ONLY).isEmpty()
                    && npc.get(ONLY).stream()
                        .noneMatch(name -> Trial.isCalled(cause, Literals.fold(name)))
                ? Optional.of("It does not respond to " + cause.name() + ".")
                : !new Sight(turn.access(), npc, cause.place()).sees(cause)
                    ? Optional.of("It cannot see who that was.")
                    : Optional.empty();
    reason.ifPresent(this::explain);
    return reason.isEmpty();
  }

  /**
   * Returns the matching trigger of highest weight, skipping those that have no response whose
   * condition holds now.
   */
  private Optional<String> chosen(Being cause, Predicate<ResponseTrigger> matches) {
    Map<String, List<Cue>> responses = npc.get(RESPONSES);
    Performance scene = new Performance(turn, npc.place(), npc, cause);
    return responses.keySet().stream()
        .filter(key -> matches.test(ResponseTrigger.parse(key)))
        .sorted(Comparator.comparingInt(key -> -ResponseTrigger.parse(key).weight()))
        .filter(key -> !scene.open(requireNonNull(responses.get(key))).isEmpty())
        .findFirst();
  }

  private void answer(Being cause, Predicate<ResponseTrigger> matches) {
    Map<String, List<Cue>> responses = npc.get(RESPONSES);
    chosen(cause, matches)
        .ifPresentOrElse(
            key ->
                turn.reactions()
                    .by(
                        npc,
                        "respond",
                        now -> {
                          explain("That matches: " + key);
                          new Performance(turn, now.place(), now, cause)
                              .any(requireNonNull(responses.get(key)));
                        }),
            () -> explain("No trigger matches that."));
  }

  private static boolean isSpeech(ResponseTrigger trigger, boolean directed) {
    return trigger.cause() == ResponseTrigger.Cause.SAY
        || (directed && trigger.cause() == ResponseTrigger.Cause.TOLD);
  }
}
