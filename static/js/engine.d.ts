// The module that wasm-bindgen generates from src/api. It checks its own arguments.
declare module "engine" {
  export default function load(options: {
    module_or_path: Uint8Array | Response | WebAssembly.Module;
  }): Promise<unknown>;
  export function mount(root: Element): void;
  export function piano<Result>(problem: unknown, options: unknown): Result;
  export function follows<Result>(problem: unknown, conclusion: unknown, options: unknown): Result;
  export function premisesFor(survivors: unknown): string;
}
