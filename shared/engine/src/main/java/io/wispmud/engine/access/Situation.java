package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context in which a lock's condition is evaluated: who, where, and about what. The account and
 * the being are read only if a lock function asks for them.
 *
 * @param thing what the lock or the text belongs to
 */
@PluginApi
public record Situation(
    Supplier<Optional<Account>> account,
    Supplier<Optional<Being>> being,
    @Nullable Place place,
    @Nullable Thing thing) {}
