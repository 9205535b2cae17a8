// The public JavaScript interface. Its declarations are made from this file.
import { engine, load } from "./load.js";

/** What every function here throws. */
export interface LogicalPianoError extends Error {
  kind: "syntax" | "invalid" | "limit";
  /** For a fault in a text, from 1. */
  line?: number;
  column?: number;
}

/** Loads the wasm, which lies beside this module. Await it before calling anything else. */
export default function init(): Promise<void> {
  return load();
}

export type PianoOptions = {
  /** Detected if absent. */
  notation?: "letters" | "words";
  /** Exactly these terms, such as "ABC". If absent, "ABCD" and any others that the text uses. */
  terms?: string;
};

/** Plays a problem: the slips left, such as "AbCD", in face order, and the letters that none of them bears. */
export function piano(problem: string, o?: PianoOptions): { survivors: string[]; vanished: string[] } {
  return engine().piano(problem, o);
}

/** Whether a conclusion follows from a problem, and if not, a surviving slip that refutes it. */
export function follows(
  problem: string,
  conclusion: string,
  o?: PianoOptions,
): { holds: boolean; counterexample?: string } {
  return engine().follows(problem, conclusion, o);
}

/** Jevons' inverse problem: short premises, in letters, that leave exactly these slips. */
export function premisesFor(survivors: string[]): string {
  return engine().premisesFor(survivors);
}
