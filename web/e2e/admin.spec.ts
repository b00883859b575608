import AxeBuilder from "@axe-core/playwright";
import { expect, test, type Page } from "@playwright/test";
import { button, log, type, serverForTests, DESKTOP, lastRoomDescription } from "./gameServer";

const HOSTILE = "<img src=x onerror=alert(1)>";
const PAGES = [
  "Overview",
  "Accounts",
  "Areas",
  "Things",
  "Channels",
  "Help",
  "Settings",
  "Announcements",
  "Audit",
];

const server = serverForTests("run");
test.use(DESKTOP);

async function open(page: Page, name: string) {
  if (!page.url().includes("/admin")) await page.getByRole("link", { name: "Admin" }).click();
  await page.getByRole("navigation", { name: "Admin" }).getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { name, level: 2 })).toBeVisible();
  await expect(page.getByText("Reading…")).toHaveCount(0);
}

const field = (page: Page, key: string) => page.getByLabel(key, { exact: true });

test("an area is built by pointer and keyboard, published, and walked into", async ({
  page,
  context,
}) => {
  await server.signInAsOwner(page);
  await open(page, "Areas");
  await page.getByText("New area").click();
  await field(page, "Id").fill("mill");
  await field(page, "Title").fill("Old Mill");
  await button(page, "Start it").click();
  await button(page, "Old Mill").click();
  await button(page, "Add a room to the north").click();
  await page.getByLabel("Name of the room").fill("Mill Loft");
  await button(page, "Add room").click();
  await expect(button(page, "Mill Loft")).toBeVisible();

  await button(page, "Old Mill").press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(button(page, "Mill Loft")).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.getByLabel("Name of the room")).toBeFocused();
  await page.keyboard.type("Sack Store\n");
  await button(page, "Sack Store").click();
  await button(page, "Connect southwest to Old Mill").click();
  await expect(field(page, "exits")).toHaveValue(/southwest: start/);
  await field(page, "description").fill("Flour has got into everything.");
  await button(page, "Save").click();
  await page.getByText("Add a thing, a room or an exit").click();
  await page.getByLabel("Thing or NPC").fill("dusty miller");
  await page.getByLabel("Kind").selectOption("npc");
  await button(page, "Create").click();
  await expect(page.getByRole("group", { name: "Findings" })).toContainText(
    "No exit joins it to another area.",
  );
  await field(page, "Exit").fill("chute");
  await page.getByLabel("Exit back").fill("hoist");
  await page.getByLabel("To room").fill("The Quay");
  await button(page, "Connect").click();
  await expect(page.getByRole("group", { name: "Findings" })).not.toContainText("No exit joins");

  const ann = await server.signUpInNewTab(context, "Ann");
  await expect(button(ann, "hoist")).toHaveCount(0);
  await button(page, "Publish").click();
  await expect(log(page)).toContainText("open to players");
  await type(ann, "hoist");
  await expect(log(ann)).toContainText(
    /Flour has got into everything\.\s+A dusty miller is here\./,
  );
  await open(page, "Audit");
  await expect(page.getByRole("table")).toContainText("tunnel north = Mill Loft");
});

test("a stale form does not overwrite a newer edit, and an account is managed", async ({
  page,
  context,
}) => {
  const bo = await server.signUpInNewTab(context, "Bo");
  await server.signInAsOwner(page);
  await open(page, "Accounts");
  await button(page, "Bo").click();
  await page.getByRole("combobox", { name: "Rank" }).selectOption("Admin");
  await button(page, "Set rank").click();
  await expect(bo.getByRole("link", { name: "Admin" })).toBeVisible();

  await open(page, "Areas");
  await button(page, "The Quay").click();
  await field(page, "description").fill("Mine.");
  await type(bo, "desc here = Theirs.");
  await expect(log(bo)).toContainText("You describe");
  await button(page, "Save").click();

  await expect(page.getByRole("alert")).toContainText("Theirs.");
  await expect(field(page, "description")).toHaveValue("Mine.");
  await type(bo, "@examine here");
  await expect(log(bo).locator("[data-kind=info]").last()).toContainText("Theirs.");
  await button(page, "Keep my edits over that").click();
  await button(page, "Save").click();
  await expect(log(page)).toContainText("You save");
});

test("a script is written in the admin, refused with its line, and then runs", async ({ page }) => {
  await server.signInAsOwner(page);
  await open(page, "Areas");
  await page.getByText("New area").click();
  await field(page, "Id").fill("cave");
  await field(page, "Title").fill("Echo Cave");
  await button(page, "Start it").click();
  await button(page, "Echo Cave").click();
  await field(page, "script").fill('on("say", (e) => {\n  room.tell("Echo: " + + );\n});');
  await button(page, "Save").click();
  await expect(page.getByText("Line 2:")).toBeVisible();
  await field(page, "script").fill('on("say", (e) => {\n  room.tell("Echo: " + e.text);\n});');
  await button(page, "Save").click();
  await expect(page.getByText("You save")).toBeVisible();

  await page.goto(page.url().replace(/admin.*/, ""));
  await type(page, "teleport cave:start");
  await type(page, "say hollow");
  await expect(log(page)).toContainText("Echo: hollow");
});

