// Makes the page's elements, and writes numbers. Strings only ever become text nodes.

/** @typedef {Node | string | false | undefined} Child */

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Element} parent @param {Child[]} children */
export function fill(parent, children) {
  parent.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} classes @param {Child[]} children
 */
export function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  fill(made, children);
  return made;
}

/** @param {string} classes @param {() => void} action @param {Child[]} children */
export function button(classes, action, ...children) {
  const made = element('button', classes, ...children);
  made.addEventListener('click', action);
  return made;
}

/** @param {HTMLCanvasElement} canvas */
export const contextOf = canvas => /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));

/**
 * Shows exactly one of some buttons as pressed.
 * @param {Element} parent @param {number} index
 */
export function press(parent, index) {
  [...parent.children].forEach((child, i) => child.setAttribute('aria-pressed', String(i === index)));
}

/** @param {number[]} rgb From 0 to 255. */
export function swatch(rgb) {
  const made = element('span', 'swatch');
  made.style.background = `rgb(${rgb.slice(0, 3).join(',')})`;
  return made;
}

/**
 * To four figures, or to the unit.
 * @param {number} value
 */
export const brief = value => String(Number(Math.abs(value) >= 1e4 ? value.toFixed(0) : value.toPrecision(4)));

/** @param {number[]} values */
export const briefList = values => values.map(brief).join(', ');

/**
 * For a column of numbers.
 * @param {number} value
 */
export function decimal(value) {
  const size = Math.abs(value);
  if (size >= 1e6 && Number.isFinite(value)) return value.toExponential(1);
  return value.toFixed(size < 10 ? 3 : size < 100 ? 2 : size < 1e4 ? 1 : 0).replace(/^-(?=[0.]+$)/, '');
}

/** @param {number} count */
export const grouped = count => count.toLocaleString('en');

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** @param {string} text */
export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * How far right and up each arrow key goes.
 * @type {Record<string, number[] | undefined>}
 */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
