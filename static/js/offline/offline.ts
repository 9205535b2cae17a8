// The service worker. It keeps each release whole in a cache of its own.
//
// A page asks for every file with its release, as `?v=…`, so it can only be given its own. Addresses that name no
// release, such as the page's, go to the network first: that is how a new release is picked up.
declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const PREFIX = `logical-piano ${scope} `;
/** How long a poor network is given before the cache answers. */
const PATIENCE_MS = 3000;

/** All or nothing: a file of another release fails its hash, and the browser tries again on a later visit. */
async function fill(): Promise<void> {
  const fetched = Object.entries(FILES).map(async ([name, integrity]) => {
    const response = await fetch(`${name}?v=${RELEASE}`, { integrity, cache: "no-cache" });
    // Made anew, since a page may not be answered with a response that was redirected.
    const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
    return [name, new Response(await response.blob(), { headers })] as const;
  });
  const files = await Promise.all(fetched);
  const cache = await caches.open(PREFIX + RELEASE);
  await Promise.all(files.map(([name, response]) => cache.put(name, response)));
  await self.skipWaiting();
}

/** An older release is kept while a page that may be of it is open. */
async function prune(): Promise<void> {
  if ((await self.clients.matchAll({ type: "window" })).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  // Caches are listed oldest first, and a later one belongs to a worker that is being installed.
  await Promise.all(names.slice(0, names.indexOf(PREFIX + RELEASE)).map((name) => caches.delete(name)));
}

async function respond(request: Request, name: string, release: string | null): Promise<Response> {
  const kept = await caches.match(name, { cacheName: PREFIX + (release ?? RELEASE) });
  if (!kept) return fetch(request);
  if (release) return kept;
  const fresh = fetch(request).then((response) => (response.status >= 500 ? kept : response));
  const patience = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh, patience]).catch(() => kept);
}

self.addEventListener("install", (event) => event.waitUntil(fill()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  const [address, release] = [url.origin + url.pathname, url.searchParams.get("v")];
  const name = address.slice(scope.length) || "index.html";
  if (event.request.method !== "GET" || !address.startsWith(scope) || !(release || name in FILES)) return;
  event.respondWith(respond(event.request, name, release));
  if (name === "page.js" && release === RELEASE) event.waitUntil(prune());
});

export {};
