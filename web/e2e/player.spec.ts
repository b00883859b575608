import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  commandInput,
  button,
  log,
  PASSWORD,
  type,
  banner,
  serverForTests,
  DESKTOP,
  lastRoomDescription,
} from "./gameServer";

const server = serverForTests("run");
test.use(DESKTOP);

test("the forms sign up and sign in, as a password manager expects", async ({ page }) => {
  await page.goto(server.url);
  await button(page, "I am new").click();
  await page.locator("[autocomplete=username]").fill("Ann");
  await page.locator("[autocomplete=new-password]").first().fill(PASSWORD);
  await page.getByLabel("Password again").fill("another password");
  await button(page, "Sign up").click();
  await expect(page.getByRole("alert")).toHaveText("The two passwords differ.");
  await page.getByLabel("Password again").fill(PASSWORD);
  await button(page, "Sign up").click();
  await expect(log(page)).toContainText("The Quay");

  await type(page, "quit");
  await button(page, "Play again").click();
  await page.getByLabel("Name", { exact: true }).fill("Ann");
  await page.locator("[autocomplete=current-password]").fill("not the password");
  await button(page, "Sign in").click();
  await expect(page.getByRole("alert")).not.toBeEmpty();
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(log(page)).toContainText("Welcome back, Ann.");
  await expect(log(page)).not.toContainText(PASSWORD);
});

test("the panels follow play, the map walks, and both last through a reload", async ({ page }) => {
  await server.signUp(page, "Bo");
  await button(page, "get brass lantern").click();
  await expect(button(page, "drop brass lantern")).toBeVisible();
  await type(page, "e;n;n");
  await expect(banner(page)).toContainText("The Fen Gate");

  await page.getByRole("separator", { name: "Width of Surroundings" }).press("ArrowLeft");
  await button(page, "Talk").click();
  await page.reload();
  await button(page, "Walk to The Quay").click();

  await expect(banner(page)).toContainText("The Quay");
  await expect(page.getByRole("complementary")).toHaveCount(1);
  await expect(page.getByRole("separator")).toHaveAttribute("aria-valuenow", "320");
  await expect(page.getByRole("complementary")).toContainText(/\d+:\d\d.*moon/);
});

test("talk is filed in tabs, with counts of what is unread", async ({ page, context }) => {
  const other = await server.signUpInNewTab(context, "Cy");
  await server.signUp(page, "Dee");

  await type(other, "public Hello.", "page Dee = Psst.", "page Dee = Psst again.");
  await expect(page.getByRole("tabpanel")).toHaveText("Cy: Hello.");
  await page.getByRole("tab", { name: /Private 2/ }).click();
  await page.getByLabel("Reply to the last page").fill("Yes?");
  await page.keyboard.press("Enter");

  await expect(log(other)).toContainText("Dee pages you: Yes?");
  await expect(page.getByRole("tab", { name: "Private", exact: true })).toBeVisible();
});

test("the box completes, walks, takes pasted lines and leaves an IME alone", async ({ page }) => {
  await server.signUp(page, "Eve");
  await commandInput(page).fill("inven");
  await commandInput(page).press("Tab");
  await expect(commandInput(page)).toHaveValue("inventory");

  await commandInput(page).dispatchEvent("keydown", { key: "ArrowUp", isComposing: true });
  await expect(commandInput(page)).toHaveValue("inventory");
  await commandInput(page).fill("");
  await commandInput(page).press("Numpad8");
  await expect(banner(page)).toContainText("The Two Lamps");

  await commandInput(page).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "say One; two.\r\nsay Three.\r\n");
    input.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await button(page, "Send them").click();
  await expect(log(page)).toContainText(/You say, "One; two\.".*You say, "Three\."/);
});

test("the editor is a text area, whose lines are never commands", async ({ page }) => {
  await server.signInAsOwner(page);
  await type(page, "dig/tel Study", "desc here = Old.", "desc/edit");
  await expect(page.getByLabel("Your text")).toHaveValue("Old.");

  await page.getByLabel("Your text").fill(`New.\n.\n>Q\n${"long ".repeat(900)}end.`);
  await button(page, "Save").click();
  await type(page, "look");

  await expect(lastRoomDescription(page)).toContainText(/New\.\n\.\n>Q\n(long ){900}end\./);
});

test("the log is searched and saved, and buttons and highlights are one's own", async ({
  page,
}) => {
  await server.signUp(page, "Fay");
  await button(page, "Settings").click();
  await page.getByLabel("Buttons").fill("hail = say Ahoy (there)!");
  await page.getByLabel("Highlights").fill("ahoy (");
  await page.keyboard.press("Escape");
  await button(page, "hail").click();
  await expect(log(page).locator("[data-kind=say] mark")).toHaveText("Ahoy (");

  await button(page, "Search and save").click();
  await page.getByRole("searchbox").fill("EXITS: NORTH");
  await expect(page.getByRole("group", { name: "Found" }).locator("p")).toHaveCount(1);
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save transcript").click(),
  ]);
  expect(readFileSync(await saved.path(), "utf8")).toContain(
    '> say Ahoy (there)!\nYou say, "Ahoy (there)!"',
  );
});

