// A shadow root cannot declare fonts, so they are added to the document, under names that no host page uses.
import { FONTS, locate } from "./assets.js";

/** A browser fetches a subset only when the page uses a character in its range. */
const RANGES: Record<string, string> = {
  latin: "U+0-FF, U+131, U+152-153, U+2000-206F, U+20AC, U+2122, U+2191, U+2193, U+2212",
  "latin-ext": "U+100-130, U+132-151, U+154-2BA, U+1E00-1EFF",
  greek: "U+370-3FF",
};

let added = false;

export function addFonts(): void {
  for (const file of added ? [] : FONTS) {
    const [, face, subset, weight, style] = file.match(/(inter|eb-garamond)-(.+)-(\d+)-(\w+)/) ?? [];
    const family = face === "inter" ? "LogicalPianoSans" : "LogicalPianoSerif";
    const descriptors = { weight, style, unicodeRange: RANGES[subset], display: "swap" } as const;
    const font = new FontFace(family, `url("${locate(file)}")`, descriptors);
    document.fonts.add(font);
    // Fetched beside the wasm, these spare a first layout in other fonts. If one fails, its stand-in serves.
    if (subset === "latin") font.load().catch(() => {});
  }
  added = true;
}
