// The command's reading of the disk.
import { lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { causeOf } from "../protocol.js";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  EISDIR: "It is a folder, and a file is needed.",
  EACCES: "You may not read it.",
};

export function plainCause(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? causeOf(error);
}

/** Any fault is told with the path. */
function about<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new Error(`${path}: ${plainCause(error)}`);
  }
}

export function readAs<T>(path: string, read: (bytes: Uint8Array) => T): T {
  return about(path, () => read(readFileSync(path)));
}

/** `name` is its path from the folder or file that was asked for, that one's name included. */
export type Found = { name: string; path: string; size: number; isPlain: boolean };

/** The files at or under `path`. A link inside a folder is not followed, since it could lead to a model answer. */
export function* filesAt(path: string, name?: string): Generator<Found> {
  const entry = about(path, () => (name ? lstatSync(path) : statSync(path)));
  const own = name ?? basename(resolve(path));
  if (!entry.isDirectory()) return yield { name: own, path, size: entry.size, isPlain: !name || entry.isFile() };
  for (const child of about(path, () => readdirSync(path)).sort()) {
    if (!child.startsWith(".")) yield* filesAt(join(path, child), `${own}/${child}`);
  }
}
