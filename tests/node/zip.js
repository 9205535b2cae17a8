// Zips for the tests, by Node's zlib and none of the product's code.
// @ts-nocheck: the benchmark imports it, and tests have no types.
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync, inflateRawSync } from "node:zlib";

/** Little-endian numbers, each given with its width in bytes. */
function numbers(...fields) {
  return Buffer.concat(fields.map(([value, width]) => Buffer.from(Uint32Array.of(value).buffer, 0, width)));
}

/** `files` maps paths to texts or buffers. */
export function zip(files) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    // A gzip file is a header of ten bytes, the deflated data, its checksum and its size.
    const gzip = gzipSync(content);
    const data = gzip.subarray(10, -8);
    const name = Buffer.from(path);
    const sizes = [gzip.readUInt32LE(gzip.length - 8), data.length, Buffer.byteLength(content)].map((n) => [n, 4]);
    const shared = numbers([20, 2], [0x800, 2], [8, 2], [0x210000, 4], ...sizes, [name.length, 2], [0, 2]);
    directory.push(Buffer.from("PK\x01\x02\x14\x00"), shared, Buffer.alloc(10), numbers([offset, 4]), name);
    bodies.push(Buffer.concat([Buffer.from("PK\x03\x04"), shared, name, data]));
    offset += bodies.at(-1).length;
  }
  const listed = Buffer.concat(directory);
  const end = numbers([0, 4], [bodies.length, 2], [bodies.length, 2], [listed.length, 4], [offset, 4], [0, 2]);
  return Buffer.concat([...bodies, listed, Buffer.from("PK\x05\x06"), end]);
}

/** Maps each path to its `content` and its Unix `mode`. */
export function unzip(bytes) {
  const files = {};
  for (let at = bytes.readUInt32LE(bytes.length - 6); bytes.readUInt32LE(at) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((field) => bytes.readUInt16LE(at + field));
    const header = bytes.readUInt32LE(at + 42);
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    const content = inflateRawSync(bytes.subarray(start, start + bytes.readUInt32LE(at + 20)));
    files[bytes.toString("utf8", at + 46, at + 46 + name)] = { content, mode: bytes.readUInt16LE(at + 40) & 0o777 };
    at += 46 + name + extra + comment;
  }
  return files;
}

/** Writes texts, buffers, or what `unzip` gives, under `root`. */
export function folder(root, files) {
  for (const [name, file] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, file.content ?? file);
    if (file.mode) chmodSync(path, file.mode);
  }
  return root;
}
