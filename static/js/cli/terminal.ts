// The command's arguments, and what it says beside its output.
import { parseArgs } from "node:util";
import { causeOf } from "../protocol.js";

export const USAGE = `Usage:
  logical-piano [serve]                                          Serve the site on this computer
  logical-piano run FILE WORD…                                   Run words on a machine or a grammar
  logical-piano convert FILE --to text|jff|dot                   Write it in another format
  logical-piano mark SHEET PATH… [--format csv|json|gradescope]  Mark files, folders or a zip`;

/** A fault in how the command was called, and not in a file. */
export class Misuse extends Error {}

/** A student chooses their files' names, so no control character in one may reach the terminal. */
export function warn(warning: string): void {
  console.error(`warning: ${warning.replace(/\p{Cc}/gu, " ")}`);
}

/** Reads arguments that are paths, but for one option with a few values. */
export function choice<Value extends string>(args: string[], option: string, values: readonly Value[]) {
  try {
    const parsed = parseArgs({ args, allowPositionals: true, options: { [option]: { type: "string" } } });
    const chosen = parsed.values[option] as Value | undefined;
    if (chosen !== undefined && !values.includes(chosen)) {
      throw new Error(`There is no format “${chosen}”. Give --${option} one of ${values.join(", ")}.`);
    }
    return { chosen, paths: parsed.positionals };
  } catch (error) {
    throw new Misuse(causeOf(error));
  }
}
