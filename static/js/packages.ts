// The site's own files that go into a package beside its sheet. src/exercise/handout/packages.rs adds the rest.
import { FONTS, locate } from "./assets.js";
import { download } from "./load.js";

const NEEDS: Record<string, string[]> = {
  scorm: ["scorm.js", "logical-piano.wasm", "worker.js", "graphviz.js", ...FONTS, "NOTICES.txt"],
  gradescope: ["cli.js", "logical-piano.wasm", "NOTICES.txt"],
};

/** None for a request that makes no package. */
export function filesForPackage(kind: string): Promise<File[]> {
  const fetched = async (name: string) => new File([await (await download(locate(name))).blob()], name);
  return Promise.all((NEEDS[kind] ?? []).map(fetched));
}
