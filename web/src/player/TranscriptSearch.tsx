import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { IconButton } from "../shared/IconButton";
import { highlightPattern, Messages } from "./Message";

const MOST_FOUND = 200;

/** An overlay on the log, for searching the transcript or saving it as a file. */
export function TranscriptSearch({ game, close }: { game: Game; close: () => void }) {
  const [text, setText] = useState("");
  const box = useRef<HTMLInputElement>(null);
  const found = useMemo(
    () => (text.trim() ? game.transcript.find(text, MOST_FOUND).reverse() : []),
    [game, text],
  );
  const highlight = useMemo(() => highlightPattern([text]), [text]);
  useEffect(() => box.current?.focus(), []);

  function save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(
      new Blob([game.transcript.text()], { type: "text/plain;charset=utf-8" }),
    );
    link.download = `${game.state.game} ${new Date().toISOString().slice(0, 10)}.txt`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  return (
    <section
      class="search"
      aria-label="Search"
      onKeyDown={(key) => {
        if (key.key === "Escape") close();
      }}
    >
      <div class="row">
        <input
          ref={box}
          type="search"
          aria-label="Search the log"
          placeholder="Search the log"
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button type="button" onClick={save}>
          Save transcript
        </button>
        <IconButton icon="close" class="icon" label="Close search" onClick={close} />
      </div>
      <p class="note" aria-live="polite">
        {text.trim() &&
          (found.length === MOST_FOUND
            ? `The latest ${String(MOST_FOUND)}, newest first.`
            : `${String(found.length)} found, newest first.`)}
      </p>
      <div class="prose found" tabIndex={0} role="group" aria-label="Found">
        <Messages entries={found} highlight={highlight} onCommand={game.click} />
      </div>
    </section>
  );
}
