// What each step did to pixels, from src/inspect/patches.cpp, and the pictures that come of replaying it.
import { unpacked, wordsFromPlanes } from './blob.js';
import { frame, WRITES_COLOR, WRITES_DEPTH, WRITES_STENCIL } from './frame.js';

/**
 * @typedef {object} Patch
 * @property {number} step
 * @property {number} target
 * @property {number} writes
 * @property {Uint32Array} spans For each run of pixels, the gap before it and its length.
 * @property {Uint8Array} marks
 * @property {Uint32Array} colors After the step; empty if it writes none.
 * @property {Uint32Array} depths With the stencil value in the top byte.
 */

// A pixel's mark. Its top four bits count the fragments.
export const FAILED_ALPHA = 1,
  FAILED_STENCIL = 2,
  FAILED_DEPTH = 4,
  PASSED = 8;
export const DEPTH_BITS = 0xffffff;

/**
 * In the order of drawing.
 * @type {Patch[]}
 */
export const patches = [];

/** @param {Uint32Array} words */
function restoreColors(words) {
  for (let i = 0, red = 0, green = 0, blue = 0, alpha = 0; i < words.length; ++i) {
    const word = words[i],
      shared = word >>> 8;
    red = (red + word + shared) & 255;
    green = (green + shared) & 255;
    blue = (blue + (word >>> 16) + shared) & 255;
    alpha = (alpha + (word >>> 24)) & 255;
    words[i] = red | (green << 8) | (blue << 16) | (alpha << 24);
  }
  return words;
}

/** @param {Uint32Array} words */
function restoreDepths(words) {
  for (let i = 0, depth = 0, slope = 0; i < words.length; ++i) {
    slope = (slope + ((words[i] >>> 1) ^ -(words[i] & 1))) | 0;
    words[i] = depth = (depth + slope) | 0;
  }
  return words;
}

/**
 * Hands out an array piece by piece.
 * @template {Uint8Array | Uint32Array} T @param {T} array
 */
function dealer(array) {
  let at = 0;
  return (/** @type {number} */ count) => /** @type {T} */ (array.subarray(at, (at += count)));
}

/** @param {import('./frame.js').Chunk} chunk @returns {Promise<Patch[]>} */
async function patchesOf(chunk) {
  const bytes = await unpacked(chunk.data),
    [spanWords, colorWords, depthWords] = chunk.sizes;
  const spans = dealer(wordsFromPlanes(bytes, 0, spanWords));
  const colors = dealer(restoreColors(wordsFromPlanes(bytes, 4 * spanWords, colorWords)));
  const depths = dealer(restoreDepths(wordsFromPlanes(bytes, 4 * (spanWords + colorWords), depthWords)));
  const marks = dealer(bytes.slice(4 * (spanWords + colorWords + depthWords)));
  return chunk.patches.map(([step, target, writes, spanCount, pixels]) => ({
    step,
    target,
    writes,
    spans: spans(2 * spanCount),
    marks: marks(pixels),
    colors: colors(writes & WRITES_COLOR ? pixels : 0),
    depths: depths(writes & (WRITES_DEPTH | WRITES_STENCIL) ? pixels : 0),
  }));
}

export async function loadPatches() {
  for (const patch of (await Promise.all(frame.chunks.map(patchesOf))).flat()) patches.push(patch);
}

/**
 * @param {Patch} patch
 * @param {(pixel: number, first: number, end: number) => void} visit Gets each run's first pixel, and its place
 *   in the patch.
 */
export function forEachSpan({ spans }, visit) {
  for (let i = 0, pixel = 0, first = 0; i < spans.length; i += 2) {
    const length = spans[i + 1];
    visit((pixel += spans[i]), first, (first += length));
    pixel += length;
  }
}

/**
 * The columns and rows that the page has of a target.
 * @param {number} target
 */
export function sizeOf(target) {
  const { width, height, stride } = frame.targets[target];
  return [Math.ceil(width / stride), Math.ceil(height / stride)];
}

/** @param {number} word */
export const channelsOf = word => [word & 255, (word >>> 8) & 255, (word >>> 16) & 255, word >>> 24];

/** A target's buffers at some point of the frame, bottom row first. */
export class Replay {
  /** @param {number} target */
  constructor(target) {
    const [columns, rows] = sizeOf(target);
    this.target = target;
    this.colors = new Uint32Array(columns * rows);
    this.depths = new Uint32Array(columns * rows);
    this.fragments = new Uint16Array(columns * rows);
    this.end = 0;
  }

  /** @param {Patch} patch */
  apply(patch) {
    const { marks, colors, depths } = patch,
      { colors: toColors, depths: toDepths, fragments } = this;
    const hasColors = colors.length > 0,
      hasDepths = depths.length > 0;
    forEachSpan(patch, (pixel, first, end) => {
      for (let i = first; i < end; ++i, ++pixel) {
        fragments[pixel] += marks[i] >> 4;
        if (hasColors && marks[i] & PASSED) toColors[pixel] = colors[i];
        if (hasDepths) toDepths[pixel] = depths[i];
      }
    });
  }

  /**
   * To just before a step.
   * @param {number} end
   */
  moveTo(end) {
    if (end < this.end) {
      for (const buffer of [this.colors, this.depths, this.fragments]) buffer.fill(0);
      this.end = 0;
    }
    for (const patch of patches) {
      if (patch.target === this.target && patch.step >= this.end && patch.step < end) this.apply(patch);
    }
    this.end = end;
  }
}
