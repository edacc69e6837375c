// Reads the frame, judges its draws, and starts the panels.
import { choice, chooseRow, rowOfStep, WHOLE_FRAME } from './choice.js';
import { startDetails } from './details.js';
import { byId, counted, element, fill, grouped } from './elements.js';
import { frame } from './frame.js';
import { loadGeometry } from './geometry.js';
import { startJourney } from './journey.js';
import { Outside } from './outside.js';
import { loadPatches } from './patches.js';
import { Picture } from './picture.js';
import { startPixelHistory } from './pixel.js';
import { survey } from './survey.js';
import { isComplaint, Tree } from './tree.js';
import { isProblem, judgeAll, verdicts } from './verdicts.js';

function showSummary() {
  const atLevel = (/** @type {string} */ level) => verdicts.filter(verdict => verdict.level === level).length;
  const ofKind = (/** @type {string} */ kind) =>
    frame.rows.reduce((sum, row) => sum + (row.kind === kind ? row.repeats || 1 : 0), 0);
  const unseen = atLevel('missing'),
    doubtful = atLevel('suspect'),
    errors = ofKind('error'),
    warnings = ofKind('warning');
  byId('summary').textContent = [
    counted(frame.steps.filter(step => step.draw).length, 'draw'),
    unseen && `${grouped(unseen)} not showing`,
    doubtful && `${grouped(doubtful)} suspect`,
    errors && counted(errors, 'error'),
    warnings && counted(warnings, 'warning'),
  ]
    .filter(Boolean)
    .join(', ');
}

function offerProblems() {
  const rows = [
    ...rowOfStep.filter((_, step) => isProblem(step)),
    ...[...frame.rows.keys()].filter(row => isComplaint(frame.rows[row])),
  ];
  for (const [id, direction] of /** @type {const} */ ([
    ['previous-problem', -1],
    ['next-problem', 1],
  ])) {
    const inOrder = [...rows].sort((a, b) => (a - b) * direction);
    /** @type {HTMLButtonElement} */ (byId(id)).disabled = !rows.length;
    byId(id).addEventListener('click', () =>
      chooseRow([...inOrder.filter(row => (row - choice.row) * direction > 0), ...inOrder][0]),
    );
  }
}

/** @param {Picture} picture */
function offerShortcuts(picture) {
  /** @type {Record<string, HTMLElement | undefined>} */
  const controls = { n: byId('next-problem'), p: byId('previous-problem'), h: byId('highlight'), e: byId('enlarge') };
  picture.buffers.forEach((control, i) => {
    controls[i + 1] = control;
  });
  document.addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
    const control = controls[key.toLowerCase()];
    if (control && target !== byId('vertex') && !ctrlKey && !metaKey && !altKey) control.click();
  });
}

async function start() {
  document.title = byId('title').textContent = `${frame.program}, frame ${frame.number}`;
  byId('title').title = `Recorded by Pinhole ${frame.version}`;
  fill(
    byId('notes'),
    frame.notes.map(note => element('li', '', note)),
  );
  await Promise.all([loadPatches(), loadGeometry()]);
  survey();
  judgeAll();
  showSummary();
  offerProblems();
  offerShortcuts(new Picture());
  new Outside();
  startDetails();
  startJourney();
  startPixelHistory();
  new Tree().view.focus();
  chooseRow(WHOLE_FRAME);
}

start()
  .catch(error => {
    byId('summary').textContent = `This page can’t be shown: ${error}`;
    throw error;
  })
  .finally(() => document.body.removeAttribute('aria-busy'));
