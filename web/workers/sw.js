// Keeps one whole deployment, so that the site works offline. The build puts
// DEPLOYMENT in front of this file.
//
// The page comes from the network when it can, and names its assets by version,
// so old and new files are never mixed.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SITE = new URL(".", location.href);
const PREFIX = `stringlab ${SITE.pathname} `;
const CACHE = PREFIX + DEPLOYMENT.version;
/** How long a slow network may hold up a page that is also in the cache. */
const PATIENCE = 2500;

async function install() {
  const page = await fetch(SITE, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(DEPLOYMENT.version)) throw new Error("the host is between two deployments");
  const cache = await caches.open(CACHE);
  const has = (/** @type {string} */ file) => cache.match(file, { ignoreVary: true });
  await Promise.all(
    DEPLOYMENT.files.map(async (file) => {
      const smallest = file.endsWith(".wasm") ? `${file}.gz` : file;
      if (!(await has(file)) && !(await has(smallest))) await cache.add(smallest);
    }),
  );
  // Not the response itself: one that was redirected cannot answer a navigation.
  await cache.put(SITE, new Response(page.body, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

async function activate() {
  // Tabs that are still open run the deployment before, and may yet need its files.
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage(DEPLOYMENT.version);
}

/** @param {Request} request */
async function openPage(request) {
  const kept = await caches.match(SITE, { cacheName: CACHE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  const usable = fresh.then((response) => (response.status < 400 ? response : kept)).catch(() => kept);
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

/** @param {Request} request */
async function openFile(request) {
  const kept = (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ?? (await caches.match(request, { ignoreVary: true }));
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method !== "GET") return;
  const isPage = pathname === SITE.pathname || pathname === `${SITE.pathname}index.html`;
  event.respondWith(isPage ? openPage(event.request) : openFile(event.request));
});
