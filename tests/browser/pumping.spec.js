import { button, card, expect, expectAccessible, field, goTo, openExample, settled, test } from "./site.js";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const ending = (page) => page.locator(".ending");
const parts = (page) =>
  page.locator("[data-part]").evaluateAll((all) => all.map((part) => part.firstElementChild.textContent));

test("from the home page, a game is won by breaking, and read back as the lemma", async ({ page }) => {
  await page.goto("./");
  await goTo(page, "Grammars", "Pumping lemma");
  await field(page, "Language").fill("{ w | n_a(w) = n_b(w) }");
  await expect(card(page, "Language")).toContainText("#a(w) = #b(w)");
  const play = async (word) => {
    await field(page, "Your word").fill(word);
    await page.keyboard.press("Enter");
  };
  await play("aab");
  await expect(page.getByText("aab is not in the language.")).toBeVisible();

  await play("(ab)^p");
  await expect.poll(() => parts(page)).toEqual(["ε", "ab", "ababab"]);
  await expect(slider(page, "i")).toBeFocused();
  await slider(page, "i").fill("3");
  await expect.poll(() => parts(page)).toEqual(["ε", "ab", "ab", "ab", "ababab"]);
  await button(page, "Play this i").click();
  await expect(ending(page)).toContainText(/The page wins.*There is a better word/);

  await button(page, "Change").first().click();
  await play("a^p b^p");
  await slider(page, "i").fill("0");
  await button(page, "Play this i").click();
  await expect(ending(page)).toContainText(/You win.*One game is not a proof/);
  await expect(page.locator(".moves")).toContainText(
    /For every length.*there is a word.*for every split.*there is an i/,
  );
  await page.reload();
  await expect(ending(page)).toContainText("You win");
  await expectAccessible(page);
});

test("a regular language is defended, and its loop is shown in its DFA", async ({ page }) => {
  await page.goto("./#/pumping");
  await field(page, "Language").fill("a(bc)*d");
  await button(page, "Defend it").click();
  await slider(page, "p").fill("5");
  await button(page, "Play this p").click();
  await slider(page, "|y|").fill("6");
  await expect(button(page, "Play this split")).toBeDisabled();
  await expect(page.locator(".moves")).toContainText("|xy| is 6, and must be at most p, which is 5.");
  await slider(page, "|y|").fill("1");
  await button(page, "Play this split").click();
  await expect(ending(page)).toContainText(/The page wins.*Another split would have survived: x = a, y = bc/);

  await button(page, "Change").last().click();
  await slider(page, "|x|").fill("1");
  await slider(page, "|y|").fill("2");
  await button(page, "Play this split").click();
  await expect(ending(page)).toContainText("You win");
  await expect(ending(page)).toContainText(/After a it is in q\d, and bc leads back there/);
  await expect(page.getByRole("figure", { name: "The loop in its DFA" }).locator("[data-active]")).toHaveCount(1);
  await button(page, "Undo").click();
  await expect(button(page, "Play this split")).toBeVisible();
});

test("the context-free game pumps two parts, and a fault in a language has its place", async ({ page }) => {
  await page.goto("./#/pumping");
  await openExample(page, "three-blocks");
  await field(page, "Your word").fill("aᵖbᵖcᵖ");
  await button(page, "Play this word").click();
  await slider(page, "i").fill("2");
  await expect(page.locator("[data-part]")).toHaveCount(7);
  await button(page, "Play this i").click();
  await expect(ending(page)).toContainText("L is not context-free");
  await field(page, "Language").fill("a^n+1 b");
  await expect(card(page, "Language")).toContainText("Put a sum in an exponent in brackets");
  await settled(page);
});
