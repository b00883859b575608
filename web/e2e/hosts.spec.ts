import { expect, test } from "@playwright/test";
import { commandInput, log, PASSWORD, type, banner, serverForTests } from "./gameServer";

for (const host of ["run", "rehearse"] as const) {
  test.describe(`mud ${host}`, () => {
    const server = serverForTests(host);

    test("a newcomer is guided in, and the password is never shown or kept", async ({ page }) => {
      await page.goto(server.url);
      await type(page, "Dee");
      for (const prompt of ["Choose a password:", "Repeat the password:"]) {
        await expect(page.getByLabel(prompt)).toHaveAttribute("type", "password");
        await type(page, PASSWORD);
      }
      await expect(log(page)).toContainText("The Quay");

      await commandInput(page).press("ArrowUp");
      await expect(commandInput(page)).toHaveValue("Dee");
      await page.reload();
      await expect(banner(page)).toContainText("Dee");
      await expect(log(page)).toContainText("Welcome, Dee.");
      expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(PASSWORD);

      await type(page, "quit");
      await page.getByRole("button", { name: "Play again" }).click();
      await type(page, `connect Dee ${PASSWORD}`);
      await expect(log(page)).toContainText("Welcome back, Dee.");
      await expect(log(page)).not.toContainText(PASSWORD);
    });

    test("an old socket is replaced without a sign", async ({ page }) => {
      let sockets = 0;
      page.on("websocket", () => sockets++);
      await server.signUp(page, "Cy");
      await page.clock.setSystemTime(Date.now() + 110 * 60_000);
      await type(page, "say Before.");
      await expect.poll(() => sockets).toBe(2);
      await type(page, "say After.");

      await expect(log(page)).toContainText('You say, "After."');
      await expect(log(page)).not.toContainText("another window");
      await expect(log(page).getByText("Type your name")).toHaveCount(1);
      expect(sockets).toBe(2);
    });

    test("two people talk, hand a thing over and click their way apart", async ({
      page: ann,
      context,
    }) => {
      const bo = await context.newPage();
      const complaints: string[] = [];
      bo.on("pageerror", (error) => complaints.push(error.message));
      bo.on("console", (message) => complaints.push(message.text()));
      await server.signUp(ann, "Ann");
      await server.signUp(bo, "Bo");

      await type(ann, "say <img src=x onerror=alert(1)> 천사");
      await expect(log(bo)).toContainText('Ann says, "<img src=x onerror=alert(1)> 천사"');
      await expect(log(bo).locator("img")).toHaveCount(0);
      await type(ann, "get lamp");
      await type(ann, "give lamp to bo");
      await expect(log(bo)).toContainText("Ann gives a brass lantern to you.");
      await log(bo).getByRole("link", { name: "north", exact: true }).click();
      await expect(log(ann)).toContainText("Bo leaves to the north.");
      await expect(commandInput(bo)).toBeFocused();
      expect(complaints).toEqual([]);
    });
  });
}
