import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import { nonBlankLines } from "../state/preferences";
import { CommandInput } from "./CommandInput";
import { TextEditor } from "./TextEditor";
import { IconButton } from "../shared/IconButton";
import { MessageLog } from "./MessageLog";
import { highlightPattern } from "./Message";
import { TranscriptSearch } from "./TranscriptSearch";
import { PreferencesDialog } from "./PreferencesDialog";
import { ShortcutBar } from "./ShortcutBar";
import { Sidebar } from "./Sidebar";
import { SurroundingsPanels } from "./SurroundingsPanels";
import { TalkPanel } from "./TalkPanel";
import { VitalsStrip } from "./VitalsStrip";
import { SignInForm } from "./SignInForm";
import { ActionLink } from "../shared/ActionLink";
import { isStopped } from "../state/sessionState";

type SidebarName = "talk" | "surroundings";
type Overlay = SidebarName | "search" | "settings";

function useWiderThan(rem: number): boolean {
  const query = useMemo(() => matchMedia(`(min-width: ${String(rem)}rem)`), [rem]);
  const [wide, setWide] = useState(query.matches);
  useEffect(() => {
    query.onchange = () => setWide(query.matches);
    return () => (query.onchange = null);
  }, [query]);
  return wide;
}

/** The main page: the log, the input box and the sidebars, or the sign-in form before login. */
export function PlayerPage({ game, openAdmin }: { game: Game; openAdmin: () => void }) {
  const { state, preferences } = game;
  const box = useRef<HTMLInputElement>(null);
  const [overlay, setOverlay] = useState<Overlay>();
  const [byLine, setByLine] = useState(false);
  const docked = useWiderThan(60);
  const roomy = useWiderThan(84);
  const highlight = useMemo(
    () => highlightPattern(nonBlankLines(preferences.highlights)),
    [preferences.highlights],
  );
  const stopped = isStopped(state);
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

  const isOpen = (name: SidebarName) =>
    inGame &&
    (docked ? (preferences[name].open ?? (name === "surroundings" || roomy)) : overlay === name);
  const close = () => setOverlay(undefined);

  function toggle(name: SidebarName) {
    if (docked) game.setPreferences({ [name]: { ...preferences[name], open: !isOpen(name) } });
    else setOverlay(name);
  }

  const side = (name: SidebarName) => ({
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
          <ActionLink href="/admin" onClick={openAdmin}>
            Admin
          </ActionLink>
        )}
        {inGame && (
          <>
            <IconButton
              icon="talk"
              label={unread > 0 ? `Talk, ${String(unread)} unread` : "Talk"}
              title="Talk"
              aria-expanded={isOpen("talk")}
              onClick={() => toggle("talk")}
            >
              {unread > 0 && <span class="count">{unread}</span>}
            </IconButton>
            <IconButton
              icon="surroundings"
              label="Surroundings"
              title="Surroundings"
              aria-expanded={isOpen("surroundings")}
              onClick={() => toggle("surroundings")}
            />
            <IconButton
              icon="search"
              label="Search and save"
              title="Search and save"
              aria-expanded={overlay === "search"}
              onClick={() => setOverlay(overlay === "search" ? undefined : "search")}
            />
          </>
        )}
        <IconButton
          icon="settings"
          label="Settings"
          title="Settings"
          onClick={() => setOverlay("settings")}
        />
      </header>
      <div class="columns">
        <main key="main" class={inGame ? "" : "outside"}>
          <div class="stage">
            <MessageLog
              transcript={game.transcript}
              from={inGame || stopped ? 0 : game.greeted}
              highlight={highlight}
              onCommand={click}
            />
            {!inGame && !stopped && <SignInForm game={game} />}
            {overlay === "search" && (
              <TranscriptSearch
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
              <TextEditor game={game} editByLine={() => setByLine(true)} />
            ) : (
              <>
                {state.room && state.vitals && (
                  <VitalsStrip vitals={state.vitals} target={state.target} onCommand={click} />
                )}
                {state.room && (
                  <ShortcutBar room={state.room} buttons={preferences.buttons} onCommand={click} />
                )}
                <CommandInput game={game} box={box} />
              </>
            )}
          </div>
        </main>
        {isOpen("surroundings") && (
          <Sidebar key="surroundings" label="Surroundings" edge="right" {...side("surroundings")}>
            <SurroundingsPanels game={game} onSent={docked ? refocus : close} />
          </Sidebar>
        )}
        {isOpen("talk") && (
          <Sidebar key="talk" label="Talk" edge="left" {...side("talk")}>
            <TalkPanel game={game} highlight={highlight} />
          </Sidebar>
        )}
      </div>
      {overlay === "settings" && <PreferencesDialog game={game} close={close} />}
    </div>
  );
}
