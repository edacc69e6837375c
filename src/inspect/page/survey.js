// Goes through the frame's pixels to find what each step changed, what hid it, and how much of it lasted.
import { frame, settingsOf, WRITES_COLOR, WRITES_DEPTH } from './frame.js';
import { DEPTH_BITS, FAILED_DEPTH, forEachSpan, PASSED, patches, sizeOf } from './patches.js';

/** @typedef {import('./patches.js').Patch} Patch */

/** Counts pixels by step. They come in long runs, so the map is seldom touched. */
class Blame {
  constructor() {
    /** @type {Map<number, number>} */
    this.counts = new Map();
    this.latest = -1;
    this.run = 0;
  }

  /** @param {number} step */
  add(step) {
    if (step !== this.latest) this.endRun();
    this.latest = step;
    ++this.run;
  }

  endRun() {
    if (this.run) this.counts.set(this.latest, (this.counts.get(this.latest) || 0) + this.run);
    this.run = 0;
  }

  /** Those with the most pixels first. -1 stands for a buffer that nothing has written. */
  steps() {
    this.endRun();
    return [...this.counts].sort((a, b) => b[1] - a[1]).map(([step]) => step);
  }
}

/** Of one step's pixels. */
class Findings {
  constructor() {
    this.written = 0;
    this.changed = 0;
    this.visible = 0; // at the end of the frame
    this.darkest = [255, 255, 255];
    this.brightest = [0, 0, 0];
    this.hiddenBy = new Blame();
    this.coveredBy = new Blame();
  }
}

export const findings = frame.steps.map(() => new Findings());

/**
 * Whether it leaves nothing of the colour under it.
 * @param {import('./frame.js').Step} step
 */
export function isOpaque(step) {
  const settings = settingsOf(step);
  if (settings.GL_COLOR_WRITEMASK || !(step.draw || step.kind === 'clear')) return false;
  if (!step.draw) return true;
  if (settings.GL_COLOR_LOGIC_OP) return false;
  const { GL_BLEND_SRC_RGB: source, GL_BLEND_DST_RGB: target, GL_BLEND_EQUATION: equation } = settings;
  if (!settings.GL_BLEND || !(source || target || equation)) return true;
  // Many programs leave the usual blend on for what is solid.
  const { mesh, draw } = step,
    isSolid = mesh && mesh.corners === 3 && mesh.leastAlpha === 255 && !draw.units.length && !settings.GL_POLYGON_MODE;
  return Boolean(isSolid) && source === 'GL_SRC_ALPHA' && target === 'GL_ONE_MINUS_SRC_ALPHA' && !equation;
}

/** @param {Patch} patch @param {Uint32Array} stored @param {Int32Array} writers */
function surveyDepths(patch, stored, writers) {
  const { step, marks, depths } = patch,
    { hiddenBy } = findings[step],
    { kind, draw } = frame.steps[step];
  const writes = (patch.writes & WRITES_DEPTH) !== 0,
    writesAllThatPass = draw !== undefined || kind === 'clear';
  forEachSpan(patch, (pixel, first, end) => {
    for (let i = first; i < end; ++i, ++pixel) {
      if (!(marks[i] & PASSED)) {
        if (marks[i] & FAILED_DEPTH) hiddenBy.add(writers[pixel]);
      } else if (writes) {
        if (writesAllThatPass || (stored[pixel] ^ depths[i]) & DEPTH_BITS) writers[pixel] = step;
        stored[pixel] = depths[i];
      }
    }
  });
}

/** @param {Patch} patch @param {Uint32Array} stored @param {Int32Array} coverers */
function surveyColors(patch, stored, coverers) {
  const { step, marks, colors } = patch,
    found = findings[step],
    covers = isOpaque(frame.steps[step]);
  const { darkest, brightest } = found;
  forEachSpan(patch, (pixel, first, end) => {
    let written = 0,
      changed = 0;
    for (let i = first, previous = -1; i < end; ++i, ++pixel) {
      if (!(marks[i] & PASSED)) continue;
      const color = colors[i] & 0xffffff;
      ++written;
      if (color !== stored[pixel]) ++changed;
      stored[pixel] = color;
      if (covers) coverers[pixel] = step;
      for (let channel = 0; color !== previous && channel < 3; ++channel) {
        const value = (color >> (8 * channel)) & 255;
        if (value < darkest[channel]) darkest[channel] = value;
        if (value > brightest[channel]) brightest[channel] = value;
      }
      previous = color;
    }
    found.written += written;
    found.changed += changed;
  });
}

/** @param {Patch} patch @param {Int32Array} coverers As they are at the end. */
function surveyRemains(patch, coverers) {
  const { step, marks } = patch,
    found = findings[step];
  forEachSpan(patch, (pixel, first, end) => {
    for (let i = first; i < end; ++i, ++pixel) {
      if (!(marks[i] & PASSED)) continue;
      if (coverers[pixel] > step) found.coveredBy.add(coverers[pixel]);
      else ++found.visible;
    }
  });
}

export function survey() {
  frame.targets.forEach((_, target) => {
    const [columns, rows] = sizeOf(target),
      pixels = columns * rows;
    const own = patches.filter(patch => patch.target === target);
    const colored = own.filter(patch => patch.writes & WRITES_COLOR);
    const stored = new Uint32Array(pixels),
      steps = new Int32Array(pixels).fill(-1);
    for (const patch of own) surveyDepths(patch, stored, steps);
    stored.fill(0);
    steps.fill(-1);
    for (const patch of colored) surveyColors(patch, stored, steps);
    for (const patch of colored) surveyRemains(patch, steps);
  });
}
