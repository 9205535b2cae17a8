import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.LOGICAL_PIANO_CASES;

/** Options for a test that needs the outside cases. */
export const withCases = { skip: folder === undefined && "LOGICAL_PIANO_CASES is not set" };

export const outsideCases = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