test("sounds and notifications wait until they are asked for", async ({ page, context }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(new URL(request.url()).pathname));
  await page.addInitScript(() => {
    document.hasFocus = () => false;
    Object.assign(window, {
      Notification: Object.assign(
        function (_title: string, { body }) {
          document.body.dataset.notice = body;
        },
        { requestPermission: () => Promise.resolve("granted") },
      ),
    });
  });
  const root = await context.newPage();
  await server.signInAsOwner(root);
  await type(root, "edit harbour:market/sound = gulls.ogg");
  await server.signUp(page, "Gil");
  await type(root, "page Gil = First.");
  await type(page, "e;w;say Quiet.");
  await expect(log(page)).toContainText(/(?=.*You say, "Quiet\.")(?=.*First\.)/s);
  expect(fetched).not.toContain("/sounds/gulls.ogg");
  await expect(page.locator("body")).not.toHaveAttribute("data-notice");

  await button(page, "Settings").click();
  await page.getByLabel("Play the sounds").check();
  await page.getByLabel("Notify me").click();
  await page.keyboard.press("Escape");
  await type(page, "e");
  await type(root, "page Gil = Second.");

  await expect.poll(() => fetched).toContain("/sounds/gulls.ogg");
  await expect(page.locator("body")).toHaveAttribute("data-notice", "Root pages you: Second.");
});

test("all that a player fetches is from this host and under 100 KB, and can be installed", async ({
  page,
}) => {
  const bodies = new Map<string, Promise<Buffer>>();
  page.on("response", (response) => bodies.set(response.url(), response.body()));
  await server.signUp(page, "Hal");
  await page.evaluate(() => Promise.all(Array.from(document.fonts, (font) => font.load())));

  expect(
    [...bodies.keys()].filter((url) => !url.startsWith(server.url) || url.includes("Admin")),
  ).toEqual([]);
  const bytes = (await Promise.all(bodies.values())).reduce(
    (sum, body) => sum + gzipSync(body).length,
    0,
  );
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(100_000);
  const { errors, data } = await (
    await page.context().newCDPSession(page)
  ).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  for (const icon of JSON.parse(data).icons)
    await expect(await page.request.get(server.url + icon.src)).toBeOK();
});

test("a fight shows its vitals, target, effects, skills, equipment and party", async ({
  page,
  context,
}) => {
  const root = await context.newPage();
  await server.signInAsOwner(root);
  await server.signUp(page, "Ivy");
  await type(
    root,
    "dig/tel Ring",
    "create post:npc",
    "edit post/bonuses = {health: 900}",
    "create/drop cosh",
    "edit cosh/slot = hand",
    "verb here/pray = afflict blessed",
    "teleport *Ivy = here",
    "invite Ivy",
  );
  await log(page).getByRole("link", { name: "party accept" }).click();
  await button(page, "get cosh").click();
  await button(page, "wield cosh").click();
  await type(page, "guild join cutters", "pray", "kill post");

  await expect(page.getByRole("list", { name: "Effects" })).toContainText("blessed");
  await expect(button(page, "remove cosh")).toBeVisible();
  await page.getByRole("group", { name: "Skills" }).getByRole("button", { name: "lunge" }).click();
  await expect(log(page)).toContainText("You lunge at the post.");
  await expect(page.getByRole("meter", { name: "the post" })).not.toHaveAttribute(
    "aria-valuenow",
    "100",
  );
  await expect(root.getByRole("meter", { name: "Ivy" })).toBeVisible();
  const energy = page.getByRole("meter", { name: "Energy" });
  await expect(energy).toHaveAttribute("aria-valuenow", /^3\d$/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the tutorial leads by clicks to a quest, which the panel follows", async ({ page }) => {
  await server.signUp(page, "Kit");
  for (const line of ["look", "look sign", "get lantern", "inventory", "north"])
    await log(page)
      .locator('[data-kind="quest"]')
      .getByRole("link", { name: line, exact: true })
      .click();
  await type(page, "public Hello");
  await expect(log(page)).toContainText("Talk to someone");
  await type(page, "talk to landlady", "quest accept");

  const rats = page.getByRole("list", { name: "Rats in the Yard" });
  await expect(rats).toContainText(/0.of.3/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.reload();
  await expect(rats).toBeVisible();
  await type(page, "quest abandon rats");
  await expect(rats).toBeHidden();
});
