// The browser's services that can throw or refuse, wrapped for Go.

/**
 * @param {string} fragment
 * @param {boolean} isNewEntry
 * @param {Record<string, string[]>} kept by key, the values that are too long for the address
 * @param {string} progress of the practice, if any
 */
export function setAddress(fragment, isNewEntry, kept, progress) {
  const isOther = fragment !== location.hash || Object.keys({ ...kept, ...history.state?.kept }).length > 0;
  try {
    history[isNewEntry && isOther ? "pushState" : "replaceState"](
      progress ? { kept, progress } : { kept },
      "",
      fragment,
    );
  } catch (error) {
    console.warn("The address was not updated:", error);
  }
}

/**
 * Returns what setAddress kept with this history entry.
 * @param {string} key
 * @returns {string[] | undefined}
 */
export const keptValues = (key) => history.state?.kept?.[key];

/** @returns {string} */
export const keptProgress = () => history.state?.progress ?? "";

/**
 * @param {string} key
 * @param {string} value
 */
export function store(key, value) {
  try {
    localStorage.setItem(key, value);
  } catch (error) {
    console.warn("The setting lasts for this visit only:", error);
  }
}

/**
 * @param {string} text
 * @param {(copied: boolean) => void} done
 */
export function copy(text, done) {
  (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
    () => done(true),
    () => done(false),
  );
}

/**
 * Scrolling needs a layout, so it waits for the one that the next frame does anyway.
 * @param {Element} element
 * @param {number} left
 * @param {number} top
 */
export function scrollSoon(element, left, top) {
  awaited.add(element);
  requestAnimationFrame(() => {
    awaited.delete(element);
    element.scrollTo(left, top);
  });
}

/** @type {WeakSet<Element>} */
const awaited = new WeakSet();

/**
 * Reports whether scrollSoon is yet to act. A scroll event until then is the echo of an earlier call.
 * @param {Element} element
 */
export const isAboutToScroll = (element) => awaited.has(element);

/** @param {() => void} act */
export function afterPaint(act) {
  if (document.hidden) setTimeout(act);
  else requestAnimationFrame(() => setTimeout(act));
}

// A figure that was reached by a click leaves the arrow keys to the player.
// mousedown is what moves the focus: a tap sends it too, and a pinch does not.
document.addEventListener("mousedown", ({ target }) => {
  if (target instanceof Element) target.closest("[data-panel]")?.setAttribute("data-clicked", "");
});
// A field that lost the focus would shrink, and move its offer from under the pointer.
// And a phone's keyboard stays up while the sign key is tapped, and for another try after a wrong answer.
document.addEventListener("mousedown", (event) => {
  if (event.target instanceof Element && event.target.closest(".at-fields .offer, #minus, #check-guess"))
    event.preventDefault();
});
document.addEventListener("focusout", ({ target }) => {
  if (target instanceof Element) target.removeAttribute("data-clicked");
});

// Menus close on a click elsewhere, on a choice, and on Escape.
/** @param {EventTarget | null} keep */
function closeMenus(keep) {
  for (const menu of /** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll("details.menu[open]"))) {
    if (keep instanceof Element && menu.contains(keep) && !keep.closest("button")) continue;
    if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.open = false;
  }
}
document.addEventListener("click", ({ target, isTrusted }) => isTrusted && closeMenus(target));
document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenus(null));

/** @param {boolean} on */
export function fillScreen(on) {
  // Where that is refused, as on a phone or in a frame, the page still fills its window.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/**
 * Leaves a text field alone on a touch screen, where the keyboard would cover the figure.
 * @param {string} selector
 */
export function focusFirst(selector) {
  const target = /** @type {HTMLElement | null} */ (document.querySelector(selector));
  if (!(target instanceof HTMLInputElement && matchMedia("(pointer: coarse)").matches))
    target?.focus({ preventScroll: true });
}

// Printing leaves no time to arrange the panels anew, so the stage keeps its size, and is scaled to the paper.
addEventListener("beforeprint", () => {
  const PAPER = 700; // pixels across A4 or Letter, within the margins
  const stage = document.getElementById("stage");
  if (!stage?.clientWidth) return;
  stage.style.setProperty("--printed-width", `${stage.clientWidth}px`);
  stage.style.setProperty("--printed-height", `${stage.scrollHeight}px`);
  stage.style.setProperty("--printed-zoom", `${Math.min(1, PAPER / stage.clientWidth)}`);
});
