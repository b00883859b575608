import { useState } from "preact/hooks";
import { EditForm } from "./EditForm";
import { CommandButton, CommandForm, DetailPane, ReportTable } from "./controls";

interface SettingRow {
  key: string;
  value: string;
  usual: string;
  help: string;
  accepts: string;
}

export function SettingsPage() {
  const [world, setWorld] = useState(false);
  return (
    <>
      <div class="body settings">
        <div class="row">
          <button type="button" onClick={() => setWorld(true)}>
            The game’s name, welcome and calendar
          </button>
        </div>
        <ReportTable<SettingRow>
          report="settings"
          label="Settings"
          columns={{
            Setting: ({ key, value, usual }) => (
              <div class="row">
                <CommandForm
                  fields={[{ label: key, value }]}
                  submit="Set"
                  line={([typed = ""]) => `config ${key} = ${typed}`}
                />
                {value !== usual && <CommandButton line={`config reset ${key}`} label="Reset" />}
              </div>
            ),
            Meaning: (setting) => (
              <>
                {setting.help}{" "}
                <span class="note">
                  It takes {setting.accepts}; the default is {setting.usual}.
                </span>
              </>
            ),
          }}
        />
      </div>
      {world && (
        <DetailPane title="The world" close={() => setWorld(false)}>
          <EditForm address="world" />
        </DetailPane>
      )}
    </>
  );
}
