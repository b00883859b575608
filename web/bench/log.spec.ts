import { expect, test, type WebSocketRoute } from "@playwright/test";
import { GameServer, log, DESKTOP } from "../e2e/gameServer";

const SIZES = [500, 50_000];
const FRAMES = 300;

/**
 * This uses the real page with a fake socket, so that lines can arrive faster than a game would
 * send them.
 */
test("frame times while lines arrive, in a short log and a long one", async ({ browser }) => {
  test.setTimeout(600_000);
  const server = new GameServer("run");
  await server.start();
  try {
    for (const size of [...SIZES, ...SIZES]) {
      const page = await browser.newPage(DESKTOP);
      let socket: WebSocketRoute;
      await page.routeWebSocket(/socket/, (route) => route.onMessage(() => (socket = route)));
      await page.goto(server.url);
      await expect.poll(() => socket !== undefined).toBe(true);
      let count = 0;
      const line = () => ({
        type: "text",
        kind: "say",
        spans: [
          { text: "Ann", fg: "cyan" },
          {
            text: ` says, "Line ${++count}. The tide is out, and the gulls have opinions about it."`,
          },
        ],
      });
      socket.send(
        JSON.stringify({
          events: [
            { type: "session", token: "t", ack: 0 },
            { type: "data", name: "character", value: { name: "Bo" } },
          ],
        }),
      );
      while (count < size)
        socket.send(JSON.stringify({ events: Array.from({ length: 100 }, line) }));
      await expect(log(page)).toContainText(`Line ${size}.`);

      const feed = setInterval(() => socket.send(JSON.stringify({ events: [line()] })), 20);
      const gaps = await page.evaluate(async (frames) => {
        const times: number[] = [];
        while (times.length <= frames) times.push(await new Promise<number>(requestAnimationFrame));
        return times
          .slice(1)
          .map((time, at) => time - times[at])
          .sort((one, other) => one - other);
      }, FRAMES);
      clearInterval(feed);
      await expect(log(page).getByText(`Line ${count}.`)).toBeInViewport();
      const elements = await page.evaluate(() => document.querySelectorAll("*").length);
      console.log(
        `${size} lines: median frame ${gaps[FRAMES / 2].toFixed(1)} ms, p99 ${gaps[Math.floor(FRAMES * 0.99)].toFixed(1)} ms, ${elements} elements`,
      );
      await page.close();
    }
  } finally {
    await server.stop();
  }
});
