import { formatDateTime, useReport } from "./adminClient";
import { DiscordLinksTable } from "./ChannelsPage";
import { ReportTable } from "./controls";

interface OverviewCounts {
  online: number;
  away: number;
  timers: number;
  late: string[];
  lateCount: number;
  bans: number;
}
interface SessionRow {
  account: string;
  playing: string;
  rank: string;
  connected: boolean;
  address: string;
  since: string;
}

export function OverviewPage() {
  const counts = useReport<OverviewCounts>("overview").result?.rows[0];
  const tile = (label: string, value: number, alarming = false) => (
    <div class={alarming ? "alarming" : ""}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
  return (
    <div class="body">
      {counts && (
        <dl class="tiles">
          {tile("Online", counts.online)}
          {tile("Away", counts.away)}
          {tile("Timers", counts.timers)}
          {tile("Late timers", counts.lateCount, counts.lateCount > 0)}
          {tile("Bans", counts.bans)}
        </dl>
      )}
      {!!counts?.late.length && <p class="problem">Late: {counts.late.join(", ")}</p>}
      <h3>Online</h3>
      <ReportTable<SessionRow>
        report="online"
        label="Online"
        columns={{
          Account: (session) => session.account + (session.connected ? "" : " (away)"),
          Playing: (session) => session.playing,
          Rank: (session) => session.rank,
          From: (session) => session.address,
          Since: (session) => formatDateTime(session.since),
        }}
      />
      <h3>Bridges</h3>
      <DiscordLinksTable />
      <h3>Errors and notices</h3>
      <ReportTable<{ at: string; text: string }>
        report="notices"
        label="Notices"
        empty="The server has reported nothing."
        columns={{ When: (notice) => formatDateTime(notice.at), What: (notice) => notice.text }}
      />
    </div>
  );
}
