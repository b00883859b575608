import { useEffect, useMemo, useState } from "preact/hooks";
import type { AdminProps } from "./AdminProps";
import { IconButton } from "../shared/IconButton";
import { AccountsPage } from "./AccountsPage";
import { AreasPage } from "./AreasPage";
import { ChannelsPage } from "./ChannelsPage";
import { AdminClient, AdminContext, type CommandOutcome } from "./adminClient";
import { OverviewPage } from "./OverviewPage";
import { AnnouncementsPage } from "./AnnouncementsPage";
import { AuditPage } from "./AuditPage";
import { HelpPage } from "./HelpPage";
import { LorePage } from "./LorePage";
import { SettingsPage } from "./SettingsPage";
import { ThingsPage } from "./ThingsPage";
import { fieldValue, Form } from "../shared/Form";
import { ActionLink } from "../shared/ActionLink";
import "./admin.css";

const FOR_BUILDERS = { Areas: AreasPage, Things: ThingsPage };
const FOR_ADMINS = {
  Overview: OverviewPage,
  Accounts: AccountsPage,
  ...FOR_BUILDERS,
  Channels: ChannelsPage,
  Help: HelpPage,
  Lore: LorePage,
  Settings: SettingsPage,
  Announcements: AnnouncementsPage,
  Audit: AuditPage,
};

/**
 * The admin pages. Hiding pages by rank is only a convenience, not access control: the server
 * decides what each request may do.
 */
export function Admin({ game, leave }: AdminProps) {
  const { state } = game;
  const [outcome, setOutcome] = useState<CommandOutcome>();
  const [version, setVersion] = useState(0);
  const refresh = () => setVersion((count) => count + 1);
  const client = useMemo(
    () =>
      new AdminClient(game, (next) => {
        setOutcome(next);
        if (!game.state.prompt) refresh();
      }),
    [game],
  );
  const context = useMemo(() => ({ client, version }), [client, version]);
  const rank = state.words?.rank;
  const pages = Object.entries(
    rank === "Admin" || rank === "Owner" ? FOR_ADMINS : rank === "Builder" ? FOR_BUILDERS : {},
  );
  const [title, Page] =
    pages.find(([name]) => `#${name.toLowerCase()}` === location.hash) ?? pages[0] ?? [];

  useEffect(() => setOutcome(undefined), [title]);

  return (
    <div class="page admin">
      <header>
        <h1>{state.game}</h1>
        <span class="where">Admin</span>
        <span role="status">
          {state.status === "connecting" && <span class="connecting">Connecting…</span>}
        </span>
        <span class="character" data-status={state.status}>
          {state.character}
        </span>
        <ActionLink href="/" onClick={leave}>
          Back to the game
        </ActionLink>
      </header>
      <div class="office">
        <nav aria-label="Admin">
          {pages.map(([name]) => (
            <a href={`#${name.toLowerCase()}`} aria-current={name === title && "page"}>
              {name}
            </a>
          ))}
        </nav>
        <main>
          <div class="row heading">
            <h2>{title ?? (rank ? "This page is for Builders and Admins" : "Admin")}</h2>
            {Page && (
              <button type="button" class="quiet" onClick={refresh}>
                Refresh
              </button>
            )}
          </div>
          <div class="work">
            <AdminContext.Provider value={context}>
              {Page && <Page key={title} />}
            </AdminContext.Provider>
          </div>
          <div role="log" aria-label="Outcome">
            {!!outcome?.text && (
              <div class={`row outcome ${outcome.done ? "" : "refused"}`}>
                <p tabIndex={0}>{outcome.text}</p>
                <IconButton icon="close" label="Dismiss" onClick={() => setOutcome(undefined)} />
              </div>
            )}
          </div>
          {state.prompt && (
            <Form
              class="command outcome"
              onSubmit={(form) => void client.answer(fieldValue(form, 0))}
            >
              <label>
                {state.prompt.text}
                <input type={state.prompt.secret ? "password" : "text"} autocomplete="off" />
              </label>
              <button type="submit" class="primary">
                Answer
              </button>
            </Form>
          )}
        </main>
      </div>
    </div>
  );
}
