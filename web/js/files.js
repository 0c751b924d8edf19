// Reads and saves files.

/**
 * @param {File} file
 * @param {(bytes: Uint8Array | null) => void} done
 */
export function read(file, done) {
  file.arrayBuffer().then(
    (buffer) => done(new Uint8Array(buffer)),
    () => done(null),
  );
}

/**
 * @param {string} name
 * @param {string | Blob} content
 */
export function save(name, content) {
  // Without the mark, Excel reads a CSV file in the local code page.
  const mark = name.endsWith(".csv") && /[^\0-\x7f]/.test(String(content)) ? "\ufeff" : "";
  const href = URL.createObjectURL(new Blob([mark, content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The largest canvas that every browser makes. */
const MAX_SIDE = 16_384;
const MAX_AREA = 4096 * 4096;

/**
 * @param {string} name
 * @param {string} svg
 * @param {(failure: string) => void} done
 */
export async function savePNG(name, svg, done) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  let failure = "";
  try {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const scale = Math.min(2, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_AREA / (width * height)));
    const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise((done) => canvas.toBlob(done));
    if (!png) throw new Error("the browser made no PNG");
    save(name, png);
  } catch (error) {
    failure = String(error);
  }
  URL.revokeObjectURL(image.src);
  done(failure);
}
