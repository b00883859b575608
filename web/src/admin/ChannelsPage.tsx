import { CommandButton, CommandForm, NAME_PATTERN, ReportTable } from "./controls";
import { DefinitionList } from "./DefinitionList";

interface DiscordLinkRow {
  channel: string;
  remote: string;
  flow: string;
  enabled: boolean;
  waiting: number;
  trouble: string[];
}

export function ChannelsPage() {
  return (
    <DefinitionList
      report="definitions"
      query={{ of: "channel" }}
      label="Channels"
      removal={(row) => `channel/destroy ${row.name}`}
      columns={{ About: (row) => row.note }}
      after={
        <>
          <CommandForm
            fields={[
              { label: "New channel", pattern: NAME_PATTERN },
              { label: "What it is for", optional: true },
            ]}
            submit="Create"
            line={([name = "", about = ""]) => `channel/create ${name}${about && ` = ${about}`}`}
          />
          <h3>Links to Discord</h3>
          <DiscordLinksTable />
          <CommandForm
            fields={[
              { label: "Channel", pattern: NAME_PATTERN },
              { label: "Discord channel id", pattern: "\\d+" },
              { label: "Direction", options: ["both", "in", "out"] },
            ]}
            submit="Link"
            line={([channel = "", remote = "", flow = ""]) =>
              `discordadmin link ${channel} = ${remote} ${flow}`
            }
          />
          <div class="row">
            <CommandButton line="discordadmin status" label="Check the bridge" />
          </div>
        </>
      }
    />
  );
}

export function DiscordLinksTable() {
  const act = (verb: string, label: string, link: DiscordLinkRow, warning?: string) => (
    <CommandButton
      line={`discordadmin ${verb} ${link.channel} = ${link.remote}`}
      label={label}
      warning={warning}
    />
  );
  return (
    <ReportTable<DiscordLinkRow>
      report="links"
      label="Links"
      empty="No channel is linked to Discord."
      columns={{
        Channel: (link) => link.channel,
        Discord: (link) => link.remote,
        Direction: (link) => link.flow,
        State: (link) =>
          link.trouble.length > 0 ? (
            <span class="problem">{link.trouble.join(" ")}</span>
          ) : link.enabled ? (
            `${String(link.waiting)} waiting`
          ) : (
            "disabled"
          ),
        Actions: (link) => (
          <div class="row">
            {link.enabled ? act("disable", "Disable", link) : act("enable", "Enable", link)}
            {act("test", "Test", link)}
            {act("unlink", "Unlink", link, `Unlink ${link.channel}?`)}
          </div>
        ),
      }}
    />
  );
}
