// The panel that explains the chosen row.
import { choice, chooseRow, chooseStep, follow, rowOfCall, WHOLE_FRAME } from './choice.js';
import {
  brief,
  briefList,
  button,
  byId,
  capitalized,
  contextOf,
  counted,
  decimal,
  element,
  fill,
  grouped,
  swatch,
} from './elements.js';
import { frame, historyOf, lightingOf, matrixOf, nameOfStep, settingsOf } from './frame.js';
import { geometry } from './geometry.js';
import { IDENTITY, scaled } from './matrices.js';
import { isComplaint, writtenCall, writtenStep } from './tree.js';
import { isProblem, nounFor, verdicts } from './verdicts.js';

/** @typedef {import('./elements.js').Child} Child */

const MOST_LINKS = 24;

/** @param {string} text */
const heading = text => element('h3', '', text);

/** @param {(false | undefined | Child[])[]} rows Each a name, and what goes beside it. */
const table = rows =>
  element(
    'table',
    '',
    ...rows.map(row => row && element('tr', '', element('th', '', row[0]), element('td', '', ...row.slice(1)))),
  );

/** @param {string} name @param {number[]} color */
const colorRow = (name, color) => [name, swatch(scaled(color, 255)), briefList(color)];

/** @param {string} level @param {string} text @param {Child[]} more */
const verdictBox = (level, text, ...more) => element('div', `verdict ${level}`, element('strong', '', text), ...more);

/** @param {number[]} matrix */
function writtenMatrix(matrix) {
  const byRows = matrix.map((_, i) => (i % 4) * 4 + (i >> 2));
  const isUsual = (/** @type {number} */ i) => matrix[i] === 0 || matrix[i] === IDENTITY[i];
  return element(
    'div',
    'matrix',
    ...byRows.map(i =>
      isUsual(i) ? element('span', 'usual', String(matrix[i])) : element('span', '', decimal(matrix[i])),
    ),
  );
}

/**
 * With the calls that made it.
 * @param {string} name @param {number} last
 */
function describeMatrix(name, last) {
  const calls = historyOf(last);
  const items = calls.map(call => {
    const row = rowOfCall[call],
      written = writtenCall(frame.calls[call]);
    return row === undefined
      ? element('li', '', ...written, element('span', 'hint', ' earlier'))
      : element(
          'li',
          '',
          button('link', () => chooseRow(row), ...written),
        );
  });
  const hasForgotten = calls.length > 0 && frame.calls[calls[0]].followsOthers;
  return [
    heading(name),
    element('ol', 'made-by', hasForgotten && element('li', 'hint', 'After more calls than are kept:'), ...items),
    !calls.length && element('p', 'hint', 'No call has set it.'),
    writtenMatrix(matrixOf(last)),
  ];
}

/** @param {import('./frame.js').Step} step */
function describeCounts({ counts, mesh, target }) {
  const row = (/** @type {string} */ name, /** @type {number} */ count) => count > 0 && [name, grouped(count)];
  return [
    heading('What became of it'),
    table([
      mesh && [`${nounFor(mesh)}s`, grouped(counts.primitives)],
      row('\u2003clipped away', counts.outside),
      row('\u2003clipped in part', counts.cut),
      row('\u2003culled', counts.culled),
      [frame.targets[target].samples > 1 ? 'fragments, counted by sample' : 'fragments', grouped(counts.fragments)],
      row('\u2003failed the alpha test', counts.failedAlpha),
      row('\u2003failed the stencil test', counts.failedStencil),
      row('\u2003failed the depth test', counts.failedDepth),
      row('\u2003passed', counts.passed),
    ]),
  ];
}

