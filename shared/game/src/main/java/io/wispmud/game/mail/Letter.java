package io.wispmud.game.mail;

import java.util.List;

/** The body of a letter, stored in a row of its own. {@code to} names all its recipients. */
record Letter(List<String> to, String body) {}
