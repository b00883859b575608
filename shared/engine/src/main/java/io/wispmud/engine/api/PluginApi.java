package io.wispmud.engine.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that plugins may use, with its public members and nested types, except those marked
 * {@link Internal}. Once released, it stays compatible in binary and in source.
 *
 * <p>Every other type is internal even if Java calls it public, and may change in any release.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PluginApi {}
