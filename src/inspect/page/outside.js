// The panel that shows the scene from outside, in a parallel projection that can be turned.
import { choice, chooseStep, chooseVertex, follow } from './choice.js';
import { ARROWS, button, byId, contextOf, fill, press } from './elements.js';
import { keptVertices, traceVertex } from './geometry.js';
import { added, boxAround, cornersOf, cross, divided, dot, normalized, scaled, transformed } from './matrices.js';
import { cornersAround, sceneOfChoice, sketchModel } from './scene.js';
import { Sketch } from './sketch.js';

/** @typedef {import('./scene.js').Scene} Scene */

const TEAL = '#00788f',
  AMBER = '#a85200',
  PURPLE = '#b80dad',
  INK = '#171c26';

/**
 * Each gives the points to keep in sight.
 * @type {Record<string, (scene: Scene) => number[][]>}
 */
const FITS = {
  Scene: scene => [...cornersAround([...scene.models, ...scene.chosen]), ...scene.eye],
  'Close up': scene => cornersAround(scene.chosen.length ? scene.chosen : scene.models),
  Frustum: scene => [...scene.frustum, ...scene.eye],
};

/** Draws lines and labels over the sketch. */
class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number[]} view
   * @param {number} ratio Canvas pixels to one of the page's.
   */
  constructor(context, view, ratio) {
    this.context = context;
    this.view = view;
    this.ratio = ratio;
    context.font = `${12 * ratio}px system-ui, sans-serif`;
  }

  /** @param {number[]} point */
  place(point) {
    return transformed(this.view, [point[0], point[1], point[2], 1]);
  }

  /** @param {number[]} from @param {number[]} to @param {string} color */
  line(from, to, color, width = 1.25) {
    const { context } = this,
      [x0, y0] = this.place(from),
      [x1, y1] = this.place(to);
    Object.assign(context, { strokeStyle: color, lineWidth: width * this.ratio });
    context.beginPath();
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
    context.stroke();
  }

  /** @param {number[][]} corners @param {string} color */
  box(corners, color, width = 1.25) {
    corners.forEach((corner, i) =>
      [1, 2, 4].forEach(bit => i & bit || this.line(corner, corners[i | bit], color, width)),
    );
  }

  /** @param {number[]} point @param {string} text @param {string} color @param {string} [dotColor] */
  label(point, text, color, dotColor) {
    const { context, ratio } = this,
      [x, y] = this.place(point);
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 3 * ratio, fillStyle: dotColor || color });
    context.beginPath();
    context.arc(x, y, dotColor ? 4.5 * ratio : 0, 0, 2 * Math.PI);
    context.stroke();
    context.fill();
    context.fillStyle = color;
    context.textAlign = x > context.canvas.width - 60 * ratio ? 'right' : 'left';
    const beside = x + (context.textAlign === 'left' ? 8 : -8) * ratio;
    context.strokeText(text, beside, y - 5 * ratio);
    context.fillText(text, beside, y - 5 * ratio);
  }
}

export class Outside {
  constructor() {
    this.canvas = /** @type {HTMLCanvasElement} */ (byId('outside-canvas'));
    this.yaw = 1.1;
    this.pitch = 0.45;
    this.zoom = 1;
    this.fit = 0;
    this.dragged = 0;
    this.isDue = false;
    this.fits = Object.keys(FITS).map((name, i) => button('', () => this.fitTo(i), name));
    fill(byId('fits'), this.fits);

    const enlarge = /** @type {HTMLInputElement} */ (byId('enlarge'));
    enlarge.addEventListener('change', () => document.body.classList.toggle('enlarged', enlarge.checked));
    const { canvas } = this;
    canvas.addEventListener('pointerdown', event => {
      canvas.setPointerCapture(event.pointerId);
      this.dragged = 0;
    });
    canvas.addEventListener('pointermove', event => event.buttons === 1 && this.drag(event.movementX, event.movementY));
    canvas.addEventListener('click', event => this.dragged < 4 && this.pick(event.offsetX, event.offsetY));
    canvas.addEventListener('wheel', event => {
      event.preventDefault();
      this.magnify(event.deltaY < 0);
    });
    canvas.addEventListener('keydown', event => this.takeKey(event));
    new ResizeObserver(() => this.showSoon()).observe(canvas);
    follow(['row'], () => {
      this.scene = sceneOfChoice();
    });
    follow(['row', 'vertex'], () => this.showSoon());
  }

  /** @param {number} fit */
  fitTo(fit) {
    Object.assign(this, { fit, zoom: 1 });
    this.showSoon();
  }

  /** @param {number} right @param {number} down */
  drag(right, down) {
    this.dragged += Math.abs(right) + Math.abs(down);
    this.yaw -= right / 100;
    this.pitch = Math.max(-1.57, Math.min(this.pitch + down / 100, 1.57));
    this.showSoon();
  }

  /** @param {boolean} larger */
  magnify(larger) {
    this.zoom *= larger ? 1.25 : 0.8;
    this.showSoon();
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const move = ARROWS[event.key];
    if (move) this.drag(12 * move[0], -12 * move[1]);
    else if (['+', '=', '-'].includes(event.key) && !event.ctrlKey && !event.metaKey) this.magnify(event.key !== '-');
    else return;
    event.preventDefault();
  }

