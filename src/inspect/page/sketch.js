// A small depth-buffered rasterizer for the view from outside, so that the page needs no WebGL.

/** Numbers for each vertex: x, y and nearness on the canvas; its clip coordinates; red, green and blue. */
export const VERTEX_SIZE = 10;

const PAPER = 0xffffffff,
  CHOSEN_TINT = [214, 40, 200],
  CLIPPED_TINT = [232, 236, 242];

export class Sketch {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.nearness = new Float32Array(width * height).fill(-Infinity);
    this.nearnessOfOthers = this.nearness;
    this.steps = new Int32Array(width * height).fill(-1);
    new Uint32Array(this.image.data.buffer).fill(PAPER);

    // Of what is being drawn.
    this.step = -1;
    this.isChosen = false;
    this.blends = false;
    /**
     * A program's own planes, in clip coordinates.
     * @type {number[][]}
     */
    this.planes = [];
    this.point = new Float64Array(VERTEX_SIZE);
  }

  /** So that what comes next is in front of all that there is. */
  forgetNearness() {
    this.nearness.fill(-Infinity);
  }

  /** What comes next is tinted, and shows through what hides it. */
  beginChosen() {
    this.isChosen = true;
    this.nearnessOfOthers = this.nearness.slice();
    this.forgetNearness();
  }

  /**
   * Draws `point`.
   * @param {number} pixel @param {number} shade @param {number} opacity
   */
  plot(pixel, shade, opacity) {
    const { point } = this,
      x = point[3],
      y = point[4],
      z = point[5],
      w = point[6],
      { data } = this.image;
    if (opacity === 1) this.nearness[pixel] = point[2];
    if (this.isChosen && point[2] + 1 < this.nearnessOfOthers[pixel]) opacity = 0.3;
    if (opacity === 1 || this.steps[pixel] < 0) this.steps[pixel] = this.step;
    let isClipped = !(Math.abs(x) <= w && Math.abs(y) <= w && Math.abs(z) <= w);
    for (const plane of this.planes)
      isClipped = isClipped || plane[0] * x + plane[1] * y + plane[2] * z + plane[3] * w < 0;
    const paleness = !isClipped ? 0 : this.isChosen ? 0.45 : 0.72;
    for (let i = 0; i < 3; ++i) {
      const color = shade * (this.isChosen ? 0.25 * point[7 + i] + 0.75 * CHOSEN_TINT[i] : point[7 + i]);
      data[4 * pixel + i] += (color + (CLIPPED_TINT[i] - color) * paleness - data[4 * pixel + i]) * opacity;
    }
  }

  /**
   * Also a point, if its ends are the same.
   * @param {Float64Array} v @param {number} a @param {number} b
   */
  line(v, a, b) {
    const { point, width, height } = this;
    let from = 0,
      to = 1;
    for (const [axis, size] of [width, height].entries()) {
      const run = v[b + axis] - v[a + axis] || 1e-9,
        enters = -v[a + axis] / run,
        leaves = (size - v[a + axis]) / run;
      from = Math.max(from, Math.min(enters, leaves));
      to = Math.min(to, Math.max(enters, leaves));
    }
    const count = Math.ceil((to - from) * Math.max(Math.abs(v[b] - v[a]), Math.abs(v[b + 1] - v[a + 1])));
    for (let i = 0; from <= to && i <= Math.min(count, width + height); ++i) {
      const t = from + ((to - from) * i) / (count || 1);
      for (let j = 0; j < VERTEX_SIZE; ++j) point[j] = v[a + j] + (v[b + j] - v[a + j]) * t;
      const x = Math.floor(point[0]),
        y = Math.floor(point[1]),
        pixel = y * width + x;
      if (x >= 0 && x < width && y >= 0 && y < height && point[2] + 1 >= this.nearness[pixel])
        this.plot(pixel, 0.75, 1);
    }
  }

  /**
   * @param {Float64Array} v @param {number} a @param {number} b @param {number} c
   * @param {number} dropped The sign of the area of those to leave out, or 0.
   */
  triangle(v, a, b, c, dropped) {
    const { point, nearness, width, height } = this;
    const bx = v[b] - v[a],
      by = v[b + 1] - v[a + 1],
      bz = v[b + 2] - v[a + 2];
    const cx = v[c] - v[a],
      cy = v[c + 1] - v[a + 1],
      cz = v[c + 2] - v[a + 2],
      area = bx * cy - cx * by;
    if (!area || !Number.isFinite(area) || area * dropped > 0) return;
    const left = Math.max(0, Math.round(Math.min(v[a], v[b], v[c]))),
      right = Math.min(width, Math.round(Math.max(v[a], v[b], v[c])));
    const top = Math.max(0, Math.round(Math.min(v[a + 1], v[b + 1], v[c + 1])));
    const bottom = Math.min(height, Math.round(Math.max(v[a + 1], v[b + 1], v[c + 1])));
    if (left >= right || top >= bottom) return;
    const shade = 0.6 + (0.35 * Math.abs(area)) / Math.hypot(by * cz - bz * cy, bz * cx - bx * cz, area);
    for (let y = top; y < bottom; ++y) {
      for (let x = left; x < right; ++x) {
        const dx = x + 0.5 - v[a],
          dy = y + 0.5 - v[a + 1],
          s = (dx * cy - cx * dy) / area,
          t = (bx * dy - dx * by) / area;
        // Of layers in one plane, the first stays.
        if (s < 0 || t < 0 || s + t > 1 || v[a + 2] + s * bz + t * cz < nearness[y * width + x] + 0.02) continue;
        for (let j = 2; j < VERTEX_SIZE; ++j)
          point[j] = v[a + j] + s * (v[b + j] - v[a + j]) + t * (v[c + j] - v[a + j]);
        this.plot(y * width + x, shade, this.isChosen || !this.blends ? 1 : 0.35);
      }
    }
  }
}
