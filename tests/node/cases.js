import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.LOGICAL_PIANO_CASES;

/** Options for a test that needs the outside cases. */
export const withCases = { skip: folder === undefined && "LOGICAL_PIANO_CASES is not set" };

export const outsideFile = (path) => readFileSync(join(folder, path));
export const outsideCases = (path) => JSON.parse(outsideFile(path));

/** The rows of a TSV file, without its heading. */
export function outsideRows(path) {
  const lines = String(outsideFile(path)).split("\n").filter(Boolean);
  return lines.slice(1).map((line) => line.split("\t"));
}
