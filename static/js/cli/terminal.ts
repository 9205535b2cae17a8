// The command's arguments, and what it says beside its output.
import { parseArgs } from "node:util";
import { causeOf } from "../protocol.js";

export const USAGE = `Usage:
  logical-piano [serve]                                          Serve the site on this computer
  logical-piano run FILE WORD…                                   Run words on a machine or a grammar
  logical-piano convert FILE --to text|jff|dot                   Write it in another format
  logical-piano mark SHEET PATH… [--format csv|json|gradescope]  Mark files, folders or a zip

If FILE is not Unicode, put its encoding before it, as in: run --encoding windows-1253 FILE WORD`;

/** A fault in how the command was called, and not in a file. */
export class Misuse extends Error {}

/** A student chooses their files' names, so no control character in one may reach the terminal. */
export function warn(warning: string): void {
  console.error(`warning: ${warning.replace(/\p{Cc}/gu, " ")}`);
}

/** Takes `--encoding NAME` off the front of the arguments. */
export function encoding(args: string[]): { decoder?: InstanceType<typeof TextDecoder>; rest: string[] } {
  const [option, name, ...rest] = args[0]?.startsWith("--encoding=")
    ? [...args[0].split("=", 2), ...args.slice(1)]
    : args;
  if (option !== "--encoding") return { rest: args };
  try {
    return { decoder: new TextDecoder(name ?? "", { fatal: true }), rest };
  } catch {
    throw new Misuse(`There is no encoding “${name ?? ""}”. Give --encoding a name such as windows-1253 or gbk.`);
  }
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
