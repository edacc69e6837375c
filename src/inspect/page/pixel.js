// The panel that lists each step that touched the chosen pixel.
import { choice, chooseStep, follow } from './choice.js';
import { button, byId, capitalized, counted, element, fill, swatch } from './elements.js';
import { frame, nameOfStep, WRITES_DEPTH } from './frame.js';
import {
  channelsOf,
  DEPTH_BITS,
  FAILED_ALPHA,
  FAILED_DEPTH,
  FAILED_STENCIL,
  forEachSpan,
  PASSED,
  patches,
  sizeOf,
} from './patches.js';

/**
 * @typedef {object} Touch What one step did to the pixel, and left in it.
 * @property {number} step
 * @property {number} marks
 * @property {number} fragments
 * @property {number} color
 * @property {number} depth
 * @property {number} depthWriter The step whose depth it met, or -1.
 */

/** @param {number} pixel */
function touchesOf(pixel) {
  /** @type {Touch[]} */
  const touches = [];
  let color = 0,
    depth = 0,
    depthWriter = -1;
  for (const patch of patches.filter(({ target }) => target === choice.target)) {
    let at = -1;
    forEachSpan(patch, (start, first, end) => {
      if (pixel >= start && pixel - start < end - first) at = first + pixel - start;
    });
    if (at < 0) continue;
    const { step } = patch,
      mark = patch.marks[at];
    if (mark & PASSED && patch.colors.length) color = patch.colors[at];
    if (patch.depths.length) depth = patch.depths[at];
    if (!touches.length || touches[touches.length - 1].step !== step)
      touches.push({ step, marks: 0, fragments: 0, color, depth, depthWriter });
    const touch = touches[touches.length - 1];
    Object.assign(touch, { marks: touch.marks | mark, fragments: touch.fragments + (mark >> 4), color, depth });
    if (mark & PASSED && patch.writes & WRITES_DEPTH) depthWriter = step;
  }
  return touches;
}

/** @param {Touch} touch */
function elementForTouch({ step, marks, fragments, color, depth, depthWriter }) {
  const target = frame.targets[choice.target];
  const failures = /** @type {const} */ ([
    [FAILED_ALPHA, 'alpha'],
    [FAILED_STENCIL, 'stencil'],
    [FAILED_DEPTH, 'depth'],
  ])
    .filter(([bit]) => marks & bit)
    .map(([, test]) => test)
    .join(' and ');
  const failed = failures ? `failed the ${failures} test` : 'had no coverage';
  const outcome = !fragments
    ? element('span', 'tag plain', 'written')
    : marks & PASSED
      ? element('span', 'tag shown', 'passed')
      : element('span', 'tag missing', failed);
  // What was there before is not recorded of a buffer that the frame then clears.
  const isKnown = (/** @type {number} */ value) => value !== 0 || frame.steps[step].kind !== 'earlier';
  const facts =
    marks & PASSED
      ? [
          target.color && isKnown(color) && `RGBA ${channelsOf(color).join(' ')}`,
          target.depth && isKnown(depth & DEPTH_BITS) && `depth ${((depth & DEPTH_BITS) / DEPTH_BITS).toFixed(5)}`,
          target.stencil && isKnown(depth >>> 24) && `stencil ${depth >>> 24}`,
          failures && `some ${failed}`,
        ]
      : [
          marks & FAILED_DEPTH && depthWriter >= 0 && `against ${nameOfStep(depthWriter)}`,
          marks & FAILED_STENCIL && `stencil ${depth >>> 24}`,
        ];
  const made = button(
    '',
    () => chooseStep(step),
    element('span', 'line', element('span', '', swatch(channelsOf(color)), capitalized(nameOfStep(step))), outcome),
    element('span', 'hint', [fragments > 1 && counted(fragments, 'fragment'), ...facts].filter(Boolean).join(' · ')),
  );
  made.dataset.step = String(step);
  return made;
}

function showPixel() {
  const { pixel } = choice,
    list = byId('history');
  if (!pixel) {
    byId('pixel-title').textContent = 'A pixel’s history';
    return fill(list, [
      element('p', 'hint', 'Click the picture, to see each draw that touched a pixel and what became of it.'),
    ]);
  }
  const [x, y] = pixel.map(value => value * frame.targets[choice.target].stride);
  byId('pixel-title').textContent = `Pixel ${x}, ${y} from the bottom left`;
  const touches = touchesOf(pixel[1] * sizeOf(choice.target)[0] + pixel[0]);
  fill(list, touches.length ? touches.map(elementForTouch) : [element('p', 'hint', 'Nothing touched it.')]);
}

export function startPixelHistory() {
  /** @type {number[] | undefined} */
  let listed;
  showPixel();
  // The list stays for as long as the pixel does, so that the keyboard keeps its place.
  follow(['row', 'pixel'], () => {
    if (listed !== choice.pixel) showPixel();
    listed = choice.pixel;
    byId('history')
      .querySelectorAll('button')
      .forEach(each => each.setAttribute('aria-current', String(Number(each.dataset.step) === choice.step)));
  });
}
