import { useMemo } from "preact/hooks";
import type { Span } from "../connection/protocol";
import { Portrait } from "../portraits/Portrait";
import type { TranscriptEntry } from "../state/transcript";
import { spanAttributes } from "./spanStyle";
import { ActionLink } from "../shared/ActionLink";

interface Props {
  entry: TranscriptEntry;
  highlight: RegExp | undefined;
  onCommand: (line: string) => void;
}

/** A pattern that matches any of the phrases literally, ignoring case. */
export function highlightPattern(phrases: string[]): RegExp | undefined {
  const escaped = phrases.map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return escaped.length > 0 ? new RegExp(`(${escaped.join("|")})`, "i") : undefined;
}

export function Messages({
  entries,
  ...shared
}: Omit<Props, "entry"> & { entries: TranscriptEntry[] }) {
  return (
    <>
      {entries.map((entry) => (
        <Message key={entry.id} entry={entry} {...shared} />
      ))}
    </>
  );
}

/** One message. A span's text is rendered only as text nodes, so it cannot inject HTML. */
function Message({ entry, highlight, onCommand }: Props) {
  return useMemo(
    () => (
      <p data-kind={entry.kind}>
        {entry.portrait && <Portrait of={entry.portrait} />}
        {entry.spans.map((span, index) =>
          isNetworkLabel(entry, index) ? (
            <>
              <span class="network">{span.text.trim().slice(1, -1)}</span>{" "}
            </>
          ) : isGif(entry, span) ? (
            <a href={span.text} target="_blank" rel="noreferrer">
              open it
              <img
                class="gif"
                src={span.text}
                alt=""
                loading="lazy"
                onError={({ currentTarget }) => currentTarget.remove()}
                referrerpolicy="no-referrer"
              />
            </a>
          ) : (
            styled(span, highlight, onCommand)
          ),
        )}
      </p>
    ),
    [entry, highlight, onCommand],
  );
}

/**
 * Whether a span names the network of a speaker from outside the game. The server puts that name in
 * a grey span of its own, at a position that a player's words cannot take, so it cannot be forged.
 */
function isNetworkLabel({ kind, spans }: TranscriptEntry, index: number): boolean {
  const span = spans[index];
  return (
    (kind === "channel" || kind === "private") &&
    index <= 1 &&
    span?.fg !== undefined &&
    /^\(\w+\) $/.test(span.text)
  );
}

/**
 * Whether a span is the address of a GIF that the server found. Only the server can underline part
 * of a channel message, so a player cannot get round the GIF rating limit by pasting an address.
 */
function isGif({ kind }: TranscriptEntry, { text, underline }: Span): boolean {
  return kind === "channel" && !!underline && /^https:\/\/\w+\.giphy\.com\/\S+$/.test(text);
}

function styled(span: Span, highlight: RegExp | undefined, onCommand: Props["onCommand"]) {
  const { command } = span;
  const text = highlight
    ? span.text.split(highlight).map((part, index) => (index % 2 ? <mark>{part}</mark> : part))
    : span.text;
  if (command === undefined) return <span {...spanAttributes(span)}>{text}</span>;
  return (
    <ActionLink
      {...spanAttributes(span)}
      href="#"
      title={command}
      onClick={() => onCommand(command)}
    >
      {text}
    </ActionLink>
  );
}
