// Keeps one whole deployment, so that the site works offline. The build puts
// DEPLOYMENT, CHECKSUMS and js/intact.js in front of this file.
//
// The page comes from the network when it can, and names its assets by version,
// so old and new files are never mixed. A file is checked on its way into the
// cache and on its way out.
/// <reference path="sw.d.ts" />
/* global CHECKSUMS, asResponse, fetchIntact, packedIfUsable, recallIntact */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SITE = new URL(".", location.href);
const PREFIX = `stringlab ${SITE.pathname} `;
const CACHE = PREFIX + DEPLOYMENT.version;
/** How long a slow network may hold up a page that is also in the cache. */
const PATIENCE = 2500;

/**
 * The page has no checksum, because hosts add to HTML.
 * @param {Response | undefined} response
 */
async function wholePage(response) {
  const html = (await response?.text().catch(() => "")) ?? "";
  if (!html.includes(`data-version="${DEPLOYMENT.version}"`) || !html.includes("</html>")) return undefined;
  // Not the response itself: one that was redirected cannot answer a navigation.
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/**
 * Returns a good copy of a file, and leaves one in the cache.
 * @param {string} name
 */
async function keep(name) {
  const [cache, url, checksum] = [await caches.open(CACHE), SITE.href + name, CHECKSUMS[name]];
  let file = await recallIntact(cache, url, checksum);
  if (!file) {
    const plain = () => fetchIntact(url, checksum);
    file = await (name.endsWith(".wasm") ? fetchIntact(packedIfUsable(url), checksum).catch(plain) : plain());
    await cache.put(url, asResponse(file));
  }
  return file;
}

async function keepPage() {
  const page = await wholePage(await fetch(SITE, { cache: "no-cache" }));
  if (!page) throw new Error("the page is cut short, or the host is between two deployments");
  await (await caches.open(CACHE)).put(SITE, page);
}

async function install() {
  await keepPage();
  await Promise.all(DEPLOYMENT.files.map(keep));
  await worker.skipWaiting();
}

async function activate() {
  // Tabs that are still open run the deployment before, and may yet need its files.
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
  for (const client of await worker.clients.matchAll()) client.postMessage(DEPLOYMENT.version);
}

/** @param {FetchEvent} event */
async function openPage(event) {
  const kept = await wholePage(await caches.match(SITE, { cacheName: CACHE }));
  const fresh = fetch(event.request, { cache: "no-cache" });
  if (!kept) {
    event.waitUntil(keepPage().catch(() => {}));
    return fresh;
  }
  const usable = fresh.then((response) => (response.status < 400 ? response : kept)).catch(() => kept);
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

/** @param {Request} request */
async function openFile(request) {
  const name = request.url.slice(SITE.href.length);
  // The page looks for WebAssembly in the cache, and checks it, by itself.
  if (/\.wasm(\.gz)?$/.test(name)) return fetch(request);
  // Without a good copy, the host's own answer lets the page say what is wrong.
  if (DEPLOYMENT.files.includes(name)) return keep(name).then(asResponse, () => fetch(request));
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method !== "GET") return;
  const isPage = pathname === SITE.pathname || pathname === `${SITE.pathname}index.html`;
  event.respondWith(isPage ? openPage(event) : openFile(event.request));
});
