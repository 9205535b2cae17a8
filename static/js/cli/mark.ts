// `logical-piano mark`: passes a class's files to the wasm, which does the rest.
import { readFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { engine } from "../load.js";
import { type Found, filesAt, plainCause, readAs } from "./files.js";

function contentOf({ name, path, size, isPlain }: Found): Uint8Array | string | number {
  if (!isPlain) return "It is a link or a device, and not a file.";
  try {
    return engine().ClassFiles.canTake(name, size) ? readFileSync(path) : size;
  } catch (error) {
    return plainCause(error);
  }
}

/** For each path, its folders less those that all share. So `a/q1.jff b/q1.jff` are two students' files. */
function prefixes(paths: string[]): string[] {
  const folders = paths.map((path) => dirname(resolve(path)).split(sep));
  let shared = 0;
  while (shared < folders[0].length && folders.every((own) => own[shared] === folders[0][shared])) shared++;
  // The last of the shared ones stays, since it may be the only name that a student has.
  return folders.map((own) => `${own.slice(Math.max(shared - 1, 0)).join("/")}/`);
}

export function mark(sheet: string, paths: string[], format: string): { output: string; warnings: string[] } {
  const files = readAs(sheet, (bytes) => new (engine().ClassFiles)(bytes));
  const seen = new Set<string>();
  for (const [index, prefix] of prefixes(paths).entries()) {
    for (const file of filesAt(paths[index])) {
      const isSheetInFolder = resolve(file.path) === resolve(sheet) && file.path !== paths[index];
      if (isSheetInFolder || seen.has(resolve(file.path))) continue;
      seen.add(resolve(file.path));
      if (!files.add(prefix + file.name, contentOf(file))) return files.report(format);
    }
  }
  return files.report(format);
}
