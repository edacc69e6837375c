// Vectors, and 4x4 matrices stored column by column.

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** @param {number[]} m @param {ArrayLike<number>} v */
export const transformed = (m, v) =>
  [0, 1, 2, 3].map(i => m[i] * v[0] + m[4 + i] * v[1] + m[8 + i] * v[2] + m[12 + i] * v[3]);

/** @param {number[]} a @param {number[]} b */
export const product = (a, b) => [0, 4, 8, 12].flatMap(i => transformed(a, b.slice(i, i + 4)));

/** @param {number[]} v */
export const divided = v => [v[0] / v[3], v[1] / v[3], v[2] / v[3]];

/** @param {number[]} a @param {number[]} b */
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** @param {number[]} a @param {number[]} b */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @param {number[]} v @param {number} factor */
export const scaled = (v, factor) => v.map(value => value * factor);

/** @param {number[]} a @param {number[]} b */
export const added = (a, b) => a.map((value, i) => value + b[i]);

/** @param {number[]} v */
export const normalized = v => scaled(v, 1 / Math.hypot(...v));

/**
 * The determinant of the upper 3x3 with its columns at unit length: -1 for a mirror, 0 if flat.
 * @param {number[]} m
 */
export function handedness(m) {
  const [x, y, z] = [0, 4, 8].map(i => normalized(m.slice(i, i + 3)));
  return dot(x, cross(y, z)) || 0;
}

/**
 * Not finite, if there is none.
 * @param {number[]} m
 */
export function inverted(m) {
  const others = (/** @type {number} */ left) => [0, 1, 2, 3].filter(i => i !== left);
  const cofactor = (/** @type {number} */ column, /** @type {number} */ row) => {
    const [a, b, c] = others(column).map(i => others(row).map(j => m[4 * i + j]));
    return dot(a, cross(b, c)) * ((column + row) % 2 ? -1 : 1);
  };
  const determinant = dot(
    m.slice(0, 4),
    [0, 1, 2, 3].map(row => cofactor(0, row)),
  );
  return m.map((_, i) => cofactor(i % 4, i >> 2) / determinant);
}

/**
 * Corner i has the high x, y or z if it has bit 0, 1 or 2.
 * @param {number[]} low @param {number[]} high
 */
export const cornersOf = (low, high) =>
  [0, 1, 2, 3, 4, 5, 6, 7].map(i => [...low.map((value, axis) => ((i >> axis) & 1 ? high[axis] : value)), 1]);

/** @param {number[][]} points @returns {number[][]} Its low and high corners. */
export const boxAround = points =>
  [Math.min, Math.max].map(pick =>
    [0, 1, 2].map(i => points.reduce((so, at) => pick(so, at[i]), -pick(-Infinity, Infinity))),
  );

/** @param {number[]} ndc @param {number[]} viewport @param {number[]} depthRange */
export const inWindow = (ndc, [x, y, width, height], [near, far]) => [
  x + ((ndc[0] + 1) * width) / 2,
  y + ((ndc[1] + 1) * height) / 2,
  near + ((ndc[2] + 1) * (far - near)) / 2,
];
