#!/usr/bin/env node
// The command `logical-piano`. docs/command.md is its manual.
import { fileURLToPath } from "node:url";
import { serve } from "../../../scripts/host.js";
import init, { Machine } from "../logical-piano.js";
import { causeOf } from "../protocol.js";
import { readAs } from "./files.js";
import { mark } from "./mark.js";
import { choice, encoding, Misuse, USAGE, warn } from "./terminal.js";

function load(file: string, decoder?: InstanceType<typeof TextDecoder>): Machine {
  const machine = readAs(file, (bytes) => Machine.load(decoder?.decode(bytes) ?? bytes));
  for (const warning of machine.warnings) warn(`${file}: ${warning}`);
  return machine;
}

const COMMANDS: Record<string, (args: string[]) => void> = {
  serve(args) {
    if (args.length > 0) throw new Misuse("serve takes no arguments. Set PORT to choose a port.");
    serve(fileURLToPath(new URL(".", import.meta.url)), process.env.PORT);
  },

  // No option follows the file, so a word may begin with a dash.
  run(args) {
    const { decoder, rest } = encoding(args);
    const [file, ...words] = rest;
    if (words.length === 0) throw new Misuse('run needs a file and at least one word. The empty word is "".');
    const machine = load(file, decoder);
    for (const word of words) {
      const { verdict, outputs } = machine.run(word);
      console.log([word, verdict, ...outputs].join("\t"));
    }
  },

  convert(args) {
    const { decoder, rest } = encoding(args);
    const { chosen, paths } = choice(rest, "to", ["text", "jff", "dot"] as const);
    if (!chosen || paths.length !== 1) throw new Misuse("convert needs one file, and --to with a format.");
    process.stdout.write(load(paths[0], decoder).export(chosen).replace(/\n?$/, "\n"));
  },

  mark(args) {
    const { chosen, paths } = choice(args, "format", ["csv", "json", "gradescope"] as const);
    if (paths.length < 2) throw new Misuse("mark needs a sheet, and at least one file, folder or zip to mark.");
    const { output, warnings } = mark(paths[0], paths.slice(1), chosen ?? "csv");
    warnings.forEach(warn);
    process.stdout.write(output);
  },
};

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  const [name = "serve", ...args] = process.argv.slice(2);
  if (["help", "--help", "-h"].includes(name) || args[0] === "--help") {
    console.log(USAGE);
  } else if (Object.hasOwn(COMMANDS, name)) {
    if (name !== "serve") await init();
    COMMANDS[name](args);
  } else {
    throw new Misuse(`There is no command “${name}”.`);
  }
} catch (error) {
  console.error(`logical-piano: ${causeOf(error)}${error instanceof Misuse ? `\n\n${USAGE}` : ""}`);
  process.exitCode = error instanceof Misuse ? 2 : 1;
}
