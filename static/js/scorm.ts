// The page of a SCORM 1.2 package: one sheet, whose score and answers go to the course system.
import { download, engine } from "./load.js";
import init from "./logical-piano.js";
import { causeOf } from "./protocol.js";

/** Each call gives a string, and "false" for a failure. */
type Api = {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
};

/** Typing is reported once it pauses, since each report may be a request to the server. */
const PAUSE_MS = 1000;

const status = document.querySelector("[role=status]") as HTMLElement;
const succeeded = (result: string) => String(result) !== "false";

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Api };
      if (API) return API;
    } catch {
      // A frame of another origin may not be read, but one above it may.
    }
  }
}

/** Tells the course system how `sheet` stands, and gives what to tell the student. */
function report(api: Api, sheet: string): string {
  const { score, isComplete, suspendData, leftOut } = engine().progressOf(sheet);
  const values = {
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": String(score),
    "cmi.core.lesson_status": isComplete ? "completed" : "incomplete",
    "cmi.suspend_data": suspendData,
    "cmi.core.exit": "suspend",
  };
  const results = [...Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value)), api.LMSCommit("")];
  if (!results.every(succeeded)) return `Your score is ${score}%, but the course did not take it. Press Save.`;
  const lost = ` It has no room for your work on exercise ${leftOut.join(", ")}. Press Save to keep that.`;
  return `Your score of ${score}% has gone to the course.${leftOut.length > 0 ? lost : ""}`;
}

function keepReporting(api: Api, widget: HTMLElement): void {
  let unreported: string | undefined;
  let timer: number | undefined;
  let isOver = false;
  const flush = () => {
    if (unreported && !isOver) status.textContent = report(api, unreported);
    unreported = undefined;
  };
  widget.addEventListener("change", (event) => {
    unreported = (event as CustomEvent).detail.document;
    clearTimeout(timer);
    timer = setTimeout(flush, PAUSE_MS);
  });
  // The change that holds a result comes just after it.
  widget.addEventListener("result", () => setTimeout(flush));
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", () => {
    flush();
    if (!isOver) api.LMSFinish("");
    isOver = true;
    status.textContent = "This visit has ended. Open the activity again from the course.";
  });
}

async function start(): Promise<void> {
  const found = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
  const api = found && succeeded(found.LMSInitialize("")) ? found : undefined;
  let [sheet] = await Promise.all([download("sheet.json").then((response) => response.text()), init()]);
  document.title = JSON.parse(sheet).title ?? document.title;

  const suspended = api?.LMSGetValue("cmi.suspend_data");
  status.textContent = api
    ? "Press Check on each answer. Your score goes to the course."
    : "This page cannot reach a course, so your score is not being kept. Open it from your course.";
  try {
    if (suspended) sheet = engine().withProgress(sheet, suspended);
    if (api && suspended) status.textContent = report(api, sheet);
  } catch (error) {
    status.textContent = `Your earlier work did not open. ${causeOf(error)}`;
  }
  const widget = document.body.appendChild(document.createElement("logical-piano"));
  if (api) keepReporting(api, widget);
  await widget.setDocument(sheet);
}

start().catch((error: unknown) => {
  status.textContent = `The exercises could not start. ${causeOf(error)}`;
});
