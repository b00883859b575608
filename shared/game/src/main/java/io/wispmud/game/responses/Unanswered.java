package io.wispmud.game.responses;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Whatever took an {@link Addressed} has no answer, so the NPC's written responses have their turn.
 */
public record Unanswered(Npc npc, Player speaker, String words, boolean told) implements Event {}
