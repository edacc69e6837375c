// What one camera drew, in its eye coordinates: the draws, the view volume and the lights.
import { choice, WHOLE_FRAME } from './choice.js';
import { frame, historyOf, lightingOf, matrixOf, nearPlaneOf, numbersOf, settingsOf } from './frame.js';
import { geometry } from './geometry.js';
import {
  added,
  cornersOf,
  divided,
  dot,
  handedness,
  inverted,
  normalized,
  product,
  scaled,
  transformed,
} from './matrices.js';
import { channelsOf } from './patches.js';
import { VERTEX_SIZE } from './sketch.js';
import { isOpaque } from './survey.js';

/**
 * @typedef {object} Model A step that has vertices.
 * @property {number} index
 * @property {import('./frame.js').Step} step
 * @property {import('./frame.js').Draw} draw
 * @property {import('./frame.js').Mesh} mesh
 * @property {string} camera The same for those with the same target and projection.
 *
 * @typedef {NonNullable<ReturnType<typeof sceneOfChoice>>} Scene
 */

/** @type {Model[]} */
const models = frame.steps.flatMap((step, index) =>
  step.draw && step.mesh
    ? [{ index, step, draw: step.draw, mesh: step.mesh, camera: `${step.target} ${matrixOf(step.draw.projection)}` }]
    : [],
);

/** @param {Model[]} some */
function busiestCamera(some) {
  /** @type {Map<string, number>} */
  const fragments = new Map();
  for (const { camera, step } of some)
    fragments.set(camera, (fragments.get(camera) || 0) + step.counts.fragments * step.counts.primitives);
  return [...fragments].sort((a, b) => b[1] - a[1]).map(([camera]) => camera)[0];
}

/**
 * What gluLookAt was told is up; or else the axis of the plainest modelview that is nearest the eye's.
 * @param {Model[]} some
 */
function upOf(some) {
  const plainness = (/** @type {Model} */ { draw, step }) =>
    1 / (2 + step.counts.fragments) + historyOf(draw.modelview).length;
  const { draw } = some.reduce((best, model) => (plainness(model) < plainness(best) ? model : best));
  const [inModelview, inProjection] = [draw.modelview, draw.projection].map(last =>
    historyOf(last)
      .map(call => frame.calls[call])
      .find(call => call.name === 'gluLookAt'),
  );
  const axes = [0, 4, 8].map(i => normalized(matrixOf(draw.modelview).slice(i, i + 3)));
  const candidates = [
    inModelview && transformed(inModelview.matrix, [...inModelview.arguments.slice(6), 0]).slice(0, 3),
    inProjection && inProjection.arguments.slice(6),
    ...axes.filter(axis => Math.abs(axis[1]) > 0.8).map(axis => scaled(axis, axis[1])),
  ];
  return candidates.map(up => normalized(up || [0, 0, 0])).find(up => up.every(Number.isFinite)) || [0, 1, 0];
}

/**
 * Those that dwarf most of the others, as a sky does, and would hide them.
 * @param {Model[]} some
 */
function backdropsAmong(some) {
  const sizeOfModel = (/** @type {Model} */ { mesh }) => Math.hypot(...added(mesh.high, scaled(mesh.low, -1)));
  const usual = Float64Array.from(some, sizeOfModel).sort()[Math.floor(0.9 * some.length)];
  return some.filter(model => usual > 0 && sizeOfModel(model) > 8 * usual);
}

/** @param {number[][]} points */
const finiteOnes = points => points.filter(point => point.every(Number.isFinite));

/** @param {Model[]} some */
export const cornersAround = some => finiteOnes(some.flatMap(({ mesh }) => [mesh.low, mesh.high]));

