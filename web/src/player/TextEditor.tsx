import { useEffect, useRef, useState } from "preact/hooks";
import { findRefusal, type ServerEvent } from "../connection/protocol";
import type { Game } from "../state/game";

/**
 * The characters of text sent in one line. Even if JSON escapes every one of them, the line stays
 * within the server's limit of 4,000.
 */
const PIECE = 1900;

const isRefusal = (reply: ServerEvent[] | undefined) => !reply || findRefusal(reply) !== undefined;

/** A text area in place of the input box, while the game's editor is open. */
export function TextEditor({ game, editByLine }: { game: Game; editByLine: () => void }) {
  const area = useRef<HTMLTextAreaElement>(null);
  const [busy, setBusy] = useState(true);

  useEffect(() => {
    void game.connection.request(">>get").then((reply) => {
      const pieces = (reply ?? []).flatMap((event) =>
        event.type === "data" && event.name === "draft" ? [event.value as string] : [],
      );
      if (area.current) area.current.value = pieces.join("");
      area.current?.focus();
      setBusy(false);
    });
  }, [game]);

  /** Sends the text to the game's editor in pieces, and calls `then` only if all are accepted. */
  async function store(then: () => void) {
    setBusy(true);
    const characters = Array.from(
      (area.current?.value ?? "").replace(/\t/g, "    ").replace(/[^\P{Cc}\n]/gu, ""),
    );
    let reply: ServerEvent[] | undefined = [];
    for (let at = 0; (at === 0 || at < characters.length) && !isRefusal(reply); at += PIECE) {
      reply = await game.connection.request(
        `>>${at === 0 ? "set" : "add"} ${JSON.stringify(characters.slice(at, at + PIECE).join(""))}`,
      );
    }
    setBusy(false);
    if (isRefusal(reply)) game.show(reply);
    else then();
  }

  const finish = (line: string) =>
    void game.connection.request(line).then((reply) => game.show(reply));
  const save = () => void store(() => finish("."));

  return (
    <div class="editor">
      <textarea
        ref={area}
        aria-label="Your text"
        rows={8}
        readOnly={busy}
        onKeyDown={(key) => {
          if (key.key === "Enter" && (key.ctrlKey || key.metaKey) && !busy) save();
        }}
      />
      <div class="row">
        <button type="button" class="primary" disabled={busy} onClick={save}>
          Save
        </button>
        <button type="button" disabled={busy} onClick={() => finish(">Q")}>
          Give up
        </button>
        <button type="button" class="quiet" disabled={busy} onClick={() => void store(editByLine)}>
          Edit line by line
        </button>
      </div>
    </div>
  );
}
