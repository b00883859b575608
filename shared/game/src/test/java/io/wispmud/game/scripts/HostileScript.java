package io.wispmud.game.scripts;

import java.util.List;

/** A script that the sandbox must stop, with words expected in the failure that its author gets. */
public record HostileScript(String name, String body, String reason) {
  private static final String STEPS = "too many steps";
  private static final String GREED = "too m";

  public static List<HostileScript> all() {
    return List.of(
        new HostileScript("loop", "while (true) {}", STEPS),
        new HostileScript(
            "loop that catches",
            "for (;;) try { for (;;) {} } catch {} finally { continue }",
            STEPS),
        new HostileScript(
            "loop of calls to the game", "for (;;) try { room.contents } catch {}", STEPS),
        new HostileScript(
            "loop of promises", "(function again() { Promise.resolve().then(again) })()", ""),
        new HostileScript(
            "allocation", "const all = []; for (;;) all.push(new Array(1000).fill(0))", GREED),
        new HostileScript("one large buffer", "new ArrayBuffer(1e9)", GREED),
        new HostileScript("huge repeat", "'x'.repeat(2 ** 29)", GREED),
        new HostileScript("doubling string", "let s = 'x'; for (;;) { s += s; s.at(-1) }", ""),
        new HostileScript("sparse array", "new Array(2 ** 32 - 1).indexOf(1)", STEPS),
        new HostileScript("huge power", "(7n ** 300000n).toString()", ""),
        new HostileScript("pathological pattern", "/(a+)+$/.test('a'.repeat(50) + 'b')", STEPS),
        new HostileScript(
            "recursion", "(function f() { try { f() } finally { f() } })()", "too deep"),
        new HostileScript("recursion in a built-in", "JSON.parse('['.repeat(50000))", ""),
        new HostileScript("recursion in the parser", "eval('('.repeat(50000))", ""),
        new HostileScript(
            "recursion by proxy",
            "const p = new Proxy({}, { get: (t, k) => p[k] }); p.x",
            "too deep"),
        new HostileScript("Java", "java.lang.System.exit(0)", "java is not defined"),
        new HostileScript("the host's own call", "java_invoke('', 'done', '[]')", "not defined"),
        new HostileScript(
            "the process", "Function('return process')().env", "process is not defined"),
        new HostileScript("files", "require('fs')", "require is not defined"),
        new HostileScript("the network", "fetch('http://127.0.0.1:1')", "fetch is not defined"),
        new HostileScript(
            "polluted prototypes",
            "Object.prototype.toJSON = () => 7; Array.prototype.map = null; room.tell('x')",
            ""),
        new HostileScript("flood", "for (;;) room.tell('x')", "more than 40"),
        new HostileScript("long text", "room.tell('x'.repeat(5000))", "4,000 characters"),
        new HostileScript("hoard", "data.all = 'x'.repeat(9000)", "8,000 characters"),
        new HostileScript(
            "entities",
            "xml.parse('<!DOCTYPE a [<!ENTITY b SYSTEM \"secret.txt\">]><a>&b;</a>')",
            "DOCTYPE"));
  }

  @Override
  public String toString() {
    return name;
  }
}
