// Trunk's last step: turns its wasm and our scripts, styles and fonts into everything in dist/.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { writeOffline } from "./bundle/offline.js";
import { Output } from "./bundle/output.js";
import { writePackage } from "./bundle/package.js";
import { buildPrelude } from "./bundle/prelude.js";
import { writeSingleFile } from "./bundle/single.js";
import { writeSite } from "./bundle/site.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("Trunk runs this script: use scripts/build or `trunk serve`.");

renameSync(join(folder, "engine_bg.wasm"), join(folder, "logical-piano.wasm"));
const isRelease = process.env.TRUNK_PROFILE === "release";
if (isRelease) buildPrelude(folder);
const output = new Output(folder, isRelease);
await writeSite(output);
if (isRelease) {
  await writeOffline(output);
  await writeSingleFile(output);
  writePackage(output);
}
