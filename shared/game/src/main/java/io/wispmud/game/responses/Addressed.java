package io.wispmud.game.responses;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * A player has said something aloud to an NPC, or has named it. A feature that will answer for the
 * NPC runs {@code take}, and publishes {@link Unanswered} if after all it cannot.
 */
public record Addressed(Npc npc, Player speaker, String words, boolean told, Runnable take)
    implements Event {}
