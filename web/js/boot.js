// Loads the two WebAssembly modules and starts the app.
import * as browser from "./browser.js";
import { compile, fetchText, text } from "./download.js";
import * as files from "./files.js";
import { createLayouts } from "./layouts.js";
import { keepOffline } from "./offline.js";
import { extend, load, look } from "./picture.js";
import * as slides from "./slides.js";
import * as stage from "./stage.js";
import { steer } from "./viewport.js";

const root = document.documentElement;
const loading = /** @type {HTMLElement} */ (document.getElementById("loading"));

/** @returns {() => Promise<void>} waits until no IME composition is under way */
function watchComposition() {
  let finished = Promise.resolve();
  addEventListener("compositionstart", () => {
    finished = new Promise((resolve) => addEventListener("compositionend", () => setTimeout(resolve), { once: true }));
  });
  return () => finished;
}

async function start() {
  const compositionEnded = watchComposition();
  const progress = /** @type {HTMLProgressElement} */ (loading.querySelector("progress"));
  const report = (/** @type {number} */ fraction) => void (progress.value = fraction);
  const go = new Go();
  const layouts = createLayouts(() => compile("graphviz.wasm", report));
  const { language } = root.dataset;
  const [app, messages] = await Promise.all([compile("app.wasm", report), text(`messages-${language}.txt`)]);
  const instance = await WebAssembly.instantiate(app, go.importObject);
  await compositionEnded();

  Object.assign(window, {
    stringlab: { ...browser, ...files, ...layouts, ...slides, ...stage, load, extend, look, steer, fetchText, language, messages, initialLink: location.hash, assets: new URL(".", import.meta.url).href },
    goappGetenv: () => "",
  });
  const exited = go.run(instance);
  root.dataset.started = "";
  root.classList.remove("awaiting-link");

  await layouts.ready;
  loading.hidden = true;
  keepOffline();
  await exited;
  throw new Error("the app stopped");
}

// failure.js says what went wrong, and may have already.
root.dataset.booted = "";
if (!root.dataset.failure) start().catch((error) => dispatchEvent(new CustomEvent("stringlab-failure", { detail: error })));
