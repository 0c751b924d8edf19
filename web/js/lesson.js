// The browser's services for a teacher's lesson.

/**
 * Reports whether the value is stored. Where storage is blocked, early.js puts one in its place that keeps nothing.
 * @param {string} key
 * @param {string} value
 */
export function storeSurely(key, value) {
  try {
    localStorage.setItem(key, value);
    return localStorage.getItem(key) === value;
  } catch {
    return false;
  }
}

/** @param {string} svg */
export const addressOf = (svg) => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement | null} */ (document.querySelector(selector));

/** @param {string} selector */
export const focusInView = (selector) => find(selector)?.focus();

/**
 * Moves the focus to another control, and scrolls that under the finger, so that it can be pressed again.
 * @param {string} from
 * @param {string} to
 */
export function handOver(from, to) {
  const top = (/** @type {string} */ selector) => find(selector)?.getBoundingClientRect().top ?? 0;
  scrollBy(0, top(to) - top(from));
  focusInView(to);
}

/**
 * Keeps the keys from the player behind the dialogue. Ctrl+Enter submits, since Enter belongs to the note.
 * @param {HTMLDialogElement} dialogue
 * @param {() => void} closed
 */
export function showDialogue(dialogue, closed) {
  dialogue.onkeydown = (event) => {
    event.stopPropagation();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) dialogue.querySelector("form")?.requestSubmit();
  };
  dialogue.addEventListener("close", closed, { once: true });
  // The menu that led here closes first, so that the focus returns to its button.
  setTimeout(() => dialogue.showModal());
}

const upright = matchMedia("(orientation: portrait) and (max-width: 639.98px)");

export const isUprightPhone = () => upright.matches;

upright.addEventListener("change", () => dispatchEvent(new Event("stringlab-room")));

/**
 * Shows a slide from its top. One that is set for a phone is narrow, and has its words in it.
 * @param {string} address
 */
export function showSlide(address) {
  const slide = /** @type {HTMLImageElement | null} */ (find("#lesson-slide img"));
  if (!slide || slide.src === address) return;
  slide.onload = () => {
    slide.classList.toggle("tall", slide.naturalWidth < 640);
    if (upright.matches) scrollTo(0, 0);
  };
  slide.src = address;
}
