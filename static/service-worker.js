// Keeps one whole build of the site for use offline. scripts/build fills in the next two lines.
const BUILD = "";
const FILES = [""];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = worker.registration.scope;
// Named for the folder, so that two copies of the site on one host leave each other alone.
const CACHE_PREFIX = `clearness ${HOME} `;
const CACHE = CACHE_PREFIX + BUILD;

/** @returns {Promise<void>} */
async function keepBuild() {
  // The page has just fetched most of these under the same addresses, so they need not be downloaded twice.
  const files = FILES.map((name) => new Request(`${name}?build=${BUILD}`, { cache: "force-cache" }));
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request(HOME, { cache: "reload" }), ...files]);
}

/** @returns {Promise<void>} */
async function dropOtherBuilds() {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function keptOrFetched(request) {
  const address = request.url.split(/[?#]/)[0].replace(/index\.html$/, "");
  return (await caches.match(address, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(keepBuild()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener("fetch", (event) => event.respondWith(keptOrFetched(event.request)));
// Sent when the user accepts the offer to reload.
worker.addEventListener("message", () => worker.skipWaiting());
