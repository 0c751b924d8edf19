// Measurements taken inside the page. Times are in milliseconds.

/** @param {string} selector */
const find = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));

/** @type {(ms: number) => Promise<void>} */
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** @returns {Promise<void>} resolves just after the next frame has been rendered */
const painted = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve();
      channel.port2.postMessage(0);
    }),
  );

/** @type {(test: () => boolean) => Promise<void>} */
const until = (test) =>
  new Promise((resolve) => {
    if (test()) return resolve();
    const observer = new MutationObserver(() => {
      if (!test()) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  });

const ready = () => until(() => document.querySelector("main")?.dataset.state === "ready");

/**
 * @param {string} text
 * @param {string} field a selector
 */
function type(text, field = "#text") {
  find(field).value = text;
  find(field).dispatchEvent(new Event("input", { bubbles: true }));
}

/** Rests for a time that is no multiple of a frame, so that inputs land anywhere within one. */
const rest = (ms = 300) => ready().then(() => sleep(ms + Math.random() * 17));

/** @param {string} text its last character is the keystroke */
async function keystroke(text) {
  type(text.slice(0, -1));
  await rest();
  const old = find("[data-graph=sam] svg");
  const start = performance.now();
  type(text);
  await until(() => find("[data-graph=sam] svg") !== old);
  await painted();
  return performance.now() - start;
}

/**
 * The baseline: the same Graphviz in a worker of its own, laying the graph out by default dot.
 * @param {string} dot
 * @param {number} runs the last is timed
 */
async function defaultDot(dot, runs) {
  await rest();
  const assets = find("script[type=module]").src;
  const worker = new Worker(new URL("graphviz.js", assets));
  worker.postMessage(await WebAssembly.compileStreaming(fetch(new URL("graphviz.wasm", assets))));
  let time = 0;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    worker.postMessage(dot);
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    if (data.failure) throw new Error(data.failure);
    time = performance.now() - start;
  }
  worker.terminate();
  return time;
}

/** @param {Element} element a panel behind its tab is not painted, and neither is one below the window */
const isOnScreen = (element) => !element.closest("[hidden]") && element.getBoundingClientRect().top < innerHeight;

/**
 * The last step, or 0 if the site has no such view.
 * @param {string} view
 */
const steps = (view) => (find(`nav [aria-current][href*="view=${view}"]`) && Number(find("#step")?.max)) || 0;

/**
 * Waits for each picture that is on screen.
 * @param {number} fraction of the way along the scrubber, or -1 for the next step
 */
async function scrub(fraction) {
  const scrubber = find("#step");
  scrubber.valueAsNumber = fraction < 0 ? scrubber.valueAsNumber + 1 : Math.floor(fraction * Number(scrubber.max));
  scrubber.dispatchEvent(new Event("input", { bubbles: true }));
  await until(() => ![...document.querySelectorAll("[data-graph].stale")].some(isOnScreen));
  await painted();
}

/** @param {number} fraction as for scrub */
async function step(fraction) {
  await rest(120);
  const start = performance.now();
  await scrub(fraction);
  return performance.now() - start;
}

/**
 * The time for each of up to 20 steps, each taken as soon as the one before has been painted. It cannot be under one frame.
 * @param {number} fraction of the way along the scrubber, where they start
 */
async function hold(fraction) {
  await step(fraction);
  await rest(120);
  const count = Math.min(20, Number(find("#step").max) - find("#step").valueAsNumber);
  const start = performance.now();
  for (let taken = 0; taken < count; taken++) await scrub(-1);
  return (performance.now() - start) / count;
}

/**
 * The longest task, or 0 if none is long enough for the browser to report, which takes 50 ms.
 * Each keystroke types over one character, which keeps a grid square and a number a number.
 * @param {string} field a selector
 * @param {number} keystrokes one every 120 ms, and a pause after every tenth, so that pictures arrive too
 */
async function longestTask(field, keystrokes) {
  await rest();
  let longest = 0;
  const observer = new PerformanceObserver(
    (tasks) => (longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration))),
  );
  observer.observe({ type: "longtask" });
  const text = [...find(field).value];
  for (let at = text.length - 1, typed = 0; typed < keystrokes; at--) {
    const other = text.find((character) => /\w/.test(character) && character !== text[at]);
    if (!other || /\s/.test(text[at])) continue;
    text[at] = other;
    type(text.join(""), field);
    await (++typed % 10 ? sleep(120) : rest());
  }
  await rest();
  observer.disconnect();
  return longest;
}

/** @param {string} text */
async function paste(text) {
  type("");
  await rest();
  const start = performance.now();
  type(text);
  const tables = [...document.querySelectorAll("#panel-arrays, #panel-sorted")];
  const isPainted = (/** @type {Element} */ host) =>
    Number(host.querySelector("table")?.ariaColCount) === text.length + 1;
  await until(() => tables.some(isPainted) && tables.every((host) => isPainted(host) || host.closest("[hidden]")));
  await painted();
  return performance.now() - start;
}

/** @param {string[]} texts */
async function edit(texts) {
  for (const text of texts) {
    type(text);
    await ready();
  }
  return texts.length;
}

/** The time from asking for the page until its link has been painted. */
const opened = () =>
  ready()
    .then(painted)
    .then(() => performance.now());

Object.assign(window, { bench: { opened, steps, keystroke, defaultDot, step, hold, longestTask, paste, edit } });
