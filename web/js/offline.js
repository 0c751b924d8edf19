// The page's side of working offline; see workers/sw.js.

const { version } = document.documentElement.dataset;
/** Several sites may share an origin, as on GitHub Pages, so the name includes the path. */
const CACHE = `stringlab ${new URL("../..", import.meta.url).pathname} ${version}`;

/** @type {Promise<unknown>[]} */
const writes = [];

/** Resolves to undefined where storage is blocked or the page is not secure. */
const openCache = () => Promise.resolve().then(() => caches.open(CACHE)).catch(() => undefined);

/** @param {string[]} urls */
export async function recall(urls) {
  const cache = await openCache();
  return (await Promise.all(urls.map((url) => cache?.match(url, { ignoreVary: true })))).find(Boolean);
}

/**
 * Keeps a download, so that the service worker need not fetch it again.
 * @param {Response} response
 */
export function remember(response) {
  writes.push(openCache().then((cache) => cache?.put(response.url, response)));
}

export async function keepOffline() {
  await Promise.allSettled(writes);
  try {
    navigator.serviceWorker.onmessage = ({ data }) => data !== version && dispatchEvent(new Event("stringlab-update"));
    const registration = await navigator.serviceWorker.register("sw.js");
    document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
  } catch (error) {
    console.warn("Stringlab will not work offline here:", error);
  }
}
