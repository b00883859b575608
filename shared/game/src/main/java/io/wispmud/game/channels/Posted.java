package io.wispmud.game.channels;

import io.wispmud.engine.events.Event;

/** A line has been added to a channel's log. */
public record Posted(Channel channel, Post post) implements Event {}
