// What the reader has chosen: a row of the tree, a vertex and a pixel. Each panel follows it.
import { frame } from './frame.js';

export const WHOLE_FRAME = -1;

/** For each row, the steps that it holds: from `first` up to `end`, which for other rows is the number before them. */
export const reaches = frame.rows.map(() => ({ first: 0, end: 0 }));
/** @type {number[]} */
export const rowOfStep = [];
/** @type {(number | undefined)[]} */
export const rowOfCall = [];

frame.rows.forEach((row, index) => {
  reaches[index].first = rowOfStep.length;
  if (row.kind === 'step') rowOfStep.push(index);
  if (row.kind === 'call' && row.index >= 0) rowOfCall[row.index] = index;
  for (let at = index; at >= 0; at = frame.rows[at].parent) reaches[at].end = rowOfStep.length;
});

/** The one that holds the frame's picture: the last window to get colour, or else the last target to be drawn on. */
function chiefTarget() {
  const latestFirst = [...frame.steps].reverse();
  const colored = latestFirst.filter(step => frame.targets[step.target].color);
  const chief =
    colored.find(step => frame.targets[step.target].window) || colored.find(step => step.draw) || latestFirst[0];
  return chief ? chief.target : -1;
}

export const choice = {
  row: WHOLE_FRAME,
  first: 0,
  end: frame.steps.length,
  step: -1, // if the row is one
  target: chiefTarget(),
  vertex: 0,
  /**
   * Its column and row in the target.
   * @type {number[] | undefined}
   */
  pixel: undefined,
};

/** @typedef {'row' | 'vertex' | 'pixel'} Part */

/** @type {Record<Part, (() => void)[]>} */
const followers = { row: [], vertex: [], pixel: [] };

/** @param {Part[]} parts @param {() => void} follower */
export function follow(parts, follower) {
  for (const part of parts) followers[part].push(follower);
}

/** @param {number} row */
export function chooseRow(row) {
  const { first, end } = row === WHOLE_FRAME ? { first: 0, end: frame.steps.length } : reaches[row];
  const target = row === WHOLE_FRAME || !frame.steps.length ? chiefTarget() : frame.steps[Math.max(end - 1, 0)].target;
  const step = row !== WHOLE_FRAME && frame.rows[row].kind === 'step' ? first : -1;
  const pixel = target === choice.target ? choice.pixel : undefined;
  Object.assign(choice, { row, first, end, step, target, pixel, vertex: 0 });
  followers.row.forEach(follower => follower());
}

/** @param {number} step */
export const chooseStep = step => chooseRow(rowOfStep[step]);

/** @param {number} vertex */
export function chooseVertex(vertex) {
  choice.vertex = vertex;
  followers.vertex.forEach(follower => follower());
}

/** @param {number[]} pixel */
export function choosePixel(pixel) {
  choice.pixel = pixel;
  followers.pixel.forEach(follower => follower());
}
