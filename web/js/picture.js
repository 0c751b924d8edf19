// Puts Graphviz's SVG into the page, and restyles it for each step.
import { afterPaint } from "./browser.js";
import { createCulling } from "./culling.js";
import { adopt, reveal } from "./viewport.js";

/** @typedef {{ element: SVGGElement, classes: string, absent: boolean }} Part */
/**
 * @typedef {object} Picture
 * @property {SVGSVGElement} svg
 * @property {Element} layer holds the nodes and edges
 * @property {Element} wings holds those that are far out of view, which the browser then need not style or lay out
 * @property {(element: Element) => boolean} isFar
 * @property {Part[]} parts the nodes, then the edges
 * @property {Map<string, string>} early the latest look of each edge that extend has yet to add
 */

/** Up to FEW parts, all are displayed, however little is in view. Up to MANY, the far ones only miss the first frame. */
const FEW = 100;
const MANY = 250;
/** Dashes are slow to paint on this many long curves. */
const DENSE = 600;

/** @type {WeakMap<Element, Picture>} */
const pictures = new WeakMap();

/**
 * @param {string} source
 * @returns {Picture}
 */
function parse(source) {
  const holder = document.createElement("div"); // what a template holds would have to change documents
  holder.innerHTML = source;
  const svg = /** @type {SVGSVGElement} */ (holder.querySelector("svg"));
  const layer = /** @type {Element} */ (svg.querySelector(".graph"));
  const nodes = svg.querySelectorAll(".node").length;
  /** @type {Picture["parts"]} */
  const parts = [];
  for (const element of /** @type {NodeListOf<SVGGElement>} */ (layer.querySelectorAll(":scope > g"))) {
    const name = element.id.slice(element.id.lastIndexOf("-") + 1);
    parts[Number(name.slice(1)) + (name[0] === "n" ? 0 : nodes)] = { element, classes: element.getAttribute("class") ?? "", absent: false };
  }
  // Browsers lay out the children of a g or a defs even if it is not displayed.
  const wings = document.createElementNS(svg.namespaceURI, "switch");
  wings.setAttribute("display", "none");
  return { svg, layer, wings, isFar: () => false, parts, early: new Map() };
}

/**
 * Takes a new picture. It replaces the old one at the next look, so it is never seen unstyled.
 * @param {HTMLElement} host
 * @param {string} source
 */
export function load(host, source) {
  const picture = parse(source);
  picture.svg.classList.toggle("dense", picture.parts.length > DENSE);
  picture.svg.setAttribute("aria-hidden", "true");
  pictures.set(host, picture);
}

/**
 * Adds the edges of a second drawing of the same nodes.
 * @param {HTMLElement} host
 * @param {string} source
 */
export function extend(host, source) {
  const picture = pictures.get(host);
  if (!picture) return;
  parse(source).parts.forEach((part, index) => (picture.parts[index] ??= part));
  for (const line of picture.early.values()) restyle(picture, line);
  picture.early.clear();
}

/**
 * @param {Picture} picture
 * @param {Part} part
 */
function place({ layer, wings, isFar }, { element, absent }) {
  if (absent) return element.remove();
  const parent = isFar(element) ? wings : layer;
  if (element.parentNode !== parent) parent.append(element);
}

/**
 * @param {Picture} picture
 * @returns {(view: DOMRect) => void}
 */
function followView(picture) {
  if (picture.parts.length <= FEW) return () => {};
  let culling = createCulling();
  const rearrange = (/** @type {Picture["isFar"] | undefined} */ isFar) => {
    if (!isFar) return;
    picture.isFar = isFar;
    picture.parts.forEach((part) => place(picture, part));
  };
  picture.layer.append(picture.wings);
  if (picture.parts.length <= MANY) {
    afterPaint(() => {
      culling = () => undefined;
      rearrange(() => false);
      picture.wings.remove();
    });
  }
  return (view) => rearrange(culling(view));
}

/**
 * @param {Picture} picture
 * @param {string} line
 */
function restyle(picture, line) {
  const [index, classes, label] = line.split("\t");
  const part = picture.parts[Number(index)];
  if (!part) return void picture.early.set(index, line);
  part.absent = classes === "-";
  if (!part.absent) part.element.setAttribute("class", `${part.classes} ${classes}`);
  if (label) /** @type {Element} */ (part.element.querySelector("text")).textContent = label;
  place(picture, part);
}

/**
 * @param {HTMLElement} host
 * @param {string} changes a line for each part: index, classes or "-" if absent, label
 * @param {number} anchor the node to keep in view, or -1
 */
export function look(host, changes, anchor) {
  const picture = pictures.get(host);
  if (!picture) return;
  for (const line of changes.split("\n").slice(0, -1)) restyle(picture, line);
  if (!picture.svg.dataset.shown) {
    picture.svg.dataset.shown = "1";
    adopt(host, picture.svg, centreOf(picture, 0), followView(picture));
    host.replaceChildren(picture.svg);
  }
  if (anchor >= 0) reveal(host, centreOf(picture, anchor));
}

/**
 * @param {Picture} picture
 * @param {number} node
 */
function centreOf({ parts }, node) {
  const circle = parts[node].element.querySelector("ellipse");
  return { x: Number(circle?.getAttribute("cx")), y: Number(circle?.getAttribute("cy")) };
}
