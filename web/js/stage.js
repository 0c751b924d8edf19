// Puts the panels where app/ui has decided, fills their tables, and sets the scrubber.

/** @type {[number, number]} */
let size = [0, 0];

const resizes = new ResizeObserver(([{ target }]) => {
  const [width, height] = size;
  size = [target.clientWidth, target.clientHeight];
  if (size[0] !== width || size[1] !== height) dispatchEvent(new Event("stringlab-room"));
});

/**
 * Returns the size of the stage.
 * @param {HTMLElement} stage
 * @param {boolean} measure and not go by the last size seen
 */
export function room(stage, measure) {
  if (measure) {
    size = [stage.clientWidth, stage.clientHeight];
    resizes.observe(stage);
  }
  return size;
}

/** @type {WeakMap<Element, string>} */
const placed = new WeakMap();

/**
 * @param {HTMLElement} stage
 * @param {string} boxes a line for each panel on stage: id, left, top, width, height, scale, and the largest scale
 */
export function arrange(stage, boxes) {
  const lines = new Map(boxes.split("\n").map((line) => [line.split(" ")[0], line]));
  for (const panel of /** @type {HTMLCollectionOf<HTMLElement>} */ (stage.children)) {
    const line = lines.get(panel.dataset.id ?? "") ?? "";
    const [, left, top, width, height, scale, largest] = line.split(" ");
    const picture = /** @type {HTMLElement | null} */ (panel.querySelector("[data-graph]"));
    if (picture && line && picture.dataset.largest !== largest) picture.dataset.largest = largest;
    if (placed.get(panel) === line) continue;
    placed.set(panel, line);
    panel.hidden = !line;
    if (line) panel.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px;--scale:${scale}`;
  }
  stage.toggleAttribute("data-arranged", true);
  showCurrentLine(stage);
}

/**
 * Shows a stretch of the stage: with as much as fits of what is above it, where the more important figures are.
 * @param {HTMLElement} stage
 * @param {number} top
 * @param {number} bottom
 */
export function bringIntoView(stage, top, bottom) {
  requestAnimationFrame(() => {
    stage.scrollTop = bottom <= stage.clientHeight + 1 ? 0 : Math.min(bottom - stage.clientHeight, top);
  });
}

/**
 * Sets the scrubber. Even a value that it has already would make the browser style and lay it out again.
 * @param {number} step
 * @param {number} last
 * @param {string} lengths of the phases, in steps, with a space after each
 * @param {number} active the phase, or -1
 */
export function scrub(step, last, lengths, active) {
  const scrubber = /** @type {HTMLInputElement | null} */ (document.getElementById("step"));
  if (!scrubber) return;
  if (scrubber.max !== String(last)) scrubber.max = String(last);
  if (scrubber.valueAsNumber !== step) scrubber.valueAsNumber = step;
  const marks = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#phases > *"));
  marks.forEach((mark, index) => {
    mark.style.flexGrow = lengths.split(" ")[index];
    mark.classList.toggle("active", index === active);
  });
}

let isFollowingLine = false;

/**
 * A listing that loses its current line, as at a question, goes back to its start. After that the reader may scroll it.
 * @param {HTMLElement} stage
 */
function showCurrentLine(stage) {
  const list = stage.querySelector(".panel:not([hidden]) .code");
  const line = /** @type {HTMLElement | null} */ (list?.querySelector("[aria-current]") ?? null);
  const wasFollowing = isFollowingLine;
  isFollowingLine = line !== null;
  if (!list || !(line || wasFollowing)) return;
  requestAnimationFrame(() => {
    if (!line) list.scrollTop = 0;
    else if (
      line.offsetTop < list.scrollTop ||
      line.offsetTop + line.offsetHeight > list.scrollTop + list.clientHeight
    ) {
      list.scrollTop = line.offsetTop - list.clientHeight / 2;
    }
  });
}

/**
 * Sizes go through the CSS object model, since the content security policy forbids style attributes.
 * @param {HTMLElement} host
 * @param {string} html
 * @param {string} width
 * @param {string} height
 * @param {string} padding
 * @param {number} zoom
 * @param {string} rowHeight
 */
export function fill(host, html, width, height, padding, zoom, rowHeight) {
  host.innerHTML = html;
  /** @type {HTMLElement} */ (host.firstElementChild).style.cssText =
    `width:${width};height:${height};padding:${padding};--zoom:${zoom};--row:${rowHeight}`;
  for (const row of /** @type {NodeListOf<HTMLElement>} */ (host.querySelectorAll("[data-drop]"))) {
    row.style.transform = `translateY(${row.dataset.drop}px)`;
  }
}

/**
 * Moves a table's elements to another window of the same size.
 * @param {HTMLElement} host
 * @param {string} padding
 * @param {number} top the first row below the heading, counted from 0
 */
export function shift(host, padding, top) {
  /** @type {HTMLElement} */ (host.firstElementChild).style.padding = padding;
  host.querySelectorAll("tr + tr").forEach((row, k) => row.setAttribute("aria-rowindex", String(top + k + 1)));
}

/**
 * Changes some cells of a table.
 * @param {HTMLElement} host
 * @param {string} changes a line for each cell: its index, its classes, and its HTML if that has changed
 */
export function amend(host, changes) {
  const cells = host.querySelectorAll("td, th");
  for (const line of changes.split("\n").slice(0, -1)) {
    const [index, classes, ...content] = line.split("\t");
    const [cell, html] = [cells[Number(index)], content.join("\t")];
    if (cell.className !== classes) cell.className = classes;
    // Starting the parser takes longer than all else here, and most cells are plain text.
    if (content.length > 0) cell[/[<&]/.test(html) ? "innerHTML" : "textContent"] = html;
  }
}

/**
 * Ends a table that is cut with a whole row.
 * @param {HTMLElement} host
 * @param {number} height of the rows that show, or 0 if all do
 * @param {boolean} hasMore below them
 */
export function trim(host, height, hasMore) {
  host.classList.toggle("more-below", hasMore);
  host.style.maxHeight = height ? `${height}px` : "";
  if (!height) return;
  // A scroll bar takes its room from within, and how much depends on the system.
  requestAnimationFrame(() => {
    if (host.style.maxHeight !== `${height}px`) return;
    host.style.maxHeight = `${height + host.offsetHeight - host.clientHeight}px`;
  });
}

/**
 * Asking an element for its animations would make the browser style the page.
 * @type {WeakMap<Element, Animation>}
 */
const slides = new WeakMap();

const calm = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Lets the characters of a row come from where they stood. The cells are right at once, so the next step need not wait.
 * @param {HTMLElement} host
 * @param {number} row counted from 1
 * @param {number} from pixels
 */
export function slide(host, row, from) {
  const FARTHEST = 900;
  if (calm.matches || Math.abs(from) > FARTHEST) return;
  for (const cell of host.querySelectorAll(`[aria-rowindex="${row}"] td:not(:empty)`)) {
    slides.get(cell)?.cancel();
    slides.set(
      cell,
      cell.animate({ transform: [`translateX(${from}px)`, "none"] }, { duration: 170, easing: "ease-out" }),
    );
  }
}