export function sceneOfChoice() {
  const chosen =
    choice.row === WHOLE_FRAME ? [] : models.filter(({ index }) => index >= choice.first && index < choice.end);
  const camera =
    busiestCamera(chosen) ||
    busiestCamera(models.filter(({ step }) => step.target === choice.target)) ||
    busiestCamera(models);
  const all = models.filter(model => model.camera === camera),
    own = chosen.filter(model => model.camera === camera);
  if (!all.length) return undefined;
  const projection = matrixOf(all[0].draw.projection),
    unproject = inverted(projection);
  const backdrops = backdropsAmong(all);
  const lighting = [...own, ...all].map(({ step }) => lightingOf(step)).find(Boolean);
  return {
    camera,
    projection,
    unproject,
    backdrops,
    models: all.filter(model => !backdrops.includes(model)),
    chosen: own,
    up: upOf(all),
    lights: lighting ? lighting.lights : [],
    // A far plane at infinity is drawn a little short of it.
    frustum: cornersOf([-1, -1, nearPlaneOf(all[0].step)], [1, 1, 1]).map(corner => {
      const point = transformed(unproject, corner);
      return divided(Math.abs(point[3]) > 1e-9 ? point : transformed(unproject, [corner[0], corner[1], 0.999, 1]));
    }),
    eye: finiteOnes([divided(transformed(unproject, [0, 0, 1, 0]))]), // none for a parallel projection
  };
}

/** @type {number[][]} */
const meanColors = [];

/**
 * What its first texture does to a draw's colour, roughly.
 * @param {Model} model
 */
function tintOf({ draw }) {
  const texture = draw.units.length && !draw.units[0].generates ? draw.units[0].texture : -1,
    pixels = geometry.thumbnails[texture];
  if (!pixels || frame.textures[texture].incomplete || frame.textures[texture].format === 'GL_ALPHA') return [1, 1, 1];
  return (meanColors[texture] =
    meanColors[texture] ||
    [0, 8, 16].map(shift =>
      Math.sqrt(pixels.reduce((sum, texel) => sum + ((texel >> shift) & 255), 0) / pixels.length / 255),
    ));
}

/**
 * Faces that the program culls are left out of all but the chosen draws, which lets one see into a room.
 * @param {import('./sketch.js').Sketch} sketch @param {Scene} scene @param {Model} model
 * @param {number[]} view From eye coordinates to the canvas.
 */
export function sketchModel(sketch, scene, model, view) {
  const { step, mesh } = model,
    settings = settingsOf(step),
    modelview = matrixOf(model.draw.modelview),
    tint = tintOf(model);
  const toCanvas = product(view, modelview),
    toClip = product(scene.projection, modelview),
    { positions, colors, indices } = geometry;
  const winding =
    (!settings.GL_CULL_FACE_MODE === !settings.GL_FRONT_FACE ? 1 : -1) * (handedness(scene.projection) > 0 ? -1 : 1);
  const dropped = settings.GL_CULL_FACE && !sketch.isChosen ? winding : 0;
  sketch.step = model.index;
  sketch.blends = !isOpaque(step);
  sketch.planes = Object.keys(settings)
    .filter(name => name.startsWith('GL_CLIP_PLANE'))
    .map(name => [0, 4, 8, 12].map(i => dot(numbersOf(step, name, []), scene.unproject.slice(i, i + 4))));
  for (const [first, count, firstPrimitive, primitives] of mesh.parts) {
    const vertices = new Float64Array(count * VERTEX_SIZE);
    for (let i = 0; i < count; ++i) {
      const from = 4 * (first + i),
        to = i * VERTEX_SIZE,
        color = channelsOf(colors[first + i]);
      const x = positions[from],
        y = positions[from + 1],
        z = positions[from + 2],
        w = positions[from + 3];
      const eyeW = toCanvas[3] * x + toCanvas[7] * y + toCanvas[11] * z + toCanvas[15] * w;
      for (let j = 0; j < 4; ++j)
        vertices[to + 3 + j] = (toClip[j] * x + toClip[4 + j] * y + toClip[8 + j] * z + toClip[12 + j] * w) / eyeW;
      for (let j = 0; j < 3; ++j) {
        vertices[to + j] = (toCanvas[j] * x + toCanvas[4 + j] * y + toCanvas[8 + j] * z + toCanvas[12 + j] * w) / eyeW;
        vertices[to + 7 + j] = 40 + 0.84 * color[j] * tint[j];
      }
    }
    for (let i = 3 * firstPrimitive; i < 3 * (firstPrimitive + primitives); i += 3) {
      const a = indices[i] * VERTEX_SIZE,
        b = indices[i + 1] * VERTEX_SIZE;
      if (mesh.corners === 3) sketch.triangle(vertices, a, b, indices[i + 2] * VERTEX_SIZE, dropped);
      else sketch.line(vertices, a, mesh.corners === 2 ? b : a);
    }
  }
}
