import { readFileSync } from "node:fs";
import { button, card, drop, expect, expectAccessible, field, test } from "./site.js";

const jff = (type, values) => `<structure><type>${type}</type><automaton>
  <state id="0"><x>50</x><y>50</y><initial/></state><state id="1"><x>250</x><y>50</y><final/></state>
  <transition><from>0</from><to>1</to>${values}</transition></automaton></structure>`;

function paste(page, text) {
  const dispatch = (text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  };
  return page.evaluate(dispatch, text);
}

test.beforeEach(async ({ page }) => {
  await page.goto("./#/piano");
  await expect(field(page, "Premises")).toBeVisible();
});

test("a dropped file is read as JFLAP reads it, and as it was meant in one click", async ({ page }) => {
  await drop(page, "homework.jff", jff("fa", "<read>a,b</read>"));
  await field(page, "Word").fill("b");
  await expect(card(page, "Word")).toContainText("Rejected");
  await expectAccessible(page);
  await button(page, "Read it as meant").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await field(page, "Word").fill("b");
  await expect(card(page, "Word")).toContainText("Accepted");
});

test("a pasted pushdown automaton goes to its view, and is downloaded again", async ({ page }) => {
  await paste(page, jff("pda", "<read>a</read><pop>Z</pop><push>AZ</push>"));
  await button(page, "Text").click();
  await expect(field(page, "Machine text")).toHaveValue(/q0 -> q1: a, Z → A Z/);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "JFLAP file").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain("<x>250.0</x><y>50.0</y><final/>");
});

test("an ill-formed expression opens underlined, and a cut-off file changes nothing", async ({ page }) => {
  await drop(page, "homework.jff", "<structure><type>re</type><expression>(a+b</expression></structure>");
  await expect(field(page, "Expression")).toHaveAttribute("aria-invalid", "true");
  await drop(page, "homework.jff", jff("fa", "").slice(0, 90));
  await expect(page.getByRole("alert")).toContainText(/Line 2, .* cut off/);
  await expect(field(page, "Expression")).toHaveValue("(a+b");
});
