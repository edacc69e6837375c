// The panel that shows a target's buffers after the chosen row.
import { choice, choosePixel, follow, WHOLE_FRAME } from './choice.js';
import { ARROWS, button, byId, contextOf, element, fill, press, swatch } from './elements.js';
import { frame, nameOfStep } from './frame.js';
import { traceVertex } from './geometry.js';
import { channelsOf, DEPTH_BITS, forEachSpan, PASSED, patches, Replay, sizeOf } from './patches.js';

/** @typedef {[color: number, meaning: string][]} Legend Colours are words with red in the low byte. */

const OUTLINE = 0xf01eff,
  REJECTED = 0x0096ff,
  FAR_DEPTH = 0x402814;
const HEAT = [0x000000, 0x8a3b1e, 0xb89a1f, 0x5ab846, 0x3cdce6, 0x1e8cf5, 0x2828dc, 0xc878ff, 0xffffff];

/**
 * Each fills in a picture of one buffer.
 * @type {Record<string, (replay: Replay, to: Uint32Array) => Legend>}
 */
const PAINTERS = {
  Colour({ colors }, to) {
    to.set(colors);
    return [];
  },
  // Perspective crowds depths together, so the greys are stretched over those that there are.
  Depth({ depths }, to) {
    let least = DEPTH_BITS,
      most = 0;
    for (let i = 0; i < to.length; ++i) {
      const depth = depths[i] & DEPTH_BITS;
      if (depth < least) least = depth;
      if (depth > most && depth < DEPTH_BITS) most = depth;
    }
    const scale = 200 / Math.max(most - least, 1);
    for (let i = 0; i < to.length; ++i) {
      const depth = depths[i] & DEPTH_BITS;
      to[i] = depth === DEPTH_BITS ? FAR_DEPTH : ((255 - (depth - least) * scale) | 0) * 0x010101;
    }
    if (least > most) return [[FAR_DEPTH, '1']];
    return [
      [0xffffff, (least / DEPTH_BITS).toFixed(4)],
      [0x373737, (most / DEPTH_BITS).toFixed(4)],
      [FAR_DEPTH, '1'],
    ];
  },
  Stencil({ depths }, to) {
    const colorOf = (/** @type {number} */ value) => HEAT[value && 1 + ((value - 1) % (HEAT.length - 1))];
    const isPresent = new Uint8Array(256);
    for (let i = 0; i < to.length; ++i) {
      isPresent[depths[i] >>> 24] = 1;
      to[i] = colorOf(depths[i] >>> 24);
    }
    return [...isPresent.keys()]
      .filter(value => isPresent[value])
      .slice(0, HEAT.length)
      .map(value => [colorOf(value), String(value)]);
  },
  Overdraw({ fragments }, to) {
    for (let i = 0; i < to.length; ++i) to[i] = HEAT[Math.min(fragments[i], HEAT.length - 1)];
    return HEAT.map((color, count) => [color, count < HEAT.length - 1 ? String(count) : `${count}+`]);
  },
};

/**
 * Outlines what the chosen steps drew and stripes what they tried to, and dims the rest.
 * @param {Uint32Array} picture @param {number} columns @param {number} reach The outline's width. @returns {Legend}
 */
function highlightChoice(picture, columns, reach) {
  const marked = new Uint8Array(picture.length);
  for (const patch of patches) {
    if (patch.target !== choice.target || patch.step < choice.first || patch.step >= choice.end) continue;
    forEachSpan(patch, (pixel, first, end) => {
      for (let i = first; i < end; ++i) marked[pixel++] |= patch.marks[i];
    });
  }
  let drew = false,
    failed = false;
  const above = reach * columns;
  for (let i = 0, y = 0; i < picture.length; ++y) {
    for (let x = 0; x < columns; ++x, ++i) {
      if (marked[i] & PASSED) {
        drew = true;
        continue;
      }
      const around =
        (x >= reach ? marked[i - reach] : 0) |
        (x + reach < columns ? marked[i + reach] : 0) |
        (i >= above ? marked[i - above] : 0) |
        (i + above < marked.length ? marked[i + above] : 0);
      if (marked[i]) failed = true;
      if (around & PASSED) picture[i] = OUTLINE;
      else if (marked[i] ? (x + y) % (4 * reach) < reach : around) picture[i] = REJECTED;
      else picture[i] -= (picture[i] >>> 2) & 0x3f3f3f;
    }
  }
  return /** @type {Legend} */ ([
    [OUTLINE, 'drawn'],
    [REJECTED, 'failed a test'],
  ]).filter((_, i) => (i ? failed : drew));
}

