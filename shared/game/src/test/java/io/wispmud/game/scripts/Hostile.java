package io.wispmud.game.scripts;

import java.util.List;

/** A script that the sandbox must stop, with words expected in the failure that its author gets. */
public record Hostile(String name, String body, String reason) {
  private static final String STEPS = "too many steps";
  private static final String GREED = "too m";

  public static List<Hostile> all() {
    return List.of(
        new Hostile("loop", "while (true) {}", STEPS),
        new Hostile(
            "loop that catches",
            "for (;;) try { for (;;) {} } catch {} finally { continue }",
            STEPS),
        new Hostile("loop of calls to the game", "for (;;) try { room.contents } catch {}", STEPS),
        new Hostile(
            "loop of promises", "(function again() { Promise.resolve().then(again) })()", ""),
        new Hostile(
            "allocation", "const all = []; for (;;) all.push(new Array(1000).fill(0))", GREED),
        new Hostile("one large buffer", "new ArrayBuffer(1e9)", GREED),
        new Hostile("huge repeat", "'x'.repeat(2 ** 29)", GREED),
        new Hostile("doubling string", "let s = 'x'; for (;;) { s += s; s.at(-1) }", ""),
        new Hostile("sparse array", "new Array(2 ** 32 - 1).indexOf(1)", STEPS),
        new Hostile("huge power", "(7n ** 300000n).toString()", ""),
        new Hostile("pathological pattern", "/(a+)+$/.test('a'.repeat(50) + 'b')", STEPS),
        new Hostile("recursion", "(function f() { try { f() } finally { f() } })()", "too deep"),
        new Hostile("recursion in a built-in", "JSON.parse('['.repeat(50000))", ""),
        new Hostile("recursion in the parser", "eval('('.repeat(50000))", ""),
        new Hostile(
            "recursion by proxy",
            "const p = new Proxy({}, { get: (t, k) => p[k] }); p.x",
            "too deep"),
        new Hostile("Java", "java.lang.System.exit(0)", "java is not defined"),
        new Hostile("the host's own call", "java_invoke('', 'done', '[]')", "not defined"),
        new Hostile("the process", "Function('return process')().env", "process is not defined"),
        new Hostile("files", "require('fs')", "require is not defined"),
        new Hostile("the network", "fetch('http://127.0.0.1:1')", "fetch is not defined"),
        new Hostile(
            "polluted prototypes",
            "Object.prototype.toJSON = () => 7; Array.prototype.map = null; room.tell('x')",
            ""),
        new Hostile("flood", "for (;;) room.tell('x')", "more than 40"),
        new Hostile("long text", "room.tell('x'.repeat(5000))", "4,000 characters"),
        new Hostile("hoard", "data.all = 'x'.repeat(9000)", "8,000 characters"),
        new Hostile(
            "entities",
            "xml.parse('<!DOCTYPE a [<!ENTITY b SYSTEM \"secret.txt\">]><a>&b;</a>')",
            "DOCTYPE"));
  }

  @Override
  public String toString() {
    return name;
  }
}