/** @param {import('./frame.js').Step} step */
function describeState(step) {
  const { draw, mesh, rasterPosition } = step;
  const rows = Object.entries(settingsOf(step))
    .filter(([name]) => !draw || !name.endsWith('CLEAR_VALUE'))
    .map(([name, value]) =>
      !Array.isArray(value)
        ? [name, value]
        : /COLOR$|COLOR_CLEAR|AMBIENT/.test(name)
          ? colorRow(name, value)
          : [name, briefList(value)],
    );
  return [
    heading('State that is not the default'),
    table([
      draw && ['GL_VIEWPORT', briefList(draw.viewport)],
      draw && rasterPosition && ['raster position', draw.rasterIsValid ? briefList(rasterPosition) : 'not valid'],
      draw && (mesh && mesh.hasColors ? ['colour', 'for each vertex'] : colorRow('colour', draw.color)),
      ...rows,
    ]),
  ];
}

/** @param {import('./frame.js').Unit} unit */
function describeUnit(unit) {
  const { name, label, target, size, format, filters, wraps, incomplete, thumbnail } = frame.textures[unit.texture];
  const pixels = geometry.thumbnails[unit.texture],
    canvas = element('canvas', '');
  if (thumbnail && pixels) {
    Object.assign(canvas, { width: thumbnail.width, height: thumbnail.height });
    canvas.style.transform = 'scaleY(-1)';
    contextOf(canvas).putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), thumbnail.width), 0, 0);
  }
  const isMoved = matrixOf(unit.matrix).some((value, i) => value !== IDENTITY[i]);
  return [
    heading(`Texture ${name}${label && ` (${label})`}, on unit ${unit.index}`),
    element(
      'div',
      'card',
      pixels && canvas,
      element(
        'div',
        'hint',
        ...[
          `${target}, ${format ? `${size.slice(0, size[2] > 1 ? 3 : 2).join('×')}, ${format}` : 'with no image'}`,
          filters,
          wraps,
          unit.mode + (unit.generates ? ', with generated coordinates' : ''),
          incomplete && `Incomplete: ${incomplete}`,
        ].map(line => line && element('p', '', line)),
      ),
    ),
    ...(isMoved ? describeMatrix(`The texture matrix of unit ${unit.index}`, unit.matrix) : []),
  ];
}

/** @param {import('./frame.js').Step} step */
function describeLighting(step) {
  const lighting = lightingOf(step),
    settings = settingsOf(step);
  if (!lighting) return [];
  const followed = settings.GL_COLOR_MATERIAL
    ? String(settings.GL_COLOR_MATERIAL_PARAMETER || 'GL_AMBIENT_AND_DIFFUSE')
    : '';
  const materials = lighting.materials.flatMap((material, back) => {
    const follows = settings.GL_COLOR_MATERIAL_FACE === (back ? 'GL_FRONT' : 'GL_BACK') ? '' : followed;
    return [
      heading(back ? 'Back material' : 'Material'),
      table([
        .../** @type {const} */ (['ambient', 'diffuse', 'specular', 'emission']).map(part =>
          follows.includes(part.toUpperCase()) ? [part, 'follows glColor'] : colorRow(part, material[part]),
        ),
        ['shininess', brief(material.shininess)],
      ]),
    ];
  });
  return [
    ...materials,
    ...lighting.lights.flatMap(light => [
      heading(`GL_LIGHT${light.index}, in eye coordinates`),
      table([
        [
          light.position[3] ? 'position' : 'direction to it',
          briefList(light.position.slice(0, 3).map(value => value / (light.position[3] || 1))),
        ],
        colorRow('ambient', light.ambient),
        colorRow('diffuse', light.diffuse),
        colorRow('specular', light.specular),
        light.cutoff !== 180 && ['spot', `${brief(light.cutoff)}° about ${briefList(light.direction)}`],
        briefList(light.attenuation) !== '1, 0, 0' && ['attenuation', briefList(light.attenuation)],
      ]),
    ]),
  ];
}

/** @param {number} index @returns {Child[]} */
function describeStep(index) {
  const step = frame.steps[index],
    { draw } = step,
    { level, text, advice, culprit } = verdicts[index];
  const verdict = verdictBox(
    level,
    text,
    advice && element('p', '', advice),
    culprit >= 0 &&
      element(
        'p',
        '',
        button('link', () => chooseStep(culprit), `Go to ${nameOfStep(culprit)}`),
      ),
    !step.recorded && element('p', 'hint', 'The page has no room for its pixels.'),
  );
  if (!draw) return [verdict, ...(step.settings === undefined ? [] : describeState(step))];
  return [
    verdict,
    ...describeCounts(step),
    ...describeMatrix('Modelview', draw.modelview),
    ...describeMatrix('Projection', draw.projection),
    ...describeState(step),
    ...draw.units.flatMap(describeUnit),
    ...describeLighting(step),
  ];
}

