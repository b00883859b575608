import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { PRIVATE_TAB_ID } from "../state/talkTabs";
import { Messages } from "./Message";
import { fieldValue, Form } from "../shared/Form";

/** A tab for each channel that a message has arrived on, and one for private messages. */
export function TalkPanel({ game, highlight }: { game: Game; highlight: RegExp | undefined }) {
  const { tabs } = game.talk;
  const [chosen, choose] = useState<string>();
  const tab = tabs.find((each) => each.id === chosen) ?? tabs[0];
  const lines = useRef<HTMLDivElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    if (following.current) lines.current?.scrollTo({ top: lines.current.scrollHeight });
    if (!tab) return;
    // Select the visible tab once it has messages, so that a newly opened tab does not replace it.
    if (tab.entries.length > 0) choose(tab.id);
    if (tab.unread > 0 && !document.hidden) {
      tab.unread = 0;
      game.changed();
    }
  });

  if (!tab) return null;

  function open(id: string) {
    following.current = true;
    choose(id);
  }

  function move(key: KeyboardEvent, index: number) {
    const next =
      (index + (key.key === "ArrowRight" ? 1 : key.key === "ArrowLeft" ? -1 : 0) + tabs.length) %
      tabs.length;
    if (next === index) return;
    open(tabs[next]?.id ?? PRIVATE_TAB_ID);
    document.getElementById(`tab-${String(next)}`)?.focus();
  }

  function say(form: HTMLFormElement) {
    const words = fieldValue(form, "words");
    if (!tab || words.trim() === "" || game.state.prompt) return;
    if (
      game.type([tab.id === PRIVATE_TAB_ID ? `reply ${words}` : `channel ${tab.name} = ${words}`])
    )
      form.reset();
  }

  const label = tab.id === PRIVATE_TAB_ID ? "Reply to the last page" : `Say on ${tab.name}`;
  return (
    <div class="talk">
      <div role="tablist" aria-label="Channels">
        {tabs.map((each, index) => (
          <button
            key={each.id}
            id={`tab-${String(index)}`}
            type="button"
            role="tab"
            aria-selected={each === tab}
            tabIndex={each === tab ? 0 : -1}
            onClick={() => open(each.id)}
            onKeyDown={(key) => move(key, index)}
          >
            {each.name}
            {each.unread > 0 && (
              <span class="count">
                {each.unread}
                <span class="unseen"> unread</span>
              </span>
            )}
          </button>
        ))}
      </div>
      <div
        class="prose"
        role="tabpanel"
        aria-label={tab.name}
        tabIndex={0}
        ref={lines}
        onScroll={({ currentTarget: box }) =>
          (following.current = box.scrollHeight - box.scrollTop - box.clientHeight < 48)
        }
      >
        <Messages entries={tab.entries} highlight={highlight} onCommand={game.click} />
        {tab.entries.length === 0 && (
          <p class="note">
            Pages and whispers gather here, and each channel gets a tab once someone speaks on it.
            Try: public Hello!
          </p>
        )}
      </div>
      <Form class="row" onSubmit={say}>
        <input
          name="words"
          aria-label={label}
          placeholder={label}
          autocomplete="off"
          enterkeyhint="send"
        />
      </Form>
    </div>
  );
}
