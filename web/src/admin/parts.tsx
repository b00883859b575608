import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../shared/Icon";
import { useDesk, useReport, type Query } from "./desk";

interface TableProps<Row> {
  report: string;
  query?: Query;
  label: string;
  columns: Record<string, (row: Row) => ComponentChildren>;
  empty?: string;
}

/** A report, a page at a time. */
export function Table<Row>(props: TableProps<Row>) {
  return <Pages key={JSON.stringify([props.report, props.query])} {...props} />;
}

function Pages<Row>({
  report,
  query,
  label,
  columns,
  empty = "There is nothing here.",
}: TableProps<Row>) {
  const [cursors, setCursors] = useState<string[]>([]);
  const { folio, problem } = useReport<Row>(report, { ...query, after: cursors.at(-1) });
  if (!folio) return <p class={problem ? "problem" : "note"}>{problem ?? "Reading…"}</p>;
  const { rows, next } = folio;
  return (
    <>
      {rows.length === 0 ? (
        <p class="note">{empty}</p>
      ) : (
        <div class="table" role="group" aria-label={label} tabIndex={0}>
          <table>
            <thead>
              <tr>
                {Object.keys(columns).map((heading) => (
                  <th scope="col">{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr>
                  {Object.values(columns).map((cell) => (
                    <td>{cell(row)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {(next !== undefined || cursors.length > 0) && (
        <div class="row">
          <button
            type="button"
            disabled={cursors.length === 0}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            Previous
          </button>
          <span class="note">Page {cursors.length + 1}</span>
          <button
            type="button"
            disabled={next === undefined}
            onClick={() => setCursors([...cursors, next ?? ""])}
          >
            Next
          </button>
        </div>
      )}
    </>
  );
}

/** A box to fill in. With `options` it is a choice, and with `pattern` it keeps out what would part a command. */
export interface Blank {
  label: string;
  options?: string[];
  value?: string;
  optional?: boolean;
  pattern?: string;
  secret?: boolean;
  focused?: boolean;
}

/** No name may hold what a command takes for the end of one. */
export const NAME = "[^=;:,]+";

interface CommandProps {
  blanks: Blank[];
  submit: string;
  line: (values: string[]) => string;
  done?: (values: string[]) => void;
}

/** A form that types one command. */
export function Command({ blanks, submit, line, done }: CommandProps) {
  const { desk } = useDesk();
  const [busy, setBusy] = useState(false);

  async function run(form: HTMLFormElement) {
    const values = blanks.map((_, index) =>
      (form.elements[index] as HTMLInputElement).value.trim(),
    );
    setBusy(true);
    const outcome = await desk.run(line(values));
    setBusy(false);
    if (!outcome.done) return;
    if (blanks.every((blank) => blank.value === undefined)) form.reset();
    done?.(values);
  }

  return (
    <form
      class="command"
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void run(event.currentTarget);
      }}
    >
      {blanks.map(({ label, options, value, optional, pattern, secret, focused }) => (
        <label key={`${label} ${value ?? ""}`}>
          {label}
          {options ? (
            <select>
              {options.map((option) => (
                <option selected={option === value ? true : undefined}>{option}</option>
              ))}
            </select>
          ) : (
            <input
              type={secret ? "password" : "text"}
              defaultValue={value}
              data-focused={focused}
              required={!optional}
              pattern={pattern}
              autocomplete={secret ? "new-password" : "off"}
            />
          )}
        </label>
      ))}
      <button type="submit">{submit}</button>
    </form>
  );
}

/** A button that types one command. With `warning`, the browser asks first. */
export function Act({
  line,
  label,
  warning,
  done,
}: {
  line: string;
  label: string;
  warning?: string;
  done?: () => void;
}) {
  const { desk } = useDesk();
  async function run() {
    if ((!warning || confirm(warning)) && (await desk.run(line)).done) done?.();
  }
  return (
    <button type="button" class={warning ? "danger" : ""} onClick={() => void run()}>
      {label}
    </button>
  );
}

export function Finder({ label, find }: { label: string; find: (text: string) => void }) {
  return (
    <form
      class="command"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        find((event.currentTarget.elements[0] as HTMLInputElement).value.trim());
      }}
    >
      <label>
        {label}
        <input type="search" />
      </label>
      <button type="submit">Search</button>
    </form>
  );
}

export const opener = (label: string, open: () => void) => (
  <button type="button" class="link" onClick={open}>
    {label}
  </button>
);

interface DetailProps {
  title: string;
  close: () => void;
  focused?: boolean;
  children: ComponentChildren;
}

/** A pane beside a list, about one of its rows. Unless `focused` is false, it takes the focus and gives it back. */
export function Detail({ title, close, focused = true, children }: DetailProps) {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!focused) return;
    const before = document.activeElement as HTMLElement | null;
    (pane.current?.querySelector<HTMLElement>("[data-focused]") ?? pane.current)?.focus();
    return () => before?.focus();
  }, [focused]);
  return (
    <section class="detail" aria-label={title} tabIndex={-1} ref={pane}>
      <div class="row heading">
        <h3>{title}</h3>
        <button type="button" class="icon quiet" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      {children}
    </section>
  );
}
