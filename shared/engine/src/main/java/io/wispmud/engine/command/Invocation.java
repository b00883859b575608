package io.wispmud.engine.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One way to read the start of a line: a command's name, its switches, and what follows. */
record Invocation(String name, List<String> switches, String rest) {
  /** The readings of a line that is not blank, longest name first. */
  static List<Invocation> of(String typed) {
    String line = typed.startsWith("@") ? typed.substring(1) : typed;
    String[] words = line.split(" +", 2);
    String rest = words.length > 1 ? words[1] : "";
    List<String> head = List.of(words[0].toLowerCase(Locale.ROOT).split("/", -1));
    String verb = head.get(0);
    List<String> switches = head.subList(1, head.size());

    List<Invocation> readings = new ArrayList<>();
    if (!switches.isEmpty()) {
      readings.add(
          new Invocation(verb + "/" + switches.get(0), switches.subList(1, switches.size()), rest));
    }
    String[] next = rest.split(" +", 2);
    readings.add(new Invocation(verb + " " + next[0], switches, next.length > 1 ? next[1] : ""));
    if (!line.isEmpty() && !Character.isLetterOrDigit(line.charAt(0))) {
      readings.add(new Invocation(line.substring(0, 1), List.of(), line.substring(1)));
    }
    readings.add(new Invocation(verb, switches, rest));
    return readings;
  }
}
