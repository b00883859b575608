package io.wispmud.engine.locks;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A parsed expression of the lock language, such as {@code perm(Builder) or not holds(torch)}.
 * {@code Access} evaluates one.
 */
@PluginApi
public sealed interface Condition {

  /** One use of a lock function. */
  record Call(String function, List<String> arguments) implements Condition {}

  /** Holds when its operand does not. */
  record Not(Condition operand) implements Condition {}

  /** Holds when every operand does. */
  record And(List<Condition> operands) implements Condition {}

  /** Holds when any operand does. */
  record Or(List<Condition> operands) implements Condition {}

  static Condition always() {
    return new Call("all", List.of());
  }

  /** Reads an expression, or refuses it. Its functions are not checked here. */
  static Condition parse(String text) {
    return new LockParser(text).wholeCondition();
  }

  default boolean holds(Predicate<Call> functions) {
    if (this instanceof Not not) {
      return !not.operand().holds(functions);
    } else if (this instanceof And and) {
      return and.operands().stream().allMatch(operand -> operand.holds(functions));
    } else if (this instanceof Or or) {
      return or.operands().stream().anyMatch(operand -> operand.holds(functions));
    }
    return functions.test((Call) this);
  }

  default Stream<Call> calls() {
    if (this instanceof Not not) {
      return not.operand().calls();
    } else if (this instanceof And and) {
      return and.operands().stream().flatMap(Condition::calls);
    } else if (this instanceof Or or) {
      return or.operands().stream().flatMap(Condition::calls);
    }
    return Stream.of((Call) this);
  }

  /** The text that {@link #parse} reads back as this. */
  default String source() {
    if (this instanceof Not not) {
      return "not " + bracketed(not.operand());
    } else if (this instanceof And and) {
      return and.operands().stream().map(Condition::bracketed).collect(joining(" and "));
    } else if (this instanceof Or or) {
      return or.operands().stream()
          .map(operand -> operand instanceof Or ? bracketed(operand) : operand.source())
          .collect(joining(" or "));
    }
    Call call = (Call) this;
    return call.arguments().stream()
        .map(LockParser::quoted)
        .collect(joining(", ", call.function() + "(", ")"));
  }

  private static String bracketed(Condition operand) {
    return operand instanceof And || operand instanceof Or
        ? "(" + operand.source() + ")"
        : operand.source();
  }
}
