import { expect, test, type BrowserContext, type Page } from "@playwright/test";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const PASSWORD = "four quiet herons";
export const DESKTOP = { viewport: { width: 1440, height: 900 } };

/** The subcommand of ./mud that starts the server. */
type Host = "run" | "rehearse";

/** The real server, in the starter world, started as a user would. */
export class GameServer {
  url = "";
  private claim = "";
  private process: ChildProcess;
  private readonly data = mkdtempSync(join(tmpdir(), "wispmud-browser-"));

  constructor(private readonly host: Host) {}

  async start() {
    const port = this.url ? new URL(this.url).port : "0";
    const data = this.host === "run" ? ["--data", this.data] : [];
    this.process = spawn(
      join(import.meta.dirname, "../../mud"),
      [this.host, ...data, "--port", port, "--set", "limits.signupsPerHour=100"],
      { stdio: ["ignore", "pipe", "inherit"], env: { ...process.env, DISCORD_TOKEN: "" } },
    );
    for await (const line of createInterface(this.process.stdout)) {
      if (line.startsWith("owner: ")) this.claim = line.slice(line.indexOf("claim"));
      if (line.startsWith("ready: ")) {
        this.url = line.slice("ready: ".length);
        return;
      }
    }
    throw new Error("the game did not start");
  }

  async kill(signal: NodeJS.Signals) {
    this.process.kill(signal);
    await once(this.process, "exit");
  }

  async stop() {
    await this.kill("SIGTERM");
    rmSync(this.data, { recursive: true });
  }

  async signUp(page: Page, name: string) {
    await page.goto(this.url);
    await type(page, `create ${name} ${PASSWORD}`);
    await expect(banner(page)).toContainText(name);
  }

  async signUpInNewTab(context: BrowserContext, name: string) {
    const page = await context.newPage();
    await this.signUp(page, name);
    return page;
  }

  /**
   * The first call creates the account Root and claims the Owner rank. Later calls log in to it.
   */
  async signInAsOwner(page: Page) {
    await page.goto(this.url);
    await type(page, `${this.claim ? "create" : "connect"} Root ${PASSWORD}`);
    await expect(banner(page)).toContainText("Root");
    if (this.claim) await type(page, this.claim);
    this.claim = "";
    await expect(page.getByRole("link", { name: "Admin" })).toBeVisible();
  }
}

/** A server that starts before the tests of the calling file or group, and stops after them. */
export function serverForTests(host: Host): GameServer {
  const server = new GameServer(host);
  test.beforeAll(() => server.start());
  test.afterAll(() => server.stop());
  return server;
}

export const banner = (page: Page) => page.getByRole("banner");
export const log = (page: Page) => page.getByRole("log");
export const lastRoomDescription = (page: Page) => log(page).locator("[data-kind=room]").last();
export const commandInput = (page: Page) => page.locator("#line");

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export async function type(page: Page, ...lines: string[]) {
  for (const line of lines) {
    await commandInput(page).fill(line);
    await commandInput(page).press("Enter");
  }
}
