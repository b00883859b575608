import type { ComponentType } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { AdminProps } from "./admin/AdminProps";
import { useSoundsAndNotifications } from "./player/soundsAndNotifications";
import { PlayerPage } from "./player/PlayerPage";
import type { Game } from "./state/game";

const isAdminPage = () => /^\/admin\/?$/.test(location.pathname);

/**
 * Shows the player's page or the admin. Both use the same session. The admin's code is fetched only
 * when it is opened.
 */
export function App({ game }: { game: Game }) {
  const [, redraw] = useState(0);
  const [Admin, setAdmin] = useState<ComponentType<AdminProps>>();
  const { state, preferences } = game;
  const admin = isAdminPage() && state.character !== undefined;

  useLayoutEffect(() => game.watch(() => redraw((count) => count + 1)), [game]);
  useEffect(() => addEventListener("popstate", () => game.changed()), [game]);
  useSoundsAndNotifications(game);

  useEffect(() => {
    if (!admin) return;
    import("./admin/Admin").then(
      (module) => setAdmin(() => module.Admin),
      () => game.showError("The admin could not be fetched. Reload the page."),
    );
  }, [admin, game]);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = preferences.theme;
    document.documentElement.style.setProperty("--reading", `${String(preferences.size / 16)}rem`);
  }, [preferences.theme, preferences.size]);

  const pages = game.talk.unread("page");
  useEffect(() => {
    document.title = `${pages > 0 ? `(${String(pages)}) ` : ""}${state.character ? `${state.character} · ` : ""}${state.game}`;
  }, [state.character, state.game, pages]);

  function go(path: string) {
    history.pushState(null, "", path);
    game.changed();
  }

  return admin && Admin && state.status !== "superseded" ? (
    <Admin game={game} leave={() => go("/")} />
  ) : (
    <PlayerPage game={game} openAdmin={() => go("/admin")} />
  );
}
