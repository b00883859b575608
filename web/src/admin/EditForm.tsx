import { useState } from "preact/hooks";
import { useAdmin, useReport, type AdminClient, type CommandOutcome } from "./adminClient";
import { Form } from "../shared/Form";
import { ReportPlaceholder } from "./controls";

interface EditFormField {
  key: string;
  help: string;
  control: "flag" | "choice" | "line" | "text" | "code" | "yaml";
  choices?: string[];
  value?: string;
  inherited?: string;
  locked?: string;
}

interface FormSnapshot {
  stamp: string;
  fields: EditFormField[];
}

const ALWAYS_SHOWN = /^(name|description|text|tags|attributes|locks|script)$/;
const PART = 3800;

/**
 * A form with every field of the thing at `address`. Saving sends only the changed fields, and the
 * server refuses it if someone else has changed the thing meanwhile.
 */
export function EditForm({ address }: { address: string }) {
  const { client } = useAdmin();
  const { result, problem } = useReport<FormSnapshot>("form", { of: address });
  /** The unsaved edits, and the form's values as they were when editing began. */
  const [work, setWork] = useState<{ base: FormSnapshot; edits: Record<string, string> }>();
  const [busy, setBusy] = useState(false);
  const latest = result?.rows[0];
  const snapshot = work?.base ?? latest;
  if (!snapshot) return <ReportPlaceholder problem={problem} />;
  const edits = work?.edits ?? {};
  const stale = latest && latest.stamp !== snapshot.stamp && !busy ? latest : undefined;
  const valueIn = (of: FormSnapshot, key: string) =>
    of.fields.find((field) => field.key === key)?.value ?? "";
  const theirs =
    stale?.fields.filter(
      ({ key, value = "" }) => key in edits && value !== valueIn(snapshot, key),
    ) ?? [];

  async function submit(base: FormSnapshot) {
    setBusy(true);
    const outcome = await save(
      client,
      JSON.stringify({ of: address, stamp: base.stamp, fields: edits }),
    );
    if (outcome.done) setWork(undefined);
    setBusy(false);
    client.showOutcome(outcome);
  }

  const input = (field: EditFormField) => (
    <FieldInput
      key={field.key}
      field={field}
      value={edits[field.key] ?? field.value ?? ""}
      set={(value) => setWork({ base: snapshot, edits: { ...edits, [field.key]: value } })}
    />
  );
  const isMainField = (field: EditFormField) =>
    field.value !== undefined || ALWAYS_SHOWN.test(field.key);
  const others = snapshot.fields.filter((field) => !isMainField(field));

  return (
    <Form
      class="fields"
      onSubmit={() => {
        if (work && !busy) void submit(snapshot);
      }}
    >
      {snapshot.fields.filter(isMainField).map(input)}
      {others.length > 0 && (
        <details>
          <summary>{others.length} more fields</summary>
          <div class="fields">{others.map(input)}</div>
        </details>
      )}
      <div class="saving">
        {stale && (
          <div class="stale" role="alert">
            <p>This has changed since you began to edit it.</p>
            {theirs.map(({ key, value }) => (
              <p>
                Its {key} is now: <q>{value}</q>
              </p>
            ))}
            <button type="button" onClick={() => setWork({ base: stale, edits })}>
              Keep my edits over that
            </button>
          </div>
        )}
        <div class="row">
          <button type="submit" class="primary" disabled={!work || stale !== undefined}>
            Save
          </button>
          <button type="button" disabled={!work} onClick={() => setWork(undefined)}>
            Discard edits
          </button>
        </div>
      </div>
    </Form>
  );
}

function FieldInput({
  field,
  value,
  set,
}: {
  field: EditFormField;
  value: string;
  set: (value: string) => void;
}) {
  const { key, help, control, inherited, locked } = field;
  const shared = {
    id: `field-${key}`,
    value,
    disabled: locked !== undefined,
    "aria-describedby": `help-${key}`,
    onInput: (event: Event) => set((event.currentTarget as HTMLInputElement).value),
  };
  const choices = control === "flag" ? ["true", "false"] : field.choices;
  return (
    <div class="field">
      <label for={shared.id}>{key}</label>
      {choices ? (
        <select {...shared}>
          <option value="">{inherited ? `as inherited: ${inherited}` : "not set"}</option>
          {choices.map((choice) => (
            <option>{choice}</option>
          ))}
        </select>
      ) : control === "line" ? (
        <input {...shared} placeholder={inherited} autocomplete="off" />
      ) : (
        <textarea
          {...shared}
          class={control}
          placeholder={inherited}
          spellcheck={control === "text"}
          wrap={control === "code" ? "off" : undefined}
          autocapitalize={control === "text" ? undefined : "off"}
          rows={Math.min(
            control === "code" ? 30 : 12,
            Math.max(
              control === "yaml" ? 1 : 3,
              value.split("\n").length + Math.floor(value.length / 45),
            ),
          )}
        />
      )}
      <p class="note" id={`help-${key}`}>
        {locked ?? (control === "yaml" ? `${help} In YAML.` : help)}
      </p>
    </div>
  );
}

/** Saves a form. JSON that is too long for one command line is sent in parts. */
async function save(client: AdminClient, json: string): Promise<CommandOutcome> {
  const characters = Array.from(json);
  if (characters.length <= PART) return client.request(`desk/save ${json}`);
  for (let at = 0; at < characters.length; at += PART) {
    const outcome = await client.request(
      `desk/save/more${at === 0 ? "/first" : ""} [${characters.slice(at, at + PART).join("")}]`,
    );
    if (!outcome.done) return outcome;
  }
  return client.request("desk/save parts");
}
