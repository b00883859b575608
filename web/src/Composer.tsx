import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { History } from "./history";
import { isSecret, type View } from "./view";

interface Props {
  view: View;
  box: RefObject<HTMLInputElement>;
  /** Returns whether the line was taken. */
  onLine: (line: string) => boolean;
}

/** The input box. It is a real form, so that a phone's keyboard can send it. */
export function Composer({ view, box, onLine }: Props) {
  const [history] = useState(() => new History());
  const secret = view.prompt?.secret ?? false;

  function submit(event: Event) {
    event.preventDefault();
    if (!box.current) return;
    const line = box.current.value;
    if ((line.trim() !== "" || view.prompt) && onLine(line)) {
      if (isSecret(view, line)) history.rewind();
      else history.add(line);
      box.current.value = "";
    }
    box.current.focus();
  }

  function recall(by: -1 | 1) {
    if (!box.current || secret) return;
    box.current.value = history.step(by, box.current.value);
    box.current.focus();
  }

  return (
    <form class="composer" onSubmit={submit}>
      <label for="line" class={view.prompt ? "prompt" : "unseen"}>
        {view.prompt?.text ?? "Command"}
      </label>
      <input
        id="line"
        ref={box}
        type={secret ? "password" : "text"}
        placeholder={view.prompt ? "" : view.character ? "What do you do?" : "Your name"}
        autocomplete="off"
        autocapitalize="none"
        autocorrect="off"
        spellcheck={false}
        enterkeyhint="send"
        onKeyDown={(key) => {
          if (!key.isComposing && (key.key === "ArrowUp" || key.key === "ArrowDown")) {
            key.preventDefault();
            recall(key.key === "ArrowUp" ? -1 : 1);
          }
        }}
      />
      {!view.prompt && (
        <button
          type="button"
          class="recall"
          aria-label="Previous command"
          onClick={() => recall(-1)}
        >
          ↑
        </button>
      )}
      <button type="submit" class="primary">
        Send
      </button>
    </form>
  );
}
