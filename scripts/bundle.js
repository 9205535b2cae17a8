// Trunk's last step: turns its wasm and our scripts, styles and fonts into everything in dist/.
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeOffline } from "./bundle/offline.js";
import { writePackage } from "./bundle/package.js";
import { writeSingleFile } from "./bundle/single.js";
import { writeSite } from "./bundle/site.js";
import { Workshop } from "./bundle/workshop.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("Trunk runs this script: use scripts/build or `trunk serve`.");

renameSync(join(folder, "engine_bg.wasm"), join(folder, "logical-piano.wasm"));
const workshop = new Workshop(folder, process.env.TRUNK_PROFILE === "release");
await writeSite(workshop);
if (workshop.isRelease) {
  await writeOffline(workshop);
  await writeSingleFile(workshop);
  writePackage(workshop);
}
rmSync(join(folder, "engine.js"));
