import { referenceTo } from '#shared/plans/formula/names';
import { planSchema, type Plan } from '#shared/plans/plan';
import { checkPlan } from '#shared/plans/project';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { plain } from '../../app/bridge';
import { toastFailure } from '../../app/toasts.svelte';
import { planEditor } from '../../app/plan-editor.svelte';
import { readTypedNumber } from '../../components/typed-number';
import { setCell } from './edits';
import { FIRST_PERIOD, gridRows, type GridCell, type GridRow } from './grid-rows';
import { pasteInto } from './paste';

const MOST_UNDO = 200;

export interface Place {
  row: number;
  column: number;
}

/** What the grid edits, as text. The name, unit and note have fields of their own. */
function contentOf({ periods, risks, correlations, lines, outputs, conditions }: Plan): string {
  return JSON.stringify({ periods, risks, correlations, lines, outputs, conditions });
}

/** As in Excel, a number in brackets is negative. One with a comma or with thousands is read as in any field. */
function cellText(typed: string): string {
  const text = typed.replace(/^\s*\(([\d.,]+%?)\)\s*$/, '-$1');
  const percent = text.trim().endsWith('%');
  const read = readTypedNumber(text.replace(/%\s*$/, ''), { near: percent ? 1 : undefined });
  return read.ok && /,|\..*\./.test(text) ? `${read.value}${percent ? '%' : ''}` : text;
}

function rowsOf(plan: Plan): GridRow[] {
  return gridRows(checkPlan(plan));
}

/** The open plan as a spreadsheet: its selection, the text being typed, and what can be undone. */
class Sheet {
  readonly check = $derived(checkPlan(plain(planEditor.body)));
  readonly rows = $derived(gridRows(this.check));
  /** The text being typed into the active cell, or null. */
  draft = $state<string | null>(null);
  #content = $derived(contentOf(planEditor.body));
  #active = $state.raw<Place>({ row: 2, column: 0 });
  #anchor = $state.raw<Place>({ row: 2, column: 0 });
  /** Each holds only while the plan is `of`, so neither outlives the opening of another. */
  #history = $state.raw({ of: '', past: [] as string[], future: [] as string[] });
  #fault = $state.raw({ of: '', path: '', message: '' });

  get active(): Place {
    return this.#within(this.#active);
  }

  get row(): GridRow {
    return this.rows[this.active.row];
  }

  get cell(): GridCell {
    return this.row.cells[this.active.column];
  }

  /** The corners of the selection. */
  readonly selection = $derived.by(() => {
    const [one, other] = [this.active, this.#within(this.#anchor)];
    const corner = (pick: typeof Math.min): Place => ({
      row: pick(one.row, other.row),
      column: pick(one.column, other.column),
    });
    return { first: corner(Math.min), last: corner(Math.max) };
  });

  get selectedCells(): GridCell[][] {
    const { first, last } = this.selection;
    return this.rows
      .slice(first.row, last.row + 1)
      .map(({ cells }) => cells.slice(first.column, last.column + 1));
  }

  get steps(): { past: string[]; future: string[] } {
    return this.#history.of === this.#content ? this.#history : { past: [], future: [] };
  }

  problemAt(path: string | undefined): string | undefined {
    const { of, path: failed, message } = this.#fault;
    return (
      this.check.problems.byCell.get(path ?? '') ??
      (failed === path && of === this.#content ? message : undefined)
    );
  }

  select(place: Place, extend = false): void {
    this.commit();
    this.#active = this.#within(place);
    if (!extend) this.#anchor = this.#active;
  }

  goTo(path: string): void {
    const row = this.rows.findIndex(({ cells }) => cells.some((cell) => cell.path === path));
    if (row >= 0) this.select({ row, column: this.rows[row].cells.findIndex((cell) => cell.path === path) });
  }

  /** For a fault that only a simulation finds. */
  showFault(path: string, message: string): void {
    this.#fault = { of: this.#content, path, message };
    this.goTo(path);
  }

  /** One step for Undo. A change that breaks a limit is refused whole. */
  edit(change: (plan: Plan) => void): void {
    const plan = plain(planEditor.body);
    try {
      change(plan);
      parseInput(planSchema, { ...plan, name: 'Any', unit: '', note: '' });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return toastFailure(error);
    }
    const content = contentOf(plan);
    if (content !== this.#content)
      this.#load(content, [...this.steps.past, this.#content].slice(-MOST_UNDO), []);
  }

  commit(): void {
    const [{ path }, { draft }] = [this.cell, this];
    this.draft = null;
    if (!path || draft === null) return;
    this.edit((plan) =>
      setCell(plan, path, /\.\d+\.(name|line)$|^periods/.test(path) ? draft : cellText(draft)),
    );
  }

  clear(): void {
    this.edit((plan) => this.selectedCells.flat().forEach(({ path }) => path && setCell(plan, path, '')));
  }

  /** One cell fills the whole selection. */
  paste(cells: string[][]): void {
    const texts =
      cells.flat().length === 1
        ? this.selectedCells.map((row) => row.map(({ path }) => (path ? cells[0][0] : '')))
        : cells;
    this.edit((plan) => pasteInto(plan, rowsOf, this.selection.first, texts));
  }

  /** While a formula waits for an operand, a click on a cell writes its row's name. Tells whether it did. */
  pointAt({ row, column }: Place): boolean {
    const { group, index, kind } = this.rows[row];
    const waits = /\.cells\./.test(this.cell.path ?? '') && /[=+\-*/^(,<>]\s*$/.test(this.draft ?? '');
    if (!waits || (group !== 'risks' && group !== 'lines') || kind === 'heading' || kind === 'new')
      return false;
    const name = referenceTo(planEditor.body[group][index].name);
    this.draft += column === this.active.column - 1 && column >= FIRST_PERIOD - 1 ? `PREV(${name})` : name;
    return true;
  }

  undo(): void {
    const { past, future } = this.steps;
    if (past.length > 0) this.#load(past[past.length - 1], past.slice(0, -1), [this.#content, ...future]);
  }

  redo(): void {
    const { past, future } = this.steps;
    if (future.length > 0) this.#load(future[0], [...past, this.#content], future.slice(1));
  }

  #load(content: string, past: string[], future: string[]): void {
    Object.assign(planEditor.body, JSON.parse(content));
    this.#history = { of: content, past, future };
  }

  #within({ row, column }: Place): Place {
    const clamp = (at: number, count: number): number => Math.max(0, Math.min(count - 1, at));
    return { row: clamp(row, this.rows.length), column: clamp(column, this.rows[0].cells.length) };
  }
}

export const sheet = new Sheet();
