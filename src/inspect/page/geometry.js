// The frame's vertices and textures, from src/inspect/meshes.cpp and textures.cpp.
import { unpacked, wordsFromPlanes } from './blob.js';
import { frame, inUsualClipSpace, matrixOf, numbersOf, settingsOf } from './frame.js';
import { divided, dot, inWindow, transformed } from './matrices.js';

export const geometry = {
  positions: new Float32Array(), // four numbers each, in object coordinates
  colors: new Uint32Array(), // after lighting
  indices: new Uint16Array(), // three to a primitive, from its part's first vertex
  /**
   * By texture, bottom row first.
   * @type {(Uint32Array | undefined)[]}
   */
  thumbnails: [],
};

export async function loadGeometry() {
  const { vertices, primitives, data } = frame.geometry,
    { buffer } = await unpacked(data);
  geometry.positions = new Float32Array(buffer, 0, 4 * vertices);
  geometry.colors = new Uint32Array(buffer, 16 * vertices, vertices);
  geometry.indices = new Uint16Array(buffer, 20 * vertices, 3 * primitives);
  geometry.thumbnails = await Promise.all(
    frame.textures.map(
      async ({ thumbnail }) =>
        thumbnail && wordsFromPlanes(await unpacked(thumbnail.data), 0, thumbnail.width * thumbnail.height),
    ),
  );
}

/**
 * How many of a step's vertices the page has.
 * @param {number} step
 */
export function keptVertices(step) {
  const mesh = step >= 0 && frame.steps[step].mesh;
  return mesh ? mesh.parts.reduce((sum, part) => sum + part[1], 0) : 0;
}

/**
 * One of a step's vertices at each stage, and the planes that cut it off.
 * @param {number} index @param {number} vertex
 */
export function traceVertex(index, vertex) {
  if (vertex >= keptVertices(index)) return undefined;
  const step = frame.steps[index],
    draw = /** @type {import('./frame.js').Draw} */ (step.draw);
  const { parts } = /** @type {import('./frame.js').Mesh} */ (step.mesh);
  let at = vertex,
    part = 0;
  while (at >= parts[part][1]) at -= parts[part++][1];
  at += parts[part][0];
  const object = [...geometry.positions.subarray(4 * at, 4 * at + 4)];
  const eye = transformed(matrixOf(draw.modelview), object),
    clip = transformed(matrixOf(draw.projection), eye);
  const ndc = divided(clip),
    usual = inUsualClipSpace(step, clip),
    window = inWindow(divided(usual), draw.viewport, numbersOf(step, 'GL_DEPTH_RANGE', [0, 1]));
  const ends = settingsOf(step).GL_DEPTH_CLAMP ? [] : ['near', 'far'];
  const cutters = ['left', 'right', 'bottom', 'top', ...ends].filter(
    (_, i) => !(usual[i >> 1] * (i & 1 ? 1 : -1) <= usual[3]),
  );
  for (const name of Object.keys(settingsOf(step))) {
    if (name.startsWith('GL_CLIP_PLANE') && dot(numbersOf(step, name, []), eye) < 0) cutters.push(name);
  }
  return { object, eye, clip, ndc, window, cutters, color: geometry.colors[at] };
}
