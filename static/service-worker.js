// Keeps one whole build of the site for use offline.

const { build: BUILD, files: FILES } = SITE;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = worker.registration.scope;
// Named for the folder, so that two copies of the site on one host leave each other alone.
const CACHE_PREFIX = `clearness ${HOME} `;
const CACHE = CACHE_PREFIX + BUILD;

/**
 * Fails unless the file is, to the last byte, this build's.
 * @param {{ address: string, sha256: string }} file
 * @returns {Promise<Response>}
 */
async function verified({ address, sha256 }) {
  const fetchFrom = async (/** @type {RequestCache} */ cache) => {
    const response = await fetch(address, { cache });
    const bytes = await response.arrayBuffer();
    const digest = btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
    if (digest !== sha256) throw new Error(`${address} is not this build's`);
    // Made afresh, since a browser refuses to open a page from a response that was redirected.
    const headers = new Headers(response.headers);
    for (const name of ["content-encoding", "content-length"]) headers.delete(name);
    return new Response(bytes, { headers });
  };
  // The page has just fetched most of the files, so they need not be downloaded twice.
  return fetchFrom("force-cache").catch(() => fetchFrom("reload"));
}

/**
 * Stores whatever the build lacks, and nothing unless all of that has come.
 * @returns {Promise<void>}
 */
async function keepBuild() {
  const kept = await Promise.all(FILES.map((file) => caches.match(file.address, { cacheName: CACHE, ignoreVary: true })));
  const lacking = FILES.filter((_, at) => !kept[at]);
  const responses = await Promise.all(lacking.map(verified));
  const cache = await caches.open(CACHE);
  await Promise.all(lacking.map((file, at) => cache.put(file.address, responses[at])));
}

/** @returns {Promise<string[]>} This site's caches, the oldest first. */
async function builds() {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

/**
 * Tells a page how the build stands. Other builds go once no open page can be running one.
 * @param {ExtendableMessageEvent} event
 * @returns {Promise<void>}
 */
async function report({ data, source }) {
  const isWhole = await keepBuild().then(() => true, () => false);
  const pages = (await worker.clients.matchAll({ includeUncontrolled: true })).filter((page) => page.url.startsWith(HOME));
  const isUpgrading = worker.registration.installing || worker.registration.waiting;
  if (isWhole && data?.build === BUILD && pages.length === 1 && !isUpgrading) {
    await Promise.all((await builds()).filter((name) => name !== CACHE).map((name) => caches.delete(name)));
  }
  source?.postMessage({ build: BUILD, isWhole });
}

/**
 * A program's address names its contents, so a page of an earlier build gets its own files, from its own cache.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function keptOrFetched(request) {
  const address = request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
  for (const cacheName of [CACHE, ...(await builds())]) {
    const kept = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
    if (kept) return kept;
    if (request.mode === "navigate") break;
  }
  return fetch(request);
}

// Open pages keep their files, so a whole build can take over at once.
worker.addEventListener("install", (event) => event.waitUntil(keepBuild().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => event.respondWith(keptOrFetched(event.request)));
worker.addEventListener("message", (event) => event.waitUntil(report(event)));
