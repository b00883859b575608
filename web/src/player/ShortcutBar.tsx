import { nonBlankLines } from "../state/preferences";
import type { Room } from "../state/sessionState";

interface Props {
  room: Room;
  buttons: string;
  onCommand: (line: string) => void;
}

/**
 * Buttons for the room's exits and the player's own shortcuts, placed where a thumb can reach them.
 */
export function ShortcutBar({ room, buttons, onCommand }: Props) {
  const button = (label: string, kind: string, command: string) => (
    <button type="button" class={kind} onClick={() => onCommand(command)}>
      {label}
    </button>
  );
  return (
    <nav class="shortcuts" aria-label="Exits and shortcuts">
      {room.exits.map((exit) => button(exit, "exit", `go ${exit}`))}
      {room.entrances?.map((way) => button(way, "exit", `enter ${way}`))}
      <span class="gap" />
      {nonBlankLines(buttons).map((line) => {
        const [, label = line, command = line] = /^(.+?) *= *(.+)$/.exec(line) ?? [];
        return button(label, "quiet", command);
      })}
    </nav>
  );
}
