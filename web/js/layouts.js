// Runs Graphviz in a worker. The newest request wins.

/** @typedef {(svg: string, failure: string) => void} Done called exactly once */
/** @typedef {{ dot: string, done: Done }} Job */

const TIME_LIMIT = 10_000;
/** How long a layout that nobody wants any more may hold up the next. */
const STALE_LIMIT = 250;

/** @param {() => Promise<WebAssembly.Module>} loadGraphviz */
export function createLayouts(loadGraphviz) {
  /** @type {WebAssembly.Module | undefined} */
  let module;
  /** @type {Promise<void> | undefined} */
  let loading;
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Job | undefined} */
  let running;
  /** @type {Job | undefined} */
  let waiting;
  let timer = 0;

  function load() {
    loading ??= loadGraphviz()
      .then((compiled) => {
        module = compiled;
        worker = spawn();
      })
      .catch((error) => {
        const job = waiting;
        loading = waiting = undefined;
        job?.done("", String(error));
      })
      .then(() => module && next());
    return loading;
  }

  function spawn() {
    const fresh = new Worker(new URL("graphviz.js", import.meta.url));
    fresh.onmessage = ({ data }) => finish(data.svg ?? "", data.failure ?? "", data.worn);
    fresh.onerror = (event) => finish("", event.message || "the worker did not start", true);
    fresh.postMessage(module);
    return fresh;
  }

  /**
   * @param {string} svg
   * @param {string} failure
   * @param {boolean} replaceWorker
   */
  function finish(svg, failure, replaceWorker) {
    clearTimeout(timer);
    if (replaceWorker) {
      worker?.terminate();
      worker = undefined;
    }
    const job = running;
    running = undefined;
    next();
    job?.done(svg, failure);
  }

  function next() {
    if (running || !waiting) return;
    [running, waiting] = [waiting, undefined];
    (worker ??= spawn()).postMessage(running.dot);
    timer = setTimeout(finish, TIME_LIMIT, "", `more than ${TIME_LIMIT / 1000} s`, true);
  }

  /**
   * @param {string} dot
   * @param {Done} done
   */
  function layout(dot, done) {
    if (waiting) {
      const dropped = waiting;
      queueMicrotask(() => dropped.done("", "dropped"));
    } else if (running) {
      clearTimeout(timer);
      timer = setTimeout(finish, STALE_LIMIT, "", "dropped", true);
    }
    waiting = { dot, done };
    if (module) next();
    else void load();
  }

  return { layout, ready: load() };
}
