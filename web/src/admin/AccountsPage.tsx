import { useState } from "preact/hooks";
import { formatDateTime, useReport } from "./adminClient";
import { EditForm } from "./EditForm";
import {
  CommandButton,
  CommandForm,
  DetailPane,
  SearchForm,
  linkButton,
  ReportTable,
  ReportPlaceholder,
} from "./controls";

interface AccountRow {
  name: string;
  rank: string;
  characters: string[];
  permissions: string[];
  areas: string[];
  online: boolean;
  muted: boolean;
  banned: boolean;
}
interface BanRow {
  target: string;
  reason: string;
  by: string;
  until?: string;
}

const WORD_PATTERN = "[^\\s=,]+";
const stateOf = (account: AccountRow) =>
  (["online", "muted", "banned"] as const).filter((state) => account[state]).join(", ");
const banCommand = (who = "", time = "", reason = "") =>
  `ban ${who}${time && ` for ${time}`}${reason && ` = ${reason}`}`;
const BAN_FIELDS = [
  { label: "For, such as 3d", optional: true },
  { label: "Reason", optional: true },
];

export function AccountsPage() {
  const [search, setSearch] = useState("");
  const [open, setOpen] = useState<string>();
  return (
    <>
      <div class="body">
        <SearchForm label="Account or character" find={setSearch} />
        <ReportTable<AccountRow>
          report="accounts"
          query={{ search }}
          label="Accounts"
          empty="No name begins so."
          columns={{
            Account: ({ name }) => linkButton(name, () => setOpen(name)),
            Rank: (account) => account.rank,
            Characters: (account) => account.characters.join(", "),
            State: stateOf,
          }}
        />
        <h3>Bans</h3>
        <ReportTable<BanRow>
          report="bans"
          label="Bans"
          empty="Nobody is banned."
          columns={{
            Banned: (ban) => ban.target,
            By: (ban) => ban.by,
            Until: (ban) => (ban.until ? formatDateTime(ban.until) : "lifted"),
            Reason: (ban) => ban.reason,
            Action: (ban) => <CommandButton line={`unban ${ban.target}`} label="Lift" />,
          }}
        />
        <CommandForm
          fields={[{ label: "Address or range", pattern: WORD_PATTERN }, ...BAN_FIELDS]}
          submit="Ban address"
          line={(values) => banCommand(...values)}
        />
      </div>
      {open && (
        <DetailPane key={open} title={open} close={() => setOpen(undefined)}>
          <AccountDetail name={open} />
        </DetailPane>
      )}
    </>
  );
}

function AccountDetail({ name }: { name: string }) {
  const account = useReport<AccountRow>("accounts", { search: name }).result?.rows.find(
    (row) => row.name === name,
  );
  const [character, setCharacter] = useState<string>();
  if (!account) return <ReportPlaceholder />;
  const held = (words: string[], command: string) => (
    <div class="row wrap">
      {words.map((word) => (
        <CommandButton
          line={`${command}/del ${name} = ${word === "*" ? "all" : word}`}
          label={`Take away ${word === "*" ? "every area" : word}`}
        />
      ))}
    </div>
  );
  return (
    <>
      <p class="note">{[account.rank, stateOf(account)].filter(Boolean).join(" · ")}</p>
      <CommandForm
        fields={[
          { label: "Rank", options: ["Player", "Helper", "Builder", "Admin"], value: account.rank },
        ]}
        submit="Set rank"
        line={([rank = ""]) => `perm ${name} = ${rank}`}
      />
      <CommandForm
        fields={[{ label: "Permission", pattern: WORD_PATTERN }]}
        submit="Give"
        line={([word = ""]) => `perm ${name} = ${word}`}
      />
      {held(account.permissions, "perm")}
      <CommandForm
        fields={[{ label: "Area, or all", pattern: WORD_PATTERN }]}
        submit="Grant"
        line={([area = ""]) => `grant ${name} = ${area}`}
      />
      {held(account.areas, "grant")}
      <CommandForm
        fields={[{ label: "New password", secret: true }]}
        submit="Reset password"
        line={([password = ""]) => `userpassword ${name} = ${password}`}
      />
      {!account.banned && (
        <CommandForm
          fields={BAN_FIELDS}
          submit="Ban"
          line={(values) => banCommand(name, ...values)}
        />
      )}
      <div class="row wrap">
        {account.banned && <CommandButton line={`unban ${name}`} label="Lift the ban" />}
        <CommandButton
          line={`${account.muted ? "unmute" : "mute"} ${name}`}
          label={account.muted ? "Unmute" : "Mute"}
        />
        {account.online && (
          <CommandButton
            line={`boot ${name}`}
            label="End sessions"
            warning={`End the sessions of ${name}?`}
          />
        )}
      </div>
      <h4>Characters</h4>
      <CommandForm
        fields={[{ label: "Another account's character", pattern: WORD_PATTERN }]}
        submit="Link here"
        line={([other = ""]) => `charlink ${other} = ${name}`}
      />
      <div class="row wrap">
        {account.characters.map((each) => (
          <button
            type="button"
            aria-pressed={each === character}
            onClick={() => setCharacter(each)}
          >
            Edit {each}
          </button>
        ))}
      </div>
      {character && <EditForm key={character} address={`*${character}`} />}
    </>
  );
}
