// The panel of calls. Only the rows in sight have elements, since a frame may have tens of thousands.
import { choice, chooseRow, follow, reaches, WHOLE_FRAME } from './choice.js';
import { briefList, byId, counted, element, fill, grouped } from './elements.js';
import { frame } from './frame.js';
import { isProblem, nounFor, verdicts } from './verdicts.js';

const ROW_HEIGHT = 22,
  INDENT = 11,
  DEEPEST_INDENT = 12;

/** @param {import('./frame.js').MatrixCall} call */
export function writtenCall({ name, arguments: numbers }) {
  return [`${name}(`, element('span', 'arguments', numbers.length === 16 ? '…' : briefList(numbers)), ')'];
}

/**
 * A display list's vertices come from no call.
 * @param {import('./frame.js').Step} step
 */
export function writtenStep({ text, calls, counts, mesh }) {
  if (!text) return counted(counts.primitives, mesh ? nounFor(mesh) : 'primitive');
  return calls > 1 ? `${text} ×${grouped(calls)}` : text;
}

/** @param {import('./frame.js').Row} row */
export const isComplaint = row => row.kind === 'error' || row.kind === 'warning';

export class Tree {
  constructor() {
    const { rows } = frame;
    this.view = byId('tree');
    this.filter = /** @type {HTMLInputElement} */ (byId('only-problems'));
    /** @type {number[]} */
    this.depths = [];
    this.problems = rows.map(() => 0); // in each row or under it
    rows.forEach((row, index) => {
      this.depths[index] = row.parent < 0 ? 0 : this.depths[row.parent] + 1;
      if (!isComplaint(row) && !(row.kind === 'step' && isProblem(row.index))) return;
      for (let at = index; at >= 0; at = rows[at].parent) ++this.problems[at];
    });
    this.folded = rows.map(
      (row, i) => row.kind === 'group' && reaches[i].first === reaches[i].end && !this.problems[i],
    );
    this.listed = [WHOLE_FRAME];
    this.list();

    this.view.addEventListener('scroll', () => this.show());
    this.view.addEventListener('keydown', event => this.takeKey(event));
    this.filter.addEventListener('change', () => {
      this.list();
      this.reveal();
    });
    new ResizeObserver(() => this.show()).observe(this.view);
    follow(['row'], () => this.reveal());
  }

  list() {
    /** @type {boolean[]} */
    const isListed = [];
    this.listed = [WHOLE_FRAME];
    frame.rows.forEach(({ parent }, index) => {
      isListed[index] =
        (parent < 0 || (isListed[parent] && !this.folded[parent])) &&
        (!this.filter.checked || this.problems[index] > 0);
      if (isListed[index]) this.listed.push(index);
    });
    byId('tree-rows').style.height = `${this.listed.length * ROW_HEIGHT}px`;
  }

  reveal() {
    if (!this.listed.includes(choice.row)) {
      for (let at = frame.rows[choice.row].parent; at >= 0; at = frame.rows[at].parent) this.folded[at] = false;
      this.list();
    }
    const top = this.listed.indexOf(choice.row) * ROW_HEIGHT,
      { scrollTop, clientHeight } = this.view;
    const isFar = top < scrollTop - ROW_HEIGHT || top > scrollTop + clientHeight + ROW_HEIGHT;
    if (top >= 0)
      this.view.scrollTop = isFar
        ? top - clientHeight / 2
        : Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    this.show();
  }

  /** @param {number} index */
  toggle(index) {
    this.folded[index] = !this.folded[index];
    this.list();
    this.show();
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const { listed } = this,
      place = listed.indexOf(choice.row),
      page = Math.floor(this.view.clientHeight / ROW_HEIGHT);
    const row = frame.rows[choice.row],
      isGroup = row && row.kind === 'group';
    /** @type {Record<string, number | undefined>} */
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      ArrowRight: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key];
    if (isGroup && ['Enter', this.folded[choice.row] ? 'ArrowRight' : 'ArrowLeft'].includes(event.key))
      this.toggle(choice.row);
    else if (event.key === 'ArrowLeft') chooseRow(row ? row.parent : WHOLE_FRAME);
    else if (move) chooseRow(listed[Math.max(0, Math.min(place + move, listed.length - 1))]);
    else return;
    event.preventDefault();
  }

  /** @param {number} index */
  contentsOf(index) {
    const row = frame.rows[index],
      { kind, text } = row;
    const fold = element('span', 'fold', kind === 'group' && (this.folded[index] ? '▸' : '▾'), isComplaint(row) && '⚠');
    if (kind === 'step') {
      const { level, tag } = verdicts[row.index];
      return [
        element('span', `number ${level}`, String(row.index + 1)),
        element('span', 'text', writtenStep(frame.steps[row.index])),
        tag && element('span', `tag ${level}`, tag),
      ];
    }
    if (kind === 'call' && row.index >= 0)
      return [fold, element('span', 'text', ...writtenCall(frame.calls[row.index]))];
    if (kind === 'group') fold.addEventListener('click', () => this.toggle(index));
    return [
      fold,
      element('span', 'text', text),
      row.repeats ? element('span', 'tag', `×${grouped(row.repeats)}`) : '',
      row.unclosed && element('span', 'tag suspect', 'still open'),
      this.folded[index] && this.problems[index] > 0 && element('span', 'tag missing', grouped(this.problems[index])),
    ];
  }

  /** @param {number} index @param {number} place */
  elementFor(index, place) {
    const isRoot = index === WHOLE_FRAME,
      depth = isRoot ? 0 : this.depths[index];
    const made = isRoot
      ? element('div', 'row group', element('span', 'text', 'The whole frame'))
      : element('div', `row ${frame.rows[index].kind}`, ...this.contentsOf(index));
    made.id = `row${index}`;
    made.title = made.textContent || '';
    made.style.top = `${place * ROW_HEIGHT}px`;
    made.style.paddingLeft = `${6 + INDENT * Math.min(depth, DEEPEST_INDENT)}px`;
    made.setAttribute('role', 'treeitem');
    made.setAttribute('aria-level', String(depth + 1));
    made.setAttribute('aria-selected', String(index === choice.row));
    if (!isRoot && frame.rows[index].kind === 'group') made.setAttribute('aria-expanded', String(!this.folded[index]));
    made.addEventListener('click', () => chooseRow(index));
    return made;
  }

  show() {
    const first = Math.floor(this.view.scrollTop / ROW_HEIGHT),
      count = Math.ceil(this.view.clientHeight / ROW_HEIGHT) + 1;
    fill(
      byId('tree-rows'),
      this.listed.slice(first, first + count).map((index, i) => this.elementFor(index, first + i)),
    );
    this.view.setAttribute('aria-activedescendant', `row${choice.row}`);
  }
}
