import { useState } from "preact/hooks";
import { formatDateTime } from "./adminClient";
import { EditForm } from "./EditForm";
import { CommandButton, CommandForm, DetailPane, SearchForm, ReportTable } from "./controls";

interface SettingRow {
  key: string;
  value: string;
  usual: string;
  help: string;
  accepts: string;
}
interface AnnouncementRow {
  at: string;
  by: string;
  text: string;
  withdrawn: boolean;
}
interface AuditEntry {
  at: string;
  by: string;
  what: string;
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

export function AnnouncementsPage() {
  return (
    <div class="body">
      <CommandForm
        fields={[{ label: "News, for the welcome page and everyone online" }]}
        submit="Announce"
        line={([text = ""]) => `announce ${text}`}
      />
      <ReportTable<AnnouncementRow>
        report="announcements"
        label="Announcements"
        empty="There is no news yet."
        columns={{
          When: (news) => formatDateTime(news.at),
          By: (news) => news.by,
          Text: (news) => news.text,
          "Welcome page": (news) =>
            !news.withdrawn && <CommandButton line="announce/clear" label="Take off" />,
        }}
      />
    </div>
  );
}

export function AuditPage() {
  const [search, setSearch] = useState("");
  return (
    <div class="body">
      <SearchForm label="Words in an entry" find={setSearch} />
      <ReportTable<AuditEntry>
        report="audit"
        query={{ search }}
        label="Audit log"
        empty="Nothing was found."
        columns={{
          When: (entry) => formatDateTime(entry.at),
          Who: (entry) => entry.by,
          What: (entry) => <code>{entry.what}</code>,
        }}
      />
    </div>
  );
}
