// What the benchmarks share: the built module, and timing side by side.
import assert from "node:assert/strict";

const built = new URL("../dist/logical-piano.js", import.meta.url).href;
/** The module is made by the build, so it has no types until then. */
export const product = await import(built);
await product.default();

/**
 * The median time of `work`, in milliseconds, after a run to warm up; and its answer.
 * @param {() => unknown} work
 */
export function time(work, runs = 7) {
  const answer = work();
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return { answer, ms: times.sort((a, b) => a - b)[runs >> 1] };
}

/**
 * Times our way and another, checks that they agree, and prints both with their ratio.
 * @param {string} title
 * @param {() => unknown} ours
 * @param {string} peerName
 * @param {() => unknown} peer
 */
export function race(title, ours, peerName, peer) {
  const [we, they] = [time(ours), time(peer, 3)];
  assert.deepEqual(we.answer, they.answer);
  const ratio = (they.ms / we.ms).toFixed(1);
  console.log(`${title}: ${we.answer}\n  wasm ${we.ms.toFixed(1)} ms, ${peerName} ${they.ms.toFixed(1)} ms: ${ratio}×`);
}
