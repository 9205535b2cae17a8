// The module that wasm-bindgen generates from src/api. It checks its own arguments.
declare module "engine" {
  export default function load(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  type StartJob = (request: never, onReply: (reply: unknown[]) => void) => () => void;
  export class Page {
    constructor(
      root: Element,
      startJob: StartJob,
      onTakeover: (takeover: string) => void,
      takeover?: string,
      notice?: string,
      fresh?: boolean,
    );
    destroy(): void;
  }
  export class Widget {
    constructor(root: Element, startJob: StartJob, onEvent: (name: string, detail: string) => void);
    configure(attributes: { readonly: boolean; autoplay: boolean; panels: string | null }): void;
    show(view: string | null, content: unknown, word: string | null): void;
    follow(link: string, word: string | null): void;
    document(): string | undefined;
    step(by: number): void;
    reset(): void;
    settle(done: () => void): void;
    destroy(): void;
  }
  export function work(request: string, report: (count: number, most: number, what: string) => void): string;
  export class Handle {
    static load(data: unknown): Handle;
    static example(id: unknown): Handle;
    static fromRegex(pattern: unknown, options: unknown): Handle;
    static segmenter(lexicon: unknown): Handle;
    stateCount(): number;
    warnings(): string[];
    run<Result>(word: unknown, options: unknown): Result;
    determinize(): Handle;
    minimize(): Handle;
    intersect(other: Handle): Handle;
    union(other: Handle): Handle;
    complement(): Handle;
    compare<Result>(other: Handle): Result;
    toRegex(): string;
    export(format: unknown): string;
  }
  export class GrammarHandle {
    static load(data: unknown): GrammarHandle;
    static ofMachine(machine: Handle): GrammarHandle;
    variables(): string[];
    warnings(): string[];
    rules<Result>(): Result;
    analyse<Result>(): Result;
    transform(form: unknown): GrammarHandle;
    words(length: unknown): string[][];
    ambiguity(maxLength: unknown): string[] | null;
    toMachine(): Handle;
    export(format: unknown): string;
  }
  export function piano<Result>(problem: unknown, options: unknown): Result;
  export function follows<Result>(problem: unknown, conclusion: unknown, options: unknown): Result;
  export function verify<Result>(program: unknown, node: unknown): Result;
  export function truth<Result>(formula: unknown, options: unknown): Result;
  export function sequential(machine: unknown, input: unknown): unknown;
  export function runFile(machine: string, file: Uint8Array): [summary: string, result?: Uint8Array<ArrayBuffer>];
  export function exercise(reference: Handle, given: unknown): string;
  export function mark<Result>(exercise: unknown, answer: unknown, options: unknown): Result;
  export class ClassFiles {
    constructor(sheet: Uint8Array);
    static canTake(name: string, size: number): boolean;
    add(path: string, content: Uint8Array | string | number): boolean;
    gather(report: (count: number, most: number, what: string) => void): string;
    report(format: string): { output: string; warnings: string[] };
  }
  export function writePackage(
    kind: string,
    sheet: string,
    paths: string[],
    files: Uint8Array[],
  ): Uint8Array<ArrayBuffer>;
  export function progressOf(sheet: string): {
    score: number;
    isComplete: boolean;
    suspendData: string;
    leftOut: number[];
  };
  export function withProgress(sheet: string, suspendData: string): string;
  export function withAnswers(sheet: string, earlier: string[]): string | undefined;
  export function premisesFor(survivors: unknown): string;
}

// The same for the prelude, which has only the page, and on that only the piano.
declare module "prelude" {
  export { default, Page } from "engine";
}
