// Runs Graphviz in a worker. The newest request wins.

/** @typedef {(svg: string, failure: string) => void} Done called exactly once */
/** @typedef {{ dot: string, done: Done }} Job */

const TIME_LIMIT = 10_000;
/** How long a layout that nobody wants any more may hold up the next. */
const STALE_LIMIT = 250;

/**
 * @param {() => Promise<WebAssembly.Module>} loadGraphviz called when first needed, and again after a failure
 * @param {(isWaiting: boolean) => void} showWait told while a picture waits for that
 */
export function createLayouts(loadGraphviz, showWait) {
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
        worker = spawn(finish);
      })
      .catch((error) => {
        const job = waiting;
        loading = waiting = undefined;
        job?.done("", String(error));
      })
      .then(() => module && next());
    return loading;
  }

  async function waitForModule() {
    showWait(true);
    await load();
    showWait(false);
  }

  /** @param {typeof finish} answer */
  function spawn(answer) {
    const fresh = new Worker(new URL("graphviz.js", import.meta.url));
    fresh.onmessage = ({ data }) => answer(data.svg ?? "", data.failure ?? "", data.worn);
    fresh.onerror = (event) => answer("", event.message || "the worker did not start", true);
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
    (worker ??= spawn(finish)).postMessage(running.dot);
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
    else void waitForModule();
  }

  /**
   * Draws a picture to be saved, in a worker of its own so that nothing drops it.
   * @param {string} dot
   * @param {Done} done
   */
  async function drawFile(dot, done) {
    if (!module) await waitForModule();
    if (!module) return done("", "Graphviz did not load");
    const own = spawn((svg, failure) => {
      own.terminate();
      done(svg, failure);
    });
    own.postMessage({ dot });
  }

  return { layout, drawFile, prepare: load };
}
