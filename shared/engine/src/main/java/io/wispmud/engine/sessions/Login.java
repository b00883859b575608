package io.wispmud.engine.sessions;

/** Whom a session is logged in as. */
public record Login(String account, String character) {}
