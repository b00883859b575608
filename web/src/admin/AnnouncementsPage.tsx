import { formatDateTime } from "./adminClient";
import { CommandButton, CommandForm, ReportTable } from "./controls";

interface AnnouncementRow {
  at: string;
  by: string;
  text: string;
  withdrawn: boolean;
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
