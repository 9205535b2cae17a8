// The public JavaScript interface. Its declarations are made from this file.
/// <reference lib="dom" preserve="true" />
import type { GrammarHandle, Handle } from "engine";
import { elementClass } from "./element.js";
import { engine, invalid, load } from "./load.js";

/** What every function here throws. */
export interface LogicalPianoError extends Error {
  /** The last three are J's, and come only from `sequential`. */
  kind: "syntax" | "invalid" | "limit" | "index" | "length" | "domain";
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

export type Truth = {
  /** In alphabetical order, with numbers in names taken by value. */
  variables: string[];
  status: "tautology" | "contradiction" | "contingent";
  /** How many rows are true, in decimal. */
  models: string;
  /** For up to 12 variables, a digit for each row: from all false up, with the first variable the slowest. */
  column?: string;
  /** How many symbols it has in Polish notation. */
  length: number;
  /** How many stages of register it needs. */
  rank: number;
  /** Present if anything in the text was legal, but may not have been meant. */
  warnings?: string[];
};

/** What a formula's truth table comes to. Its notation is detected if absent. */
export function truth(formula: string | Uint8Array, o?: { notation?: "infix" | "polish" | "burks" | "dimacs" }): Truth {
  return engine().truth(formula, o);
}

export type SequentialMachine = {
  /** The function code, from 0 to 5. */
  f: number;
  /** For each state and class, the next state and an output code. */
  table: number[][][];
  /** Groups of characters, or a class for each of the 256 bytes. With neither, the input is class numbers. */
  classes?: string[] | number[] | null;
  /** The first few of the initial position, word start, state and class at the end. */
  ijrd?: number[] | null;
};

/**
 * J's dyadic `;:`. Text is read by Unicode character. Bytes give one flat typed array: a Uint8Array for function code
 * 1, and otherwise an Int32Array, with code 0 taken as 2.
 */
export function sequential(m: SequentialMachine, input: string | Uint8Array | number[]): unknown {
  return engine().sequential(m, input);
}

/**
 * Whether the properties and the contract of a Boolean Lustre node are true at every instant, for as long as its
 * assertions hold. If it has none, its outputs must be. If not, the inputs at each instant of a shortest run that shows
 * it. The default node is the one that `--%MAIN` marks, or else the last.
 */
export function verify(
  lustre: string,
  node?: string,
): { holds: boolean; counterexample?: Record<string, boolean>[]; warnings?: string[] } {
  return engine().verify(lustre, node);
}

let handleOf: (machine: unknown, role: string) => Handle;
let machineOf: (handle: Handle) => Machine;
let grammarOf: (handle: GrammarHandle) => Grammar;

/** A machine of any kind, or a grammar. It never changes: each construction makes a new one. */
export class Machine {
  readonly #handle: Handle;

  private constructor(handle: Handle) {
    if (!(handle instanceof engine().Handle))
      throw invalid("Make a Machine with load, example, fromRegex or segmenter.");
    this.#handle = handle;
  }

  static {
    machineOf = (handle) => new Machine(handle);
    handleOf = (machine, role) => {
      if (machine instanceof Machine) return machine.#handle;
      throw invalid(`The ${role} must be a Machine.`);
    };
  }

  /** Reads the text form, a JFLAP or DOT file, a transition table, or the machine on show in a saved document. */
  static load(data: string | Uint8Array): Machine {
    return new Machine(engine().Handle.load(data));
  }

  /** One of the examples, such as "SA", "JE", "SE", "CE" or "contains-ab". */
  static example(id: string): Machine {
    return new Machine(engine().Handle.example(id));
  }

  /** The NFA of a regular expression, over the symbols that it names. The default dialect is "programming". */
  static fromRegex(pattern: string, o?: { dialect?: "programming" | "textbook" }): Machine {
    return new Machine(engine().Handle.fromRegex(pattern, o));
  }

  /** Huet's segmenter. Its outputs are the ways to split a text into these words, the longest word first. */
  static segmenter(lexicon: string[]): Machine {
    return new Machine(engine().Handle.segmenter(lexicon));
  }

  get stateCount(): number {
    return this.#handle.stateCount();
  }

  /** What was legal in its source, but probably not meant. */
  get warnings(): string[] {
    return this.#handle.warnings();
  }

  /**
   * An array is a list of symbols. A string is split into characters or, where the alphabet has named symbols, at
   * spaces and by longest match. `steps` counts the transitions taken over all branches.
   */
  run(
    word: string | string[],
    o?: { maxSteps?: number },
  ): { verdict: "accept" | "reject" | "undecided"; outputs: string[]; steps: number } {
    return this.#handle.run(word, o);
  }

