// Reads what src/inspect/blob.cpp packs.

/** @param {string} text */
function fromBase64(text) {
  const { fromBase64: native } = /** @type {any} */ (Uint8Array);
  if (native) return /** @type {Uint8Array} */ (native(text));
  const letters = atob(text),
    bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; ++i) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

/** @param {string} text */
export async function unpacked(text) {
  const inflater = new /** @type {any} */ (window).DecompressionStream('deflate');
  const deflated = /** @type {ReadableStream} */ (new Response(fromBase64(text)).body);
  return new Uint8Array(await new Response(deflated.pipeThrough(inflater)).arrayBuffer());
}

/** @param {Uint8Array} bytes @param {number} start @param {number} count */
export function wordsFromPlanes(bytes, start, count) {
  const words = new Uint32Array(count);
  for (let i = 0, at = start; i < count; ++i, ++at) {
    words[i] = bytes[at] | (bytes[at + count] << 8) | (bytes[at + 2 * count] << 16) | (bytes[at + 3 * count] << 24);
  }
  return words;
}
