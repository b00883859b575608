package io.wispmud.engine.protocol;

import java.util.List;

/** Frames for one connection, in order. With {@code closing}, it is closed after them. */
public record Parcel(String connection, List<String> frames, boolean closing) {}
