import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { PaneHeading } from "../shared/PaneHeading";
import { useAdmin, useReport, type ReportQuery } from "./adminClient";
import { fieldValue, Form } from "../shared/Form";

/** Stands in for a report that is still being read, or says why it could not be. */
export function ReportPlaceholder({ problem }: { problem?: string }) {
  return <p class={problem ? "problem" : "note"}>{problem ?? "Reading…"}</p>;
}

interface ReportTableProps<Row> {
  report: string;
  query?: ReportQuery;
  label: string;
  columns: Record<string, (row: Row) => ComponentChildren>;
  empty?: string;
}

/** Shows one of the server's reports as a table, a page at a time. */
export function ReportTable<Row>(props: ReportTableProps<Row>) {
  return <PagedTable key={JSON.stringify([props.report, props.query])} {...props} />;
}

function PagedTable<Row>({
  report,
  query,
  label,
  columns,
  empty = "There is nothing here.",
}: ReportTableProps<Row>) {
  const [cursors, setCursors] = useState<string[]>([]);
  const { result, problem } = useReport<Row>(report, { ...query, after: cursors.at(-1) });
  if (!result) return <ReportPlaceholder problem={problem} />;
  const { rows, next } = result;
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

/**
 * A field of a CommandForm. With `options` it is a drop-down list. `pattern` is for rejecting
 * characters that the command would read as separators.
 */
export interface CommandField {
  label: string;
  options?: string[];
  value?: string;
  optional?: boolean;
  pattern?: string;
  secret?: boolean;
  focused?: boolean;
}

/** A name may not contain the characters that commands use to separate their arguments. */
export const NAME_PATTERN = "[^=;:,]+";

interface CommandFormProps {
  fields: CommandField[];
  submit: string;
  line: (values: string[]) => string;
  done?: (values: string[]) => void;
}

/** A form that builds one command from its fields and runs it. */
export function CommandForm({ fields, submit, line, done }: CommandFormProps) {
  const { client } = useAdmin();
  const [busy, setBusy] = useState(false);

  async function run(form: HTMLFormElement) {
    const values = fields.map((_, index) => fieldValue(form, index).trim());
    setBusy(true);
    const outcome = await client.run(line(values));
    setBusy(false);
    if (!outcome.done) return;
    if (fields.every((field) => field.value === undefined)) form.reset();
    done?.(values);
  }

  return (
    <Form
      class="command"
      onSubmit={(form) => {
        if (!busy) void run(form);
      }}
    >
      {fields.map(({ label, options, value, optional, pattern, secret, focused }) => (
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
    </Form>
  );
}

/** A button that runs one command. If `warning` is given, the user must confirm it first. */
export function CommandButton({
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
  const { client } = useAdmin();
  async function run() {
    if ((!warning || confirm(warning)) && (await client.run(line)).done) done?.();
  }
  return (
    <button type="button" class={warning ? "danger" : ""} onClick={() => void run()}>
      {label}
    </button>
  );
}

export function SearchForm({ label, find }: { label: string; find: (text: string) => void }) {
  return (
    <Form class="command" role="search" onSubmit={(form) => find(fieldValue(form, 0).trim())}>
      <label>
        {label}
        <input type="search" />
      </label>
      <button type="submit">Search</button>
    </Form>
  );
}

export const linkButton = (label: string, open: () => void) => (
  <button type="button" class="link" onClick={open}>
    {label}
  </button>
);

interface DetailPaneProps {
  title: string;
  close: () => void;
  focused?: boolean;
  children: ComponentChildren;
}

/**
 * A pane beside a list, with the details of one row. Unless `focused` is false, it takes the
 * keyboard focus when it opens and restores it when it closes.
 */
export function DetailPane({ title, close, focused = true, children }: DetailPaneProps) {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!focused) return;
    const before = document.activeElement as HTMLElement | null;
    (pane.current?.querySelector<HTMLElement>("[data-focused]") ?? pane.current)?.focus();
    return () => before?.focus();
  }, [focused]);
  return (
    <section class="detail" aria-label={title} tabIndex={-1} ref={pane}>
      <PaneHeading close={close}>
        <h3>{title}</h3>
      </PaneHeading>
      {children}
    </section>
  );
}
