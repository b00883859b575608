import { useEffect, useRef, useState } from "preact/hooks";
import type { Game } from "../state/game";
import type { Preferences } from "../state/preferences";
import { PaneHeading } from "../shared/PaneHeading";

const THEMES: [Preferences["theme"], string][] = [
  ["auto", "Auto"],
  ["light", "Light"],
  ["dark", "Dark"],
  ["contrast", "High contrast"],
];

/** The Settings dialog. Each change applies at once, and is kept in this browser. */
export function PreferencesDialog({ game, close }: { game: Game; close: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [denied, setDenied] = useState(false);
  const { preferences } = game;
  useEffect(() => dialog.current?.showModal(), []);

  async function notify(wanted: boolean) {
    const granted =
      wanted && "Notification" in window && (await Notification.requestPermission()) === "granted";
    setDenied(wanted && !granted);
    game.setPreferences({ notifications: granted });
  }

  const check = (label: string, checked: boolean, set: (on: boolean) => void) => (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => set(event.currentTarget.checked)}
      />
      {label}
    </label>
  );

  const lines = (label: string, hint: string, key: "buttons" | "highlights") => (
    <label>
      {label} <span class="note">{hint}</span>
      <textarea
        rows={4}
        spellcheck={false}
        value={preferences[key]}
        onInput={(event) => game.setPreferences({ [key]: event.currentTarget.value })}
      />
    </label>
  );

  return (
    <dialog ref={dialog} class="sheet" aria-label="Settings" onClose={close}>
      <PaneHeading close={() => dialog.current?.close()}>
        <h2>Settings</h2>
      </PaneHeading>
      <div class="segments" role="group" aria-label="Theme">
        {THEMES.map(([theme, label]) => (
          <button
            type="button"
            aria-pressed={preferences.theme === theme}
            onClick={() => game.setPreferences({ theme })}
          >
            {label}
          </button>
        ))}
      </div>
      <label>
        Text size
        <input
          type="range"
          min={13}
          max={28}
          value={preferences.size}
          onInput={(event) => game.setPreferences({ size: event.currentTarget.valueAsNumber })}
        />
      </label>
      {check("Play the sounds of rooms", preferences.sounds, (sounds) =>
        game.setPreferences({ sounds }),
      )}
      {check(
        "Notify me of pages while I am elsewhere",
        preferences.notifications,
        (on) => void notify(on),
      )}
      {denied && (
        <p role="alert" class="problem">
          This browser does not allow notifications from the game.
        </p>
      )}
      {check("Walk with the number pad", preferences.numberPad, (numberPad) =>
        game.setPreferences({ numberPad }),
      )}
      {lines("Buttons", "One a line: label = command", "buttons")}
      {lines("Highlights", "A word or a phrase on each line", "highlights")}
    </dialog>
  );
}
