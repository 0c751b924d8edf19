// Fetches WebAssembly in its smallest form that the host can serve.
import { recall, remember } from "./offline.js";

/** @type {Record<string, number>} bytes of each module, uncompressed */
const sizes = JSON.parse(document.documentElement.dataset.sizes ?? "{}");
/** @type {Record<string, number>} */
const received = {};

/** @param {Record<string, number>} bytes */
const total = (bytes) => Object.values(bytes).reduce((sum, n) => sum + n, 0);

/**
 * Takes the plain file from a host that sends it with brotli, and otherwise the gzipped copy.
 * @param {string} url
 */
async function request(url) {
  const kept = await recall([url, `${url}.gz`]);
  if (kept) return kept;
  const head = await fetch(url, { method: "HEAD" }).catch(() => undefined);
  const response = await fetch(head?.headers.get("Content-Encoding") === "br" ? url : `${url}.gz`);
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  remember(response.clone());
  return response;
}

/**
 * Goes by the content, since some hosts unpack a .gz file on the way and some do not.
 * @param {Response} response
 * @returns {Promise<ReadableStream<Uint8Array<ArrayBuffer>>>}
 */
async function unpacked(response) {
  const [peek, body] = /** @type {ReadableStream<Uint8Array<ArrayBuffer>>} */ (response.body).tee();
  const reader = peek.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0] === 0x1f ? body.pipeThrough(new DecompressionStream("gzip")) : body;
}

/**
 * @param {string} name
 * @param {(fraction: number) => void} report the progress of all modules together
 */
export async function compile(name, report) {
  received[name] = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      received[name] += chunk.length;
      report(total(received) / total(sizes));
      controller.enqueue(chunk);
    },
  });
  const bytes = (await unpacked(await request(new URL(name, import.meta.url).href))).pipeThrough(counter);
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}