/** The chosen steps that are problems, by their trouble. */
function describeProblems() {
  /** @type {Map<string, number[]>} */
  const byTag = new Map();
  for (let step = choice.first; step < choice.end; ++step) {
    const { tag } = verdicts[step];
    if (!isProblem(step)) continue;
    const steps = byTag.get(tag) || [];
    byTag.set(tag, steps);
    steps.push(step);
  }
  // What is rare is more likely to be a mistake.
  return [...byTag]
    .sort((a, b) => a[1].length - b[1].length)
    .map(([tag, steps]) => {
      const { level, text } = verdicts[steps[0]],
        isAlone = steps.length === 1;
      const links = steps
        .slice(0, MOST_LINKS)
        .map(step => button('link', () => chooseStep(step), isAlone ? `Go to ${nameOfStep(step)}` : String(step + 1)));
      return verdictBox(
        level,
        isAlone ? text : `${capitalized(tag)}: ${counted(steps.length, 'draw')}`,
        element('p', 'draws', ...links, steps.length > MOST_LINKS && '…'),
      );
    });
}

/** @returns {Child[]} */
function describeGroup() {
  const isRoot = choice.row === WHOLE_FRAME,
    problems = describeProblems();
  const draws = frame.steps.slice(choice.first, choice.end).filter(step => step.draw).length;
  const complaints = isRoot
    ? [...frame.rows.keys()].filter(row => isComplaint(frame.rows[row])).slice(0, MOST_LINKS)
    : [];
  return [
    !isRoot &&
      frame.rows[choice.row].unclosed &&
      verdictBox('suspect', 'Still open at the end of the frame', element('p', '', 'Is a pop missing?')),
    ...complaints.map(row =>
      element(
        'div',
        `verdict ${frame.rows[row].kind}`,
        button('link', () => chooseRow(row), frame.rows[row].text),
      ),
    ),
    ...problems,
    !problems.length &&
      (draws
        ? verdictBox('shown', draws > 1 ? `All ${grouped(draws)} draws show` : 'Its draw shows')
        : verdictBox('plain', 'Nothing is drawn')),
    isRoot &&
      element(
        'p',
        'hint',
        'A draw that does not show need not be a mistake: the back of a thing is meant to be hidden. ' +
          'Choose a call to see the picture after it, its matrices and its state. ' +
          'To find what drew something, click it in the picture. ' +
          'Tab moves between the panels, and the arrow keys within each.',
      ),
  ];
}

/** @returns {[string, Child[]]} A title, and what goes under it. */
function describeChoice() {
  if (choice.row === WHOLE_FRAME) return ['The whole frame', describeGroup()];
  const row = frame.rows[choice.row];
  if (row.kind === 'group') return [row.text, describeGroup()];
  if (row.kind === 'step') {
    const step = frame.steps[row.index],
      name = nameOfStep(row.index);
    return [capitalized(name) + (name === step.text ? '' : `: ${writtenStep(step)}`), describeStep(row.index)];
  }
  if (row.kind !== 'call') return [capitalized(row.kind), [element('div', `verdict ${row.kind}`, row.text)]];
  if (row.index < 0) return ['A call', [element('p', '', row.text)]];
  const call = frame.calls[row.index],
    given = call.arguments.length === 16 ? [heading('Its argument'), writtenMatrix(call.arguments)] : [];
  return [call.name, [...given, ...describeMatrix(`${row.text} after it`, row.index)]];
}

export function startDetails() {
  follow(['row'], () => {
    const [title, parts] = describeChoice(),
      panel = byId('details'),
      hadFocus = panel.contains(document.activeElement);
    fill(byId('details-title'), [element('span', '', title)]);
    fill(panel, parts);
    if (hadFocus) panel.focus();
  });
}
