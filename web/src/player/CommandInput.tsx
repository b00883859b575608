import type { RefObject } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { mayHoldPassword } from "../state/passwords";
import { splitCommands, completions } from "../state/commandLine";
import { IconButton } from "../shared/IconButton";
import { Form } from "../shared/Form";

const NUMBER_PAD: Record<string, string | undefined> = {
  Numpad8: "north",
  Numpad9: "northeast",
  Numpad6: "east",
  Numpad3: "southeast",
  Numpad2: "south",
  Numpad1: "southwest",
  Numpad4: "west",
  Numpad7: "northwest",
  Numpad5: "look",
  NumpadSubtract: "up",
  NumpadAdd: "down",
};

/**
 * The keyCode of a key that an input method (IME) handles. Safari clears `isComposing` before it
 * reports the key that ends a composition, so only this code identifies that key.
 */
const IME_KEY = 229;

interface Props {
  game: Game;
  box: RefObject<HTMLInputElement>;
}

/** The input box. It is a real form, so that a phone's keyboard can send it. */
export function CommandInput({ game, box }: Props) {
  const { state, history } = game;
  const [pasted, setPasted] = useState<string[]>([]);
  const offered = useRef<string[]>([]);
  const secret = state.prompt?.secret ?? false;

  function put(text: string) {
    if (!box.current) return;
    box.current.value = text;
    box.current.focus();
  }

  function submit() {
    const line = box.current?.value ?? "";
    if (pasted.length > 0 && line === "") {
      sendPasted();
      return;
    }
    const now = game.state;
    const taken = (line.trim() !== "" || now.prompt) && game.type(splitCommands(now, line));
    if (taken && mayHoldPassword(now, line)) history.rewind();
    else if (taken) history.add(line);
    put(taken ? "" : line);
  }

  function sendPasted() {
    if (game.type(pasted)) setPasted([]);
    put("");
  }

  function recall(by: -1 | 1) {
    if (!secret) put(history.step(by, box.current?.value ?? ""));
  }

  /**
   * Puts the next completion in the box. Returns false if there is none, so that Tab can move the
   * focus as usual.
   */
  function complete(): boolean {
    const line = box.current?.value ?? "";
    const at = offered.current.indexOf(line);
    if (at < 0) offered.current = secret ? [] : completions(state, line);
    const next = offered.current[(at + 1) % offered.current.length];
    if (next !== undefined) put(next);
    return next !== undefined && next !== line;
  }

  function pressed(key: KeyboardEvent) {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells this key apart.
    if (key.isComposing || key.keyCode === IME_KEY || key.altKey || key.ctrlKey || key.metaKey)
      return;
    const walk =
      game.preferences.numberPad &&
      state.room &&
      !state.prompt &&
      box.current?.value === "" &&
      NUMBER_PAD[key.code];
    if (walk) game.type([walk]);
    else if (key.key === "ArrowUp" || key.key === "ArrowDown")
      recall(key.key === "ArrowUp" ? -1 : 1);
    else if (key.key !== "Tab" || key.shiftKey || !complete()) return;
    key.preventDefault();
  }

  function paste(event: ClipboardEvent) {
    const input = box.current;
    const text = event.clipboardData?.getData("text").replace(/[\r\n]+$/, "") ?? "";
    if (!input || secret || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    const whole =
      input.value.slice(0, input.selectionStart ?? 0) +
      text +
      input.value.slice(input.selectionEnd ?? 0);
    setPasted(whole.split(/\r\n?|\n/).filter((line) => line.trim() !== "" || state.prompt));
    put("");
  }

  return (
    <>
      {pasted.length > 0 && (
        <div class="row pasted" role="alert">
          <span>
            {pasted.length} lines are pasted, beginning “
            {mayHoldPassword(state, pasted[0] ?? "") ? "…" : pasted[0]}”
          </span>
          <button type="button" onClick={sendPasted}>
            Send them
          </button>
          <button
            type="button"
            onClick={() => {
              setPasted([]);
              put("");
            }}
          >
            Discard
          </button>
        </div>
      )}
      <Form class="row composer" onSubmit={submit}>
        <label for="line" class={state.prompt ? "prompt" : "unseen"}>
          {state.prompt?.text ?? "Command"}
        </label>
        <input
          id="line"
          ref={box}
          type={secret ? "password" : "text"}
          placeholder={
            state.prompt ? "" : state.character ? "What do you do?" : "Or type your name, or help"
          }
          autocomplete="off"
          autocapitalize="none"
          autocorrect="off"
          spellcheck={false}
          enterkeyhint="send"
          onKeyDown={pressed}
          onPaste={paste}
        />
        {!state.prompt && state.character && (
          <>
            <IconButton icon="complete" class="icon touch" label="Complete" onClick={complete} />
            <IconButton
              icon="previous"
              class="icon touch"
              label="Previous command"
              onClick={() => recall(-1)}
            />
          </>
        )}
        <IconButton icon="send" type="submit" class="icon primary" label="Send" />
      </Form>
    </>
  );
}
