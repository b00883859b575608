import { useMemo } from "preact/hooks";
import type { Span } from "../connection/protocol";
import { Portrait } from "../portraits/Portrait";
import type { TranscriptEntry } from "../state/transcript";
import { spanAttributes } from "./spanStyle";

interface Props {
  entry: TranscriptEntry;
  highlight: RegExp | undefined;
  onCommand: (line: string) => void;
}

/** What matches any of some phrases, in any case. */
export function highlightPattern(phrases: string[]): RegExp | undefined {
  const escaped = phrases.map((phrase) => phrase.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return escaped.length > 0 ? new RegExp(`(${escaped.join("|")})`, "i") : undefined;
}

/** One message. A span's text only ever becomes a text node. */
export function Message({ entry, highlight, onCommand }: Props) {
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

/** The server puts a remote speaker's network in a grey span of its own, where no player's words can be. */
function isNetworkLabel({ kind, spans }: TranscriptEntry, index: number): boolean {
  const span = spans[index];
  return (
    (kind === "channel" || kind === "private") &&
    index <= 1 &&
    span?.fg !== undefined &&
    /^\(\w+\) $/.test(span.text)
  );
}

/** Only the server can underline part of a channel's line, so a player cannot pass the rating by. */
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
    <a
      {...spanAttributes(span)}
      href="#"
      title={command}
      onClick={(click) => {
        click.preventDefault();
        onCommand(command);
      }}
    >
      {text}
    </a>
  );
}
