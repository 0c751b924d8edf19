// Prints slides, one a page. Each is an image, so the page's styles and ids do not reach into it.

/** @type {HTMLImageElement[]} */
let slides = [];

/** Drops the slides that there are, and lets the page print as itself again. */
export function beginSlides() {
  for (const slide of slides) URL.revokeObjectURL(slide.src);
  slides = [];
  document.getElementById("slides")?.remove();
  removeEventListener("pointerdown", beginSlides);
  removeEventListener("keydown", beginSlides);
}

/**
 * @param {string} svg
 * @param {string} sentence
 */
export function addSlide(svg, sentence) {
  const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  slides.push(Object.assign(new Image(), { src, alt: sentence }));
}

/** @param {(failure: string) => void} done */
export async function printSlides(done) {
  const mine = slides;
  try {
    for (const slide of mine) await slide.decode();
  } catch (error) {
    return done(mine === slides ? String(error) : "");
  }
  done("");
  if (mine !== slides) return;
  const sheet = Object.assign(document.createElement("div"), { id: "slides" });
  sheet.append(...mine);
  document.body.append(sheet);
  // They stay until the user is back: a phone reports afterprint before it has printed.
  addEventListener("pointerdown", beginSlides);
  addEventListener("keydown", beginSlides);
  print();
}
