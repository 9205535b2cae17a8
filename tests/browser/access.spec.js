// Each view's main job, done once by keyboard alone and once by touch.
import { button, card, expect, expectAccessible, expectNoScroll, field, phone, settled, test, VIEWS } from "./site.js";

/** Only ever presses keys: it reaches each control by Tab. */
function typist(page) {
  const reach = async (target) => {
    await expect(target).toBeVisible();
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses, "Tab should reach it").toBeLessThan(200);
      await page.keyboard.press("Tab");
    }
  };
  return {
    press: (target) => reach(target).then(() => page.keyboard.press("Enter")),
    async write(target, text) {
      await reach(target);
      await page.keyboard.press("Control+a");
      await page.keyboard.type(text);
    },
  };
}

function thumb(page) {
  return {
    press: (target) => target.tap(),
    async write(target, text) {
      await target.tap();
      await target.selectText();
      await page.keyboard.insertText(text);
    },
  };
}

const jobs = {
  async grammar(page, { press, write }) {
    await write(field(page, "Grammar"), "S -> aSb | ab");
    await write(field(page, "Word"), "ab");
    await press(button(page, "By hand"));
    await press(button(page, "S → ab"));
    await expect(card(page, "Workbench")).toContainText("You have derived ab");
  },

  async piano(page, user) {
    for (const key of ["finis", "As", "=>", "Ba", "."]) await user.press(page.locator(`[data-key="${key}"]`));
    await user.write(field(page, "Ask a conclusion"), "b is a");
    await expect(card(page, "What follows")).toContainText("Yes.");
  },
  async automata(page, user) {
    await user.write(field(page, "Word"), "aaa");
    await expect(card(page, "Word")).toContainText("Rejected");
    await user.press(button(page, "Table"));
    await user.press(page.getByRole("checkbox", { name: "1 accepts" }));
    await expect(card(page, "Word")).toContainText("Accepted");
    await user.press(button(page, "Minimise"));
    await user.press(button(page, "Skip to the answer"));
    await expect(page.getByRole("figure", { name: "Result" }).locator("[data-state]")).toHaveCount(1);
  },
  async compose(page, user) {
    await user.write(field(page, "Program"), "node N(x: bool) returns (ok: bool); let ok = not x; tel");
    await user.press(button(page, "Verify"));
    await expect(card(page, "Tools")).toContainText("Not always true");
    await user.press(button(page, "x at instant 1"));
    await expect(card(page, "This step")).toContainText("ok is 1");
  },
  async eilenberg(page, user) {
    await user.write(field(page, "Word"), "aa");
    await user.press(button(page, "Next solution"));
    await expect(card(page, "Solutions")).toContainText("1: 4 moves");
  },
  async pushdown(page, user) {
    await user.write(field(page, "Word"), "aa");
    await user.press(button(page, "Step forward"));
    await user.press(card(page, "Branches").getByRole("button", { name: /match/ }));
    await expect(card(page, "This step")).toContainText("In push: read nothing, go to match.");
  },
  async turing(page, user) {
    await user.press(button(page, "Options"));
    await user.press(button(page, "Ends on the left"));
    await user.press(button(page, "Options"));
    await user.write(field(page, "Word"), "11");
    await expect(card(page, "Word")).toContainText("It leaves 10 on the tape.");
    await user.press(button(page, "Table"));
  },
  async pumping(page, user) {
    await user.press(button(page, "Step forward"));
    await user.press(button(page, "Play this i"));
    await expect(page.getByText("You win.")).toBeVisible();
  },
  async logic(page, user) {
    await user.write(field(page, "Formula"), "p or not p");
    await expect(page.getByText("Tautology.")).toBeVisible();
  },
  async sequential(page, user) {
    await user.write(field(page, "Input"), " to be");
    await user.press(button(page, "Step back"));
    await expect(card(page, "Result").getByRole("listitem")).toHaveText([" to", " be"]);
    await expect(card(page, "Timeline")).toContainText("Step 6 of 7");
  },
  async polish(page, user) {
    await user.write(field(page, "Formula"), "*Cpp");
    await user.press(button(page, "To the end"));
    await expect(page.getByRole("img", { name: "Signal 2: on" })).toBeVisible();
  },
};

for (const view of VIEWS) {
  test(`${view} by keyboard alone, and axe in both themes`, async ({ page }) => {
    await page.goto(`./#/${view}`);
    await jobs[view](page, typist(page));
    await settled(page);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await expectAccessible(page);
    }
  });

  test.describe(() => {
    test.use(phone);
    test(`${view} by touch`, async ({ page }) => {
      await page.goto(`./#/${view}`);
      await jobs[view](page, thumb(page));
      await expectNoScroll(page, "Width");
    });
  });
}
