import type { Block, NoteBlock, Section } from '../../../document/blocks';
import type { Axis, ChartSeries, Guide, Point } from '../../../document/chart';
import { formatValue } from '../../../document/format';
import { BEST_FIT_FAMILIES } from '../../../inference/fit-result';
import type { Panel } from '../options';
import type { DiagnosticsResult } from '../result';

export const FACTOR_AXIS: Axis = { label: 'Stress factor', format: 'factor' };
export const ONE_DECIMAL_PERCENT = { percentDecimals: 1 };

export interface Verdict {
  /** Whether the assumption stands. Null where it could not be checked. */
  holds: boolean | null;
  sentence: string;
}

export function section(panel: Panel, name: string, title: string, ...blocks: Block[]): Section {
  return { id: `${panel}:${name}`, title, blocks };
}

export function optional(part: Section): Section {
  return { ...part, optional: true };
}

export function verdictNote({ holds, sentence }: Verdict): NoteBlock {
  return { type: 'note', tone: holds ? 'verdict' : 'warning', lead: 'Verdict.', text: sentence };
}

export function unavailableNote(reason: string): NoteBlock {
  return { type: 'note', tone: 'warning', lead: 'Unavailable.', text: reason };
}

/** A family keeps its colour in every chart. Log-normal hardly ever applies, so it takes the last. */
export function familyColour(family: string): number {
  const usual: string[] = BEST_FIT_FAMILIES.filter((id) => id !== 'log-normal');
  return [...usual, 'log-normal'].indexOf(family);
}

export function pText(p: number): string {
  return `p-value ${formatValue(p, 'p-value')}`;
}

/** The share of value that a log change takes away. */
export function lossText(logChange: number): string {
  const lost = -Math.expm1(logChange);
  return lost > 0.999 ? 'over 99.9%' : formatValue(lost, ONE_DECIMAL_PERCENT);
}

export function pointsOf(xs: readonly number[], ys: readonly number[]): Point[] {
  return xs.map((x, at) => ({ x, y: ys[at] }));
}

export function diagonal([from, to]: readonly number[]): ChartSeries {
  return {
    name: 'Perfect fit',
    draw: 'line',
    colour: 'muted',
    points: pointsOf([from, to], [from, to]),
  };
}

export function worstLossGuides({ worst }: DiagnosticsResult): Guide[] {
  return worst && worst.factor < 1
    ? [{ axis: 'y', at: worst.factor, label: 'Worst in the window', colour: 'muted' }]
    : [];
}