  /**
   * Chooses the draw under the pointer, and its nearest vertex.
   * @param {number} left @param {number} top
   */
  pick(left, top) {
    const { sketch, pen } = this;
    if (!sketch || !pen) return;
    const x = Math.floor(left * pen.ratio),
      y = Math.floor(top * pen.ratio),
      step = sketch.steps[y * sketch.width + x];
    if (!(step >= 0)) return;
    let nearest = 0;
    for (let vertex = 0, least = Infinity, count = keptVertices(step); vertex < count; ++vertex) {
      const trace = traceVertex(step, vertex),
        at = trace ? pen.place(divided(trace.eye)) : [];
      const distance = Math.hypot(at[0] - x, at[1] - y, at[2] - sketch.nearness[y * sketch.width + x]);
      if (distance < least) [least, nearest] = [distance, vertex];
    }
    chooseStep(step);
    chooseVertex(nearest);
  }

  showSoon() {
    if (!this.isDue) requestAnimationFrame(() => this.show());
    this.isDue = true;
  }

  /**
   * From eye coordinates to the canvas.
   * @param {Scene} scene @param {number[]} middle @param {number} scale
   */
  viewOf({ up }, middle, scale) {
    const side = normalized(cross(up, Math.abs(up[2]) < 0.99 ? [0, 0, 1] : [0, -1, 0])),
      back = cross(side, up);
    const level = added(scaled(side, Math.sin(this.yaw)), scaled(back, Math.cos(this.yaw)));
    const toViewer = added(scaled(level, Math.cos(this.pitch)), scaled(up, Math.sin(this.pitch))),
      right = cross(up, level);
    const rows = [right, cross(right, toViewer), toViewer].map(axis => scaled(axis, scale));
    const centre = [this.canvas.width / 2, this.canvas.height / 2, 0];
    return [
      ...[0, 1, 2].flatMap(i => [...rows.map(row => row[i]), 0]),
      ...rows.map((row, i) => centre[i] - dot(row, middle)),
      1,
    ];
  }

  show() {
    this.isDue = false;
    const { canvas, scene } = this,
      ratio = Math.min(devicePixelRatio, 2);
    const width = Math.round(canvas.clientWidth * ratio),
      height = Math.round(canvas.clientHeight * ratio);
    Object.assign(canvas, { width, height });
    const choices = Object.values(FITS).map(pointsOf => (scene ? pointsOf(scene) : []));
    const fit = choices[this.fit].length ? this.fit : 0;
    this.fits.forEach((each, i) => {
      each.disabled = !choices[i].length;
    });
    press(byId('fits'), fit);
    if (!scene || !width || !height) return;

    const [low, high] = boxAround(choices[fit]),
      middle = scaled(added(low, high), 0.5);
    const radius =
      choices[fit].reduce((most, point) => Math.max(most, Math.hypot(...added(point, scaled(middle, -1)))), 0) || 1;
    const view = this.viewOf(scene, middle, (this.zoom * Math.min(0.46 * width, 0.62 * height)) / radius);
    const sketch = (this.sketch = new Sketch(width, height));
    for (const model of scene.backdrops) sketchModel(sketch, scene, model, view);
    sketch.forgetNearness();
    for (const model of scene.models) sketchModel(sketch, scene, model, view);
    sketch.beginChosen();
    for (const model of scene.chosen) sketchModel(sketch, scene, model, view);
    contextOf(canvas).putImageData(sketch.image, 0, 0);
    this.annotate((this.pen = new Pen(contextOf(canvas), view, ratio)), scene, middle, radius / this.zoom);
  }

  /** @param {Pen} pen @param {Scene} scene @param {number[]} middle @param {number} radius */
  annotate(pen, { models, chosen, frustum, eye, lights }, middle, radius) {
    for (const model of models) {
      if (model.mesh.partial)
        pen.box(cornersOf(model.mesh.low, model.mesh.high), chosen.includes(model) ? PURPLE : '#aab2bd', 0.75);
    }
    pen.box(frustum, TEAL);
    for (const point of eye) frustum.slice(0, 4).forEach(corner => pen.line(point, corner, TEAL, 0.5));
    ['near', 'far'].forEach((name, i) => {
      const corner = frustum[4 * i + 1],
        [x, y] = pen.place(corner);
      const isClear = eye.map(point => pen.place(point)).every(at => Math.hypot(at[0] - x, at[1] - y) > 50 * pen.ratio);
      if (isClear) pen.label(corner, name, TEAL);
    });
    for (const point of eye) pen.label(point, 'camera', INK, INK);
    // A light that is far off stands at the edge of the view, in its direction.
    for (const { index, position, direction, cutoff } of lights) {
      const offset = position[3] ? added(divided(position), scaled(middle, -1)) : position.slice(0, 3);
      const isFar = !position[3] || Math.hypot(...offset) > 0.8 * radius;
      const at = added(middle, isFar ? scaled(normalized(offset), 0.7 * radius) : offset);
      if (isFar || cutoff !== 180)
        pen.line(
          at,
          added(at, scaled(normalized(isFar ? offset : direction), (isFar ? -0.15 : 0.15) * radius)),
          '#f0a000',
          2,
        );
      pen.label(at, `${isFar ? 'from ' : ''}light ${index}`, AMBER, '#f0a000');
    }
    const trace = traceVertex(choice.step, choice.vertex);
    if (trace) pen.label(divided(trace.eye), `draw ${choice.step + 1}`, PURPLE, PURPLE);
  }
}
