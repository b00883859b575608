import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { nonBlankLines } from "../state/preferences";
import { Composer } from "./Composer";
import { Editor } from "./Editor";
import { Icon } from "./Icon";
import { Log } from "./Log";
import { marking } from "./Message";
import { Search } from "./Search";
import { Settings } from "./Settings";
import { Shortcuts } from "./Shortcuts";
import { Side } from "./Side";
import { Surroundings } from "./Surroundings";
import { TalkPanel } from "./TalkPanel";
import { VitalsStrip } from "./Vitals";
import { Welcome } from "./Welcome";

type SideName = "talk" | "surroundings";
type Overlay = SideName | "search" | "settings";

function useWiderThan(rem: number): boolean {
  const query = useMemo(() => matchMedia(`(min-width: ${String(rem)}rem)`), [rem]);
  const [wide, setWide] = useState(query.matches);
  useEffect(() => {
    query.onchange = () => setWide(query.matches);
    return () => (query.onchange = null);
  }, [query]);
  return wide;
}

/** The page of someone who plays, or is about to. */
export function Player({ game, openAdmin }: { game: Game; openAdmin: () => void }) {
  const { state, preferences } = game;
  const box = useRef<HTMLInputElement>(null);
  const [overlay, setOverlay] = useState<Overlay>();
  const [byLine, setByLine] = useState(false);
  const docked = useWiderThan(60);
  const roomy = useWiderThan(84);
  const marked = useMemo(
    () => marking(nonBlankLines(preferences.highlights)),
    [preferences.highlights],
  );
  const stopped = state.status === "ended" || state.status === "superseded";
  const inGame = state.character !== undefined;
  const editing = state.prompt?.editor === true;
  const unread = game.talk.unread();

  const refocus = useCallback(() => {
    if (matchMedia("(pointer: fine)").matches) box.current?.focus();
  }, []);
  const click = useCallback(
    (line: string) => {
      game.click(line);
      refocus();
    },
    [game, refocus],
  );

  useEffect(() => {
    if (!editing) setByLine(false);
  }, [editing]);
  useEffect(refocus, [inGame, stopped, editing, byLine, refocus]);

  const isOpen = (name: SideName) =>
    inGame &&
    (docked ? (preferences[name].open ?? (name === "surroundings" || roomy)) : overlay === name);
  const close = () => setOverlay(undefined);

  function toggle(name: SideName) {
    if (docked) game.setPreferences({ [name]: { ...preferences[name], open: !isOpen(name) } });
    else setOverlay(name);
  }

  const side = (name: SideName) => ({
    width: docked ? preferences[name].width : undefined,
    resize: (width: number) => game.setPreferences({ [name]: { ...preferences[name], width } }),
    close,
  });

  return (
    <div class="page">
      <header>
        <h1>{state.game}</h1>
        <span class="where">{state.room?.name}</span>
        <span role="status">
          {state.status === "connecting" && <span class="connecting">Connecting…</span>}
        </span>
        {inGame && (
          <span class="character" data-status={state.status}>
            {state.character}
          </span>
        )}
        {state.words && !/Player|Helper/.test(state.words.rank) && (
          <a
            href="/admin"
            onClick={(event) => {
              event.preventDefault();
              openAdmin();
            }}
          >
            Admin
          </a>
        )}
        {inGame && (
          <>
            <button
              type="button"
              class="icon quiet"
              aria-label={unread > 0 ? `Talk, ${String(unread)} unread` : "Talk"}
              title="Talk"
              aria-expanded={isOpen("talk")}
              onClick={() => toggle("talk")}
            >
              <Icon name="talk" />
              {unread > 0 && <span class="count">{unread}</span>}
            </button>
            <button
              type="button"
              class="icon quiet"
              aria-label="Surroundings"
              title="Surroundings"
              aria-expanded={isOpen("surroundings")}
              onClick={() => toggle("surroundings")}
            >
              <Icon name="surroundings" />
            </button>
            <button
              type="button"
              class="icon quiet"
              aria-label="Search and save"
              title="Search and save"
              aria-expanded={overlay === "search"}
              onClick={() => setOverlay(overlay === "search" ? undefined : "search")}
            >
              <Icon name="search" />
            </button>
          </>
        )}
        <button
          type="button"
          class="icon quiet"
          aria-label="Settings"
          title="Settings"
          onClick={() => setOverlay("settings")}
        >
          <Icon name="settings" />
        </button>
      </header>
      <div class="columns">
        <main key="main" class={inGame ? "" : "outside"}>
          <div class="stage">
            <Log
              transcript={game.transcript}
              from={inGame || stopped ? 0 : game.greeted}
              marked={marked}
              onCommand={click}
            />
            {!inGame && !stopped && <Welcome game={game} />}
            {overlay === "search" && (
              <Search
                game={game}
                close={() => {
                  close();
                  refocus();
                }}
              />
            )}
          </div>
          <div class="controls">
            {stopped ? (
              <button type="button" class="primary" onClick={() => game.connection.start()}>
                {state.status === "ended" ? "Play again" : "Continue here"}
              </button>
            ) : editing && !byLine ? (
              <Editor game={game} useLines={() => setByLine(true)} />
            ) : (
              <>
                {state.room && state.vitals && (
                  <VitalsStrip vitals={state.vitals} target={state.target} onCommand={click} />
                )}
                {state.room && (
                  <Shortcuts room={state.room} buttons={preferences.buttons} onCommand={click} />
                )}
                <Composer game={game} box={box} />
              </>
            )}
          </div>
        </main>
        {isOpen("surroundings") && (
          <Side key="surroundings" label="Surroundings" edge="right" {...side("surroundings")}>
            <Surroundings game={game} acted={docked ? refocus : close} />
          </Side>
        )}
        {isOpen("talk") && (
          <Side key="talk" label="Talk" edge="left" {...side("talk")}>
            <TalkPanel game={game} marked={marked} />
          </Side>
        )}
      </div>
      {overlay === "settings" && <Settings game={game} close={close} />}
    </div>
  );
}
