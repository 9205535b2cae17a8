// The single file's stand-in for ../assets.ts. Each file is in the page, compressed and in Base64.

async function unpack(script: HTMLScriptElement): Promise<[string, URL]> {
  const packed = await fetch(`data:application/gzip;base64,${script.text}`);
  const bytes = packed.body?.pipeThrough(new DecompressionStream("gzip"));
  const blob = await new Response(bytes, { headers: { "Content-Type": script.dataset.packed ?? "" } }).blob();
  script.remove();
  return [script.id, new URL(URL.createObjectURL(blob))];
}

const packed = [...document.querySelectorAll<HTMLScriptElement>("script[data-packed]")];
const files = new Map(await Promise.all(packed.map(unpack)));

export const FONTS = [...files.keys()].filter((name) => name.startsWith("fonts/"));

export function locate(name: string): URL {
  return files.get(name) as URL;
}
