// What the specs of exercises share.
import { readFileSync } from "node:fs";
import { button, card, expect, field } from "./site.js";

export const ENDS_IN_AB = "start: p\naccept: r\np -> p: a, b\np -> q: a\nq -> r: b";
export const RIGHT = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> y: a\nz -> x: b";
export const WRONG = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> z: a, b";
export const JFLAP = `<structure><type>fa</type><automaton><state id="0" name="q0"><initial/><final/></state>
  <transition><from>0</from><to>0</to><read>a,b</read></transition></automaton></structure>`;

export const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url));
export const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
export const task = (page) => card(page, "Exercise");
export const turn = (page, number) => page.getByRole("button", { name: new RegExp(`^Exercise ${number}\\b`) }).click();

export async function typeMachine(page, text) {
  await button(page, "Text").click();
  await field(page, "Machine text").fill(text);
}

export async function check(page, feedback) {
  await button(page, "Check").click();
  await expect(task(page).getByRole("status")).toContainText(feedback);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** Presses a button that asks for files, and gives it these. */
export async function choose(page, name, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(files);
}

export async function openSheet(page, content, prompt) {
  await page.goto("./#/exercises");
  await choose(page, "Open", file("sheet.json", content));
  await expect(task(page)).toContainText(prompt);
}

export async function markClass(page) {
  await button(page, "For teachers").click();
  await button(page, "Mark a class").click();
}

/** Drops files or folders from the disk on the page. */
export async function drop(page, files) {
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await devtools.send("Input.dispatchDragEvent", { type, x: 400, y: 400, data });
  }
}

/** Waits until the table's rows read so, with a bar between cells. */
export async function expectMarks(page, rows) {
  const text = (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join("|"));
  await expect.poll(() => page.locator(".marks tbody tr").evaluateAll(text)).toEqual(rows);
}