  /** A complete DFA, by the subset construction. */
  determinize(): Machine {
    return new Machine(this.#handle.determinize());
  }

  /** The minimal complete DFA, in which a dead state counts; or the minimal Moore or Mealy machine. */
  minimize(): Machine {
    return new Machine(this.#handle.minimize());
  }

  intersect(m: Machine): Machine {
    return new Machine(this.#handle.intersect(handleOf(m, "other machine")));
  }

  union(m: Machine): Machine {
    return new Machine(this.#handle.union(handleOf(m, "other machine")));
  }

  /** The words over its alphabet that it rejects. */
  complement(): Machine {
    return new Machine(this.#handle.complement());
  }

  /** Whether the two accept, or write, the same on every word; and if not, a shortest word that shows it. */
  compare(m: Machine): { equal: boolean; witness?: string[] } {
    return this.#handle.compare(handleOf(m, "other machine"));
  }

  /** An expression for its language, in the programming dialect. */
  toRegex(): string {
    return this.#handle.toRegex();
  }

  /** A right-linear grammar for a finite automaton, or a context-free one for a pushdown automaton. */
  toGrammar(): Grammar {
    return grammarOf(engine().GrammarHandle.ofMachine(this.#handle));
  }

  /** Whatever had to change to fit a JFLAP file is told in notes inside it. */
  export(format: "text" | "jff" | "dot"): string {
    return this.#handle.export(format);
  }
}

/** Every list is sorted. */
export type GrammarAnalysis = {
  nullable: string[];
  useless: string[];
  /** By variable. It never holds the empty word. */
  first: Record<string, string[]>;
  /** By variable. "$" ends the input, or "⊣" if "$" is a terminal. */
  follow: Record<string, string[]>;
  /** Whether each parse table has no conflict. */
  classes: { ll1: boolean; lr0: boolean; slr1: boolean; lalr1: boolean; lr1: boolean };
  lr0States: number;
  lr1States: number;
};

/** A grammar of any kind. It never changes: each transformation makes a new one. */
export class Grammar {
  readonly #handle: GrammarHandle;

  private constructor(handle: GrammarHandle) {
    if (!(handle instanceof engine().GrammarHandle)) throw invalid("Make a Grammar with load, or with toGrammar.");
    this.#handle = handle;
  }

  static {
    grammarOf = (handle) => new Grammar(handle);
  }

  /** Reads rules in any notation, a JFLAP grammar, or the grammar on show in a saved document. */
  static load(data: string | Uint8Array): Grammar {
    return new Grammar(engine().GrammarHandle.load(data));
  }

  /** The start comes first. */
  get variables(): string[] {
    return this.#handle.variables();
  }

  /** What was legal in its source, but probably not meant. */
  get warnings(): string[] {
    return this.#handle.warnings();
  }

  /** The start's come first, and none is given twice. */
  get rules(): { left: string[]; right: string[] }[] {
    return this.#handle.rules();
  }

  /** The sets and classes of a context-free grammar, as it stands: useless rules count too. */
  analyse(): GrammarAnalysis {
    return this.#handle.analyse();
  }

  /** It keeps the language exactly, even an empty one. The start may keep a rule for the empty word. */
  transform(form: "useless" | "empty" | "unit" | "chomsky" | "greibach" | "left-recursion" | "left-factor"): Grammar {
    return new Grammar(this.#handle.transform(form));
  }

  /** Each word of that length, once, in alphabetical order. */
  words(length: number): string[][] {
    return this.#handle.words(length);
  }

  /** A shortest word with two parse trees, or null if there is none up to that length. */
  ambiguity(maxLength: number): string[] | null {
    return this.#handle.ambiguity(maxLength);
  }

  /** A finite automaton if it is regular, and a pushdown automaton if it is context-free. Any other runs by rewriting. */
  toMachine(): Machine {
    return machineOf(this.#handle.toMachine());
  }

  export(format: "text" | "jff"): string {
    return this.#handle.export(format);
  }
}

export type Exercise = {
  prompt: string;
  reference: Machine;
  deterministic?: boolean;
  maxStates?: number;
  /** Symbols as on an edge's label, such as "a, b". */
  alphabet?: string;
  /** Sample words, which an assessed copy shows. Where equivalence cannot be decided, they are tried too. */
  words?: string[];
  /** Where equivalence cannot be decided, all words up to this length are tried. */
  length?: number;
  /** What a right answer earns in a class's marks. The default is 1. */
  points?: number;
  /** A wrong answer scores by the share of words that it judges rightly, and at most 0.9. */
  partialCredit?: boolean;
};

/** An exercise, as a document that the page and the widget open. Anyone who has it can read the reference in it. */
export function exercise(e: Exercise): string {
  return engine().exercise(handleOf(e?.reference, "reference"), e);
}

/**
 * Marks a file, or a text in the form of the exercise's kind. An answer that cannot be read is not correct, and does
 * not throw. On a sheet, `number` says which exercise, from 1. `score` is from 0 to 1, and 1 only if it is correct.
 */
export function mark(
  exercise: string,
  answer: string | Uint8Array,
  o?: { number?: number },
): { correct: boolean; score: number; feedback: string; witness?: string[]; warnings?: string[] } {
  return engine().mark(exercise, answer, o);
}

/**
 * `<logical-piano>`. Its methods may be called at once: each waits for the last, and resolves once it is on the screen.
 */
export interface LogicalPianoElement extends HTMLElement {
  /** The work as it stands, as a saved document. */
  getDocument(): Promise<string>;
  /**
   * Shows a document, a file of any format that the site opens, or a text for its view. On a fault, nothing changes.
   */
  setDocument(data: string | Uint8Array): Promise<void>;
  /** Moves the timeline by so many steps, by default one. A negative number goes back. */
  step(by?: number): Promise<void>;
  /** Goes back to the content that it was last given, at the first step. */
  reset(): Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "logical-piano": LogicalPianoElement;
  }
}

if (globalThis.customElements && !customElements.get("logical-piano")) {
  customElements.define("logical-piano", elementClass() satisfies new () => LogicalPianoElement);
}
