// The strip that follows one vertex from object to window coordinates.
import { choice, chooseVertex, follow } from './choice.js';
import { byId, decimal, element, fill, grouped, swatch } from './elements.js';
import { keptVertices, traceVertex } from './geometry.js';
import { channelsOf } from './patches.js';

/** @param {string} name @param {number[]} numbers */
const stageOfJourney = (name, numbers) =>
  element(
    'div',
    'stage',
    name,
    element('div', 'numbers', ...numbers.map(value => element('span', '', decimal(value)))),
  );

function showJourney() {
  const input = /** @type {HTMLInputElement} */ (byId('vertex')),
    trace = traceVertex(choice.step, choice.vertex);
  byId('vertex-choice').hidden = !trace;
  if (!trace)
    return fill(byId('journey'), [
      element('p', 'hint', 'Choose a draw, to follow its vertices from object to window coordinates.'),
    ]);
  input.max = String(keptVertices(choice.step));
  input.value = String(choice.vertex + 1);
  byId('vertex-count').textContent = `of ${grouped(keptVertices(choice.step))}`;
  const fate =
    trace.clip[3] <= 0
      ? 'Behind the camera'
      : trace.cutters.length
        ? `Cut off by: ${trace.cutters.join(', ')}`
        : 'Inside the view volume';
  fill(byId('vertex-fate'), [swatch(channelsOf(trace.color)), fate]);
  fill(byId('journey'), [
    stageOfJourney('object', trace.object),
    element('div', 'arrow', 'modelview'),
    stageOfJourney('eye', trace.eye),
    element('div', 'arrow', 'projection'),
    stageOfJourney('clip', trace.clip),
    element('div', 'arrow', '÷ w'),
    stageOfJourney('NDC', trace.ndc),
    element('div', 'arrow', 'viewport'),
    stageOfJourney('window', trace.window),
  ]);
}

export function startJourney() {
  const input = /** @type {HTMLInputElement} */ (byId('vertex'));
  input.addEventListener('input', () => {
    if (input.value) chooseVertex(Math.max(1, Math.min(Math.round(Number(input.value)), Number(input.max))) - 1);
  });
  follow(['row', 'vertex'], showJourney);
}
