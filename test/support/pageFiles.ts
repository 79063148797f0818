// Small files for local pages to refer to.

/** An image of this width. Past `padding` bytes, Vite leaves it as a file. */
export const svg = (width, padding = 0) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"><desc>${'x'.repeat(padding)}</desc></svg>`;

/** A module that exports `add(a, b)`. */
export const WASM = { base64: 'AGFzbQEAAAABBwFgAn9/AX8DAgEABwcBA2FkZAAACgkBBwAgACABags=' };

/** Page code that adds 2 and 3 with the module that `response` gives. */
export const addWith = (response) =>
  `WebAssembly.instantiateStreaming(${response}).then(({ instance }) => instance.exports.add(2, 3))`;

/** An expression for the width of the image at a URL. */
export const widthAt = (url) =>
  `new Promise((resolve, reject) => Object.assign(new Image(), { src: ${url}, onerror: reject, onload() { resolve(this.width) } }))`;

/** The same, for an element's background. */
export const backgroundWidth = (selector) =>
  widthAt(`getComputedStyle(document.querySelector('${selector}')).backgroundImage.slice(5, -2)`);