test("a Player gets no admin, and their hand-made requests are refused", async ({ page }) => {
  await server.signUp(page, "Cy");
  await page.goto(`${server.url}/admin`);
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(
    "This page is for Builders and Admins",
  );

  const lines = [
    ...["overview", "online", "accounts", "audit", "settings", "links", "areas"].map(
      (report) => `desk ${report}`,
    ),
    'desk form = {"of":"room harbour:quay"}',
    'desk/save {"of":"*Cy","stamp":"","fields":{}}',
    "desk/save/more [x]",
    "at here = dig Hole",
    "perm Cy = Admin",
    "charlink Bo = Cy",
    "config accounts.guests = 9",
    "announce Hi",
    "area/draft harbour",
  ];
  const events = await page.evaluate(async (lines) => {
    const socket = new WebSocket((await (await fetch("/config.json")).json()).socket);
    socket.onopen = () =>
      socket.send(
        JSON.stringify({
          type: "hello",
          protocol: 1,
          resume: JSON.parse(sessionStorage["wispmud.token"]),
        }),
      );
    const replies = [];
    return new Promise<{ kind?: string }[]>((done) => {
      socket.onmessage = ({ data }) => {
        const frame = JSON.parse(data);
        if (frame.events[0]?.type === "session")
          socket.send(
            JSON.stringify({
              type: "input",
              seq: frame.events[0].ack + 1,
              lines: lines.map((line) => `\\${line}`),
            }),
          );
        if (frame.re && replies.push(frame.events) === lines.length) done(replies.flat());
      };
    });
  }, lines);

  expect(events.map((event) => event.kind)).toEqual(lines.map(() => "error"));
});

test("hostile text stays text in every page, under a policy with no inline script", async ({
  page,
}) => {
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  const name = "<b><img src>";
  await server.signInAsOwner(page);
  await type(
    page,
    `area/create evil = ${name}`,
    `desc here = ${HOSTILE}`,
    `create ${name}`,
    `create/drop ${name} too`,
    `tag it = ${name}`,
    `dig Den = ${name}`,
    `channel/create den = ${HOSTILE}`,
    `den ${HOSTILE}`,
    `sethelp ${name} = ${HOSTILE}`,
    `announce ${HOSTILE}`,
    `ban 192.0.2.9 = ${HOSTILE}`,
    `edit world/name = ${name}`,
    "look",
  );
  await expect(lastRoomDescription(page)).toContainText(HOSTILE);
  await expect(page.locator("img, b")).toHaveCount(0);

  for (const each of PAGES) {
    await open(page, each);
    if (!/Overview|Settings/.test(each))
      await expect(page.getByRole("main")).toContainText("<img src");
    await expect(page.locator("img, b")).toHaveCount(0);
  }
  expect(complaints).toEqual([]);

  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }),
    ),
  );
  await expect.poll(() => complaints.join()).toContain("Content Security Policy");
  expect(await page.title()).not.toBe("ran");
});

for (const theme of ["Light", "Dark", "High contrast"]) {
  test(`axe finds nothing in the theme ${theme}`, async ({ page }) => {
    async function check(where: string) {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${where}: ${id} ${node.html} ${node.failureSummary}`),
        ),
      ).toEqual([]);
    }
    const colours = [..."rgybmcwxRGYBMCWX", "000", "555", "=m", "#0000ff"];

    await page.goto(server.url);
    await button(page, "Settings").click();
    await button(page, theme).click();
    await check("settings");
    await page.keyboard.press("Escape");
    await check("welcome");

    await server.signInAsOwner(page);
    await type(
      page,
      "home",
      "page Root = Hello.",
      "fly",
      `dig/tel Paints ${theme}`,
      `desc here = ${colours.map((code) => `|${code}word|n |[${code}word|n |[${code}|rword|n |*|${code}word|n`).join(" ")}`,
      "create brush",
      "look",
    );
    await expect(lastRoomDescription(page)).toContainText("word");
    await check("play");

    for (const each of theme === "Light" ? PAGES : ["Overview", "Areas"]) {
      await open(page, each);
      if (each === "Areas" || each === "Accounts")
        await button(page, each === "Areas" ? "The Quay" : "Root").click();
      await expect(page.getByText("Reading…")).toHaveCount(0);
      await check(each);
    }

    await page.getByRole("link", { name: "Back to the game" }).click();
    await page.setViewportSize({ width: 360, height: 640 });
    await type(page, "who");
    await expect(log(page)).toContainText("Idle");
    await check("phone");
    await button(page, "Surroundings").click();
    await check("drawer");
  });
}
