import { render } from "preact";
import { App } from "./App";
import { openSocket } from "./connection/openSocket";
import { Game } from "./state/game";
import "./styles/themes.css";
import "./styles/page.css";
import "./styles/log.css";
import "./styles/panels.css";
import "./styles/vitals.css";

const game = new Game(openSocket);
game.connection.start();
addEventListener("online", () => game.connection.checkNow());
addEventListener("pagehide", () => game.saveForReload());
document.addEventListener("visibilitychange", () => {
  if (!document.hidden) game.connection.checkNow();
});

render(<App game={game} />, document.body);