export class Picture {
  constructor() {
    this.canvas = /** @type {HTMLCanvasElement} */ (byId('picture-canvas'));
    this.holder = byId('picture-frame');
    this.highlight = /** @type {HTMLInputElement} */ (byId('highlight'));
    this.buffers = Object.keys(PAINTERS).map((name, i) =>
      button('', () => this.turnTo(i), `${name} `, element('kbd', '', String(i + 1))),
    );
    this.buffer = 0;
    fill(byId('buffers'), this.buffers);
    this.holder.hidden = choice.target < 0;
    if (choice.target < 0) return;

    this.highlight.addEventListener('change', () => this.show());
    this.holder.addEventListener('pointerdown', event => this.takePointer(event));
    this.holder.addEventListener('pointermove', event => event.buttons === 1 && this.takePointer(event));
    this.holder.addEventListener('keydown', event => this.takeKey(event));
    new ResizeObserver(() => this.fit()).observe(byId('picture-room'));
    follow(['row'], () => this.show());
    follow(['row', 'vertex', 'pixel'], () => this.placeMarks());
  }

  /** @param {number} buffer */
  turnTo(buffer) {
    this.buffer = buffer;
    if (choice.target >= 0) this.show();
  }

  /** Returns the scale. */
  fit() {
    const [columns, rows] = sizeOf(choice.target),
      room = byId('picture-room');
    const scale = Math.min((room.clientWidth - 8) / columns, (room.clientHeight - 8) / rows);
    this.holder.style.width = `${columns * scale}px`;
    this.holder.style.height = `${rows * scale}px`;
    this.canvas.style.imageRendering = scale >= 2 ? 'pixelated' : 'auto';
    return scale;
  }

  show() {
    const target = frame.targets[choice.target],
      [columns, rows] = sizeOf(choice.target),
      scale = this.fit();
    const has = [target.color, target.depth, target.stencil, true],
      buffer = has[this.buffer] ? this.buffer : has.indexOf(true);
    this.buffers.forEach((each, i) => {
      each.disabled = !has[i];
    });
    press(byId('buffers'), buffer);
    const moment =
      choice.row === WHOLE_FRAME ? 'at the end' : choice.end ? `after ${nameOfStep(choice.end - 1)}` : 'at the start';
    byId('picture-title').textContent = `The picture ${moment}: ${target.name}, ${target.width} by ${target.height}`;
    if (!columns || !rows) return;

    if (!this.replay || this.replay.target !== choice.target) this.replay = new Replay(choice.target);
    this.replay.moveTo(choice.end);
    const picture = new Uint32Array(columns * rows),
      legend = Object.values(PAINTERS)[buffer](this.replay, picture);
    if (this.highlight.checked && choice.row !== WHOLE_FRAME && choice.first < choice.end) {
      legend.push(...highlightChoice(picture, columns, Math.max(1, Math.round(1.5 / Math.max(scale, 0.1)))));
    }
    fill(
      byId('legend'),
      legend.map(([color, meaning]) => element('span', '', swatch(channelsOf(color)), meaning)),
    );

    const image = new ImageData(columns, rows),
      words = new Uint32Array(image.data.buffer);
    for (let y = 0; y < rows; ++y) {
      for (let from = y * columns, to = (rows - 1 - y) * columns, end = from + columns; from < end;)
        words[to++] = picture[from++] | 0xff000000;
    }
    Object.assign(this.canvas, { width: columns, height: rows });
    contextOf(this.canvas).putImageData(image, 0, 0);
  }

  placeMarks() {
    const { width, height, stride } = frame.targets[choice.target],
      trace = traceVertex(choice.step, choice.vertex);
    const place = (/** @type {string} */ id, /** @type {number[] | undefined} */ at) => {
      byId(id).hidden = !at;
      if (at)
        Object.assign(byId(id).style, { left: `${(100 * at[0]) / width}%`, bottom: `${(100 * at[1]) / height}%` });
    };
    place('vertex-mark', trace && !trace.cutters.length && this.highlight.checked ? trace.window : undefined);
    place('pixel-mark', choice.pixel && choice.pixel.map(value => (value + 0.5) * stride));
  }

  /** @param {number[]} pixel */
  chooseNearest(pixel) {
    choosePixel(sizeOf(choice.target).map((size, axis) => Math.max(0, Math.min(Math.floor(pixel[axis]), size - 1))));
  }

  /** @param {PointerEvent} event */
  takePointer({ clientX, clientY }) {
    const { left, bottom, width, height } = this.canvas.getBoundingClientRect(),
      [columns, rows] = sizeOf(choice.target);
    this.chooseNearest([((clientX - left) / width) * columns, ((bottom - clientY) / height) * rows]);
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const move = ARROWS[event.key];
    if (!move) return;
    event.preventDefault();
    this.chooseNearest(
      choice.pixel
        ? choice.pixel.map((value, axis) => value + move[axis] * (event.shiftKey ? 10 : 1))
        : sizeOf(choice.target).map(size => size / 2),
    );
  }
}
