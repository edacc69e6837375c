// The recorded frame, as src/inspect/frame.cpp writes it into the page.

/**
 * @typedef {object} Row A line of the tree.
 * @property {'step' | 'call' | 'group' | 'note' | 'warning' | 'error'} kind
 * @property {string} text For a call that made a matrix, its matrix mode.
 * @property {number} index Of its step or its matrix call, or -1.
 * @property {number} parent
 * @property {number} [repeats]
 * @property {boolean} [unclosed]
 *
 * @typedef {object} MatrixCall
 * @property {string} name
 * @property {number[]} arguments
 * @property {number[]} matrix What the call left on its stack, column by column.
 * @property {number} previous The call whose matrix it multiplied, or -1.
 * @property {boolean} [followsOthers]
 *
 * @typedef {object} Mesh
 * @property {number} corners Of each primitive.
 * @property {number} vertices
 * @property {number[][]} parts Each a first vertex, a number of them, a first primitive and a number of them.
 * @property {boolean} partial
 * @property {number[]} low A corner of its box in eye coordinates.
 * @property {number[]} high
 * @property {number} outside The planes that every vertex is outside of.
 * @property {boolean} finite
 * @property {number} brightest Of its vertices' colours, up to 255.
 * @property {number} brightestUnlit With only ambient and emitted light.
 * @property {number} leastAlpha
 * @property {number} mostAlpha
 * @property {number[]} normals The least and greatest length.
 * @property {boolean} hasNormals
 * @property {boolean} hasColors
 * @property {number} unitsWithCoordinates
 *
 * @typedef {{index: number, texture: number, mode: string, generates: boolean, matrix: number}} Unit
 *
 * @typedef {object} Draw
 * @property {number} modelview A matrix call, or -1 for the identity.
 * @property {number} projection
 * @property {number[]} viewport
 * @property {number[]} color
 * @property {Unit[]} units
 * @property {number} [lighting]
 * @property {boolean} [rasterIsValid]
 *
 * @typedef {Record<'primitives' | 'cut' | 'culled' | 'outside' | 'fragments' | 'failedAlpha' | 'failedStencil' |
 *   'failedDepth' | 'passed', number>} Counts
 *
 * @typedef {object} Step Something that could change pixels.
 * @property {'primitives' | 'pixels' | 'clear' | 'write' | 'earlier' | 'rest'} kind
 * @property {string} text Empty for a display list's vertices.
 * @property {number} target
 * @property {number} calls
 * @property {Counts} counts
 * @property {boolean} recorded Whether the page has all its pixels.
 * @property {number} [settings]
 * @property {number} [writes]
 * @property {number[]} [rasterPosition]
 * @property {Draw} [draw]
 * @property {Mesh} [mesh]
 *
 * @typedef {object} Target A window or a framebuffer object.
 * @property {string} name
 * @property {boolean} window
 * @property {number} width
 * @property {number} height
 * @property {number} stride One pixel in so many is kept, each way.
 * @property {number} samples
 * @property {boolean} color
 * @property {boolean} depth
 * @property {boolean} stencil
 *
 * @typedef {{index: number, cutoff: number} &
 *   Record<'position' | 'ambient' | 'diffuse' | 'specular' | 'direction' | 'attenuation', number[]>} Light
 * @typedef {{shininess: number} & Record<'ambient' | 'diffuse' | 'specular' | 'emission', number[]>} Material
 * @typedef {{lights: Light[], materials: Material[]}} Lighting
 *
 * @typedef {object} Texture
 * @property {number} name
 * @property {string} label
 * @property {string} target
 * @property {number[]} size
 * @property {string} format
 * @property {string} filters
 * @property {string} wraps
 * @property {string} [incomplete]
 * @property {{width: number, height: number, data: string}} [thumbnail]
 *
 * @typedef {Record<string, string | number[] | undefined>} Settings
 * @typedef {{patches: number[][], sizes: number[], data: string}} Chunk
 *
 * @typedef {object} Frame
 * @property {string} program
 * @property {number} number
 * @property {string} version
 * @property {string[]} notes What was left out.
 * @property {Row[]} rows
 * @property {Step[]} steps
 * @property {Target[]} targets
 * @property {MatrixCall[]} calls
 * @property {Settings[]} settings
 * @property {Lighting[]} lightings
 * @property {Texture[]} textures
 * @property {{vertices: number, primitives: number, data: string}} geometry
 * @property {Chunk[]} chunks
 */

import { byId } from './elements.js';
import { IDENTITY } from './matrices.js';

export const WRITES_COLOR = 1,
  WRITES_DEPTH = 2,
  WRITES_STENCIL = 4;

/**
 * JSON has no NaN, so null stands for it.
 * @param {any} value
 */
function restoreNaNs(value) {
  for (const key of Object.keys(value)) {
    if (value[key] === null) value[key] = NaN;
    else if (typeof value[key] === 'object') restoreNaNs(value[key]);
  }
  return value;
}

/** @type {Frame} */
export const frame = restoreNaNs(JSON.parse(byId('frame').textContent || ''));

/** @param {number} call */
export const matrixOf = call => (call < 0 ? IDENTITY : frame.calls[call].matrix);

/**
 * Those that differ from the defaults.
 * @param {Step} step @returns {Settings}
 */
export const settingsOf = step => (step.settings === undefined ? {} : frame.settings[step.settings]);

/** @param {Step} step @param {string} name @param {number[]} usual */
export function numbersOf(step, name, usual) {
  const value = settingsOf(step)[name];
  return Array.isArray(value) ? value : usual;
}

/**
 * The z of normalised device coordinates at which the near plane is.
 * @param {Step} step
 */
export const nearPlaneOf = step => (settingsOf(step).GL_CLIP_DEPTH_MODE ? 0 : -1);

/**
 * What clip coordinates would be without glClipControl.
 * @param {Step} step @param {number[]} clip
 */
export const inUsualClipSpace = (step, [x, y, z, w]) => [
  x,
  settingsOf(step).GL_CLIP_ORIGIN ? -y : y,
  nearPlaneOf(step) ? z : 2 * z - w,
  w,
];

/** @param {Step} step */
export const lightingOf = step =>
  step.draw && step.draw.lighting !== undefined ? frame.lightings[step.draw.lighting] : undefined;

/**
 * The calls that made a matrix, first to last.
 * @param {number} last
 */
export function historyOf(last) {
  const calls = [];
  for (let call = last; call >= 0; call = frame.calls[call].previous) calls.unshift(call);
  return calls;
}

/** @param {number} index */
export function nameOfStep(index) {
  const { kind, text } = frame.steps[index];
  return kind === 'earlier' || kind === 'rest' ? text : `${kind === 'clear' ? 'clear' : 'draw'} ${index + 1}`;
}
