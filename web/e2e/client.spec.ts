import { expect, test } from "@playwright/test";
import { commandInput, button, log, type, banner, serverForTests } from "./gameServer";

const server = serverForTests("run");

test("play goes on through a crash, and what is typed meanwhile happens once", async ({ page }) => {
  await server.signUp(page, "Ann");
  await type(page, "get lamp");
  await expect(log(page)).toContainText("You pick up a brass lantern.");

  await server.kill("SIGKILL");
  await type(page, "say Anyone?");
  await type(page, "inventory");
  await expect(page.getByRole("status")).toHaveText("Connecting…");
  await server.start();

  await expect(log(page)).toContainText("You are carrying a brass lantern.");
  await expect(log(page).getByText('You say, "Anyone?"')).toHaveCount(1);
  await expect(log(page).getByText("Type your name")).toHaveCount(1);
  await expect(page.getByRole("status")).toBeEmpty();
});

test("looking at a thing draws its portrait beside the words, and a room has none", async ({
  page,
}) => {
  await server.signUp(page, "Pia");
  await type(page, "look", "look me");
  await expect(log(page).locator("p:has(svg.portrait)")).toHaveText([/^Pia/]);
});

test("the arrow keys walk the history and keep the draft", async ({ page }) => {
  await server.signUp(page, "Bo");
  await type(page, "look");
  await type(page, "who");
  await commandInput(page).fill("say unfin");

  for (const [key, value] of [
    ["ArrowUp", "who"],
    ["ArrowUp", "look"],
    ["ArrowUp", "look"],
    ["ArrowDown", "who"],
    ["ArrowDown", "say unfin"],
  ]) {
    await commandInput(page).press(key);
    await expect(commandInput(page)).toHaveValue(value);
  }
});

test("a line that is too long stays in the box", async ({ page }) => {
  await server.signUp(page, "Cy");
  await type(page, "x".repeat(4001));

  await expect(log(page)).toContainText("4,000 characters");
  await expect(commandInput(page)).toHaveValue("x".repeat(4001));
});

test("a copy of the tab takes the session over, and the first can take it back", async ({
  page,
}) => {
  await server.signUp(page, "Dee");
  const [copy] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void open(location.href)),
  ]);

  await page.getByRole("button", { name: "Continue here" }).click();
  await expect(copy.getByRole("button", { name: "Continue here" })).toBeVisible();
  await type(page, "say Back.");
  await expect(log(page)).toContainText('You say, "Back."');
});

test("the log holds still for someone who has scrolled back", async ({ page, context }) => {
  const other = await server.signUpInNewTab(context, "Fay");
  await server.signUp(page, "Eve");
  for (const line of ["look", "look", "look", "look", "say Done."]) await type(page, line);
  await expect(log(page).getByText('You say, "Done."')).toBeInViewport();
  await log(page).evaluate(
    (element) =>
      new Promise((scrolled) => {
        element.addEventListener("scroll", scrolled);
        element.scrollTo(0, 0);
      }),
  );

  await type(other, "say Psst.");
  await expect(page.getByRole("button", { name: "New messages" })).toBeVisible();
  await expect(log(page)).toContainText("Psst.");
  expect(await log(page).evaluate((element) => element.scrollTop)).toBe(0);
  await page.getByRole("button", { name: "New messages" }).click();
  await expect(log(page).getByText("Psst.").last()).toBeInViewport();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("everything fits, and a thumb is enough", async ({ page }) => {
    await server.signUp(page, "Gil");
    await page.getByRole("button", { name: "north", exact: true }).tap();
    await commandInput(page).fill(`say ${"w".repeat(200)}`);
    await page.getByRole("button", { name: "Send" }).tap();

    await expect(log(page).getByText("You say")).toBeInViewport();
    await expect(banner(page)).not.toContainText("The Quay");
    await expect(page.getByRole("button", { name: "Send" })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.getByRole("button", { name: "Previous command" }).tap();
    await expect(commandInput(page)).toHaveValue(/^say w+$/);

    await commandInput(page).fill("get tank");
    await button(page, "Complete").tap();
    await button(page, "Send").tap();
    await button(page, "Surroundings").tap();
    await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 1 });
    await button(page, "drop pewter tankard").tap();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(log(page).getByText("You drop")).toBeInViewport();
  });
});
