// Puts Graphviz's SVG into the page, and restyles it for each step.
import { adopt, reveal } from "./viewport.js";

/**
 * @typedef {object} Picture
 * @property {SVGSVGElement} svg
 * @property {Element} layer holds the nodes and edges
 * @property {{ element: SVGGElement, classes: string }[]} parts the nodes, then the edges
 * @property {Map<string, string>} early the latest look of each edge that extend has yet to add
 */

/** Dashes are slow to paint on this many long curves. */
const DENSE = 600;

/** @type {WeakMap<Element, Picture>} */
const pictures = new WeakMap();

/**
 * @param {string} source
 * @returns {Picture}
 */
function parse(source) {
  const template = document.createElement("template");
  template.innerHTML = source;
  const svg = /** @type {SVGSVGElement} */ (template.content.querySelector("svg"));
  const layer = /** @type {Element} */ (svg.querySelector(".graph"));
  const nodes = svg.querySelectorAll(".node").length;
  /** @type {Picture["parts"]} */
  const parts = [];
  for (const element of /** @type {NodeListOf<SVGGElement>} */ (layer.querySelectorAll(":scope > g"))) {
    const name = element.id.slice(element.id.lastIndexOf("-") + 1);
    parts[Number(name.slice(1)) + (name[0] === "n" ? 0 : nodes)] = { element, classes: element.getAttribute("class") ?? "" };
  }
  return { svg, layer, parts, early: new Map() };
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
 * @param {string} line
 */
function restyle({ parts, layer, early }, line) {
  const [index, classes, label] = line.split("\t");
  const part = parts[Number(index)];
  if (!part) {
    early.set(index, line);
  } else if (classes === "-") {
    part.element.remove();
  } else {
    part.element.setAttribute("class", `${part.classes} ${classes}`);
    if (part.element.parentNode !== layer) layer.append(part.element);
    if (label) /** @type {Element} */ (part.element.querySelector("text")).textContent = label;
  }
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
    adopt(host, picture.svg, centreOf(picture, 0));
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
