// What every script finds before its first line. worlds/scripts.d.ts describes it.
// Nothing here is a guard: a script can change any of it, and the game checks each call.
(() => {
  "use strict";

  /** @typedef {Record<string, unknown>} Bag */
  /** @typedef {(event: Bag, ...rest: unknown[]) => unknown} Handler */

  const globals = /** @type {Bag} */ (globalThis);
  const invoke = /** @type {(module: string, name: string, json: string) => string} */ (
    globals.java_invoke
  );
  const { parse, stringify } = JSON;
  for (const name of ["java_invoke", "plugin", "Javy", "console"]) {
    Reflect.deleteProperty(globals, name);
  }

  /** @type {Map<string, Handler[]>} */
  const handlers = new Map();
  /** @type {Map<unknown, Thing>} */
  const things = new Map();
  /** @type {{ json: string, value: Bag } | undefined} */
  let stored;

  /**
   * Turns handles into things. A reviver would be called for every string too, and calls are dear.
   * @type {(value: Bag) => unknown}
   */
  function revive(value) {
    if (value.$thing) {
      if (!things.has(value.$thing)) things.set(value.$thing, new Thing(value));
      return things.get(value.$thing);
    }
    for (const key of Object.keys(value)) {
      const part = value[key];
      if (part && typeof part === "object") value[key] = revive(/** @type {Bag} */ (part));
    }
    return value;
  }

  /** @type {(name: string, ...rest: unknown[]) => unknown} */
  function game(name, ...rest) {
    const json = invoke("", name, stringify(rest));
    const { error, value } = parse(json);
    if (error) throw new Error(error);
    return value && typeof value === "object" ? revive(value) : (value ?? undefined);
  }

  /** Joined to a string it gives its name, and in markup its name with its article. */
  class Thing {
    /** @param {Bag} known */
    constructor({ $thing, kind, name }) {
      this.id = $thing;
      this.kind = kind;
      this.name = name;
      Object.freeze(this);
    }
    toJSON() {
      return { $thing: this.id, kind: this.kind, name: this.name };
    }
    toString() {
      return this.name;
    }
    get contents() {
      return /** @type {Thing[]} */ (game("find.contents", this));
    }
    get holder() {
      return /** @type {Thing | undefined} */ (game("find.holder", this));
    }
    /** @returns {Thing[]} */
    get holders() {
      const holder = this.holder;
      return holder ? [holder, ...holder.holders] : [];
    }
    get players() {
      return this.contents.filter(({ kind }) => kind === "player");
    }
    get npcs() {
      return this.contents.filter(({ kind }) => kind === "npc");
    }
    get items() {
      return this.contents.filter(({ kind }) => kind === "item");
    }
    /** @param {Thing} other */
    contains(other) {
      return other.holders.includes(this);
    }
    /** @type {(name: string, value: unknown) => void} */
    set(name, value) {
      if (/[/=]/.test(name)) throw new Error("An attribute's name has no / and no =.");
      const text = typeof value === "string" ? `"${value}"` : stringify(value ?? undefined);
      game("do.actOn", this, `set ${roleOf(this)}/${name} = ${text ?? ""}`);
    }
    reveal() {
      game(
        "do.actOn",
        this,
        `reveal ${this.kind === "exit" || this.kind === "detail" ? this.name : this.id}`,
      );
    }
    /** @type {(name: string, ...rest: unknown[]) => unknown} */
    call(name, ...rest) {
      return visiting(() => game("link.call", this, name, true, rest));
    }
    /** @type {(name: string, ...rest: unknown[]) => unknown} */
    tryCall(name, ...rest) {
      return visiting(() => game("link.call", this, name, false, rest));
    }
  }

  /** @param {Thing} thing */
  const roleOf = (thing) => (thing.kind === "player" ? "actor" : "this");

  /** @type {(name: string, call: string, ...more: unknown[]) => void} */
  function method(name, call, ...more) {
    Object.defineProperty(Thing.prototype, name, {
      /**
       * @this {Thing}
       * @param {unknown[]} rest
       */
      value(...rest) {
        return game(call, { $thing: this.id }, ...more, ...rest);
      },
    });
  }

  for (const name of ["exists", "room", "exits", "to", "prototype", "count", "state"]) {
    Object.defineProperty(Thing.prototype, name, {
      get() {
        return game(`find.${name}`, { $thing: this.id });
      },
    });
  }
  for (const name of ["find", "copies", "isA", "attr", "hasTag", "some", "passes"])
    method(name, `find.${name}`);
  for (const name of ["tell", "spawn", "moveTo", "destroy"]) method(name, `do.${name}`);
  for (const name of ["open", "close", "lock", "unlock"]) method(name, "do.actOn", `${name} this`);
  method("do", "do.type");
  method("act", "do.actOn");
  method("send", "link.send");

  function save() {
    if (!stored) return;
    const json = stringify(stored.value);
    if (json !== stored.json) game("link.save", json);
    stored.json = json;
  }

  function load() {
    const json = /** @type {string} */ (game("link.load"));
    stored ??= { json: "{}", value: {} };
    if (json !== stored.json) {
      for (const key of Object.keys(stored.value)) Reflect.deleteProperty(stored.value, key);
      Object.assign(stored.value, revive(parse(json)));
      stored.json = stringify(stored.value);
    }
    return stored.value;
  }

  /**
   * The other script may call this one, which must then find its data as it is now.
   * @param {() => unknown} call
   */
  function visiting(call) {
    save();
    const result = call();
    if (stored) load();
    return result;
  }

  /** @type {(hook: string, handler: Handler) => void} */
  function declare(hook, handler) {
    if (typeof handler !== "function")
      throw new TypeError(`The handler of ${hook} is not a function.`);
    handlers.set(hook, [...(handlers.get(hook) ?? []), handler]);
  }

  /** @type {(call: string) => (...rest: unknown[]) => unknown} */
  const passing =
    (call) =>
    (...rest) =>
      game(call, ...rest);

  for (const kind of ["on", "veto", "command", "define"]) {
    /** @type {(name: string, handler: Handler) => void} */
    globals[kind] = (name, handler) => declare(`${kind} ${name}`, handler);
  }
  Object.assign(globals, {
    /** @param {Handler} handler */
    describe: (handler) => declare("describe", handler),
    /** @type {(parts: string[], ...values: unknown[]) => Bag} */
    markup: (parts, ...values) => {
      if (!Array.isArray(parts)) throw new TypeError("markup goes before a template: markup`…`");
      return {
        $markup: parts,
        values,
        toString() {
          throw new TypeError("markup cannot be joined to a string. Put it all in one template.");
        },
      };
    },
    /** @param {unknown[]} values */
    log: (...values) =>
      game(
        "log",
        values
          .map((each) =>
            typeof each === "string" || each instanceof Thing || each instanceof Error
              ? each
              : stringify(each),
          )
          .join(" "),
      ),
    refuse: (reason = "You cannot do that.") => game("refuse", reason),
    act: passing("do.act"),
    test: passing("find.test"),
    findRoom: passing("find.place"),
    findOriginal: passing("find.original"),
    findCopies: passing("find.everywhere"),
    after: passing("link.after"),
    cancel: passing("link.cancel"),
    xml: { parse: passing("xml.parse"), write: passing("xml.write") },
    plugins: new Proxy(
      {},
      {
        get:
          (_, name) =>
          (argument = {}) =>
            game("link.plugin", name, argument),
      },
    ),
  });
  Object.defineProperties(globals, {
    self: { get: passing("find.self") },
    room: { get: passing("find.here") },
    time: { get: passing("find.time") },
    data: {
      get: () => stored?.value ?? load(),
      set: () => {
        throw new TypeError("Change the properties of data, not data itself.");
      },
    },
    __handle: {
      value() {
        const job = /** @type {[string, Bag, unknown[]] | undefined} */ (game("job"));
        if (!job) return game("done", [...handlers.keys()]);
        const [hook, event, rest] = job;
        let result;
        for (const handler of handlers.get(hook) ?? []) result = handler(event, ...rest);
        if (result instanceof Promise)
          throw new TypeError("A handler cannot be async. Use after().");
        save();
        return game("done", hook.startsWith("on ") ? null : result);
      },
    },
  });
  Math.random = /** @type {() => number} */ (passing("find.random"));
})();
