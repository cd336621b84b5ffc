import { longDate } from '../../../dates';
import type { FiguresBlock, KeyFigure, NoteBlock, Section } from '../../../document/blocks';
import { counted } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { gravestFirst } from '../../../document/warnings/warning';
import { pairName } from '../../../rates/series';
import { intervalText } from '../../../factors/cells';
import { stressMethod } from '../../../factors/methods/registry';
import { adjustmentBlocks } from '../../../rates/adjustment-blocks';
import type { StressFactor } from '../../../factors/result';
import { confidenceText } from '../../../factors/wording';
import type { DiagnosticsOptions } from '../options';
import type { DiagnosticsResult } from '../result';
import { assumptionsSections } from './assumptions';
import { comparisonsSections } from './comparisons';
import { driverNotes } from './drivers';
import { fitSections } from './fit';
import { tailsSections } from './tails';

function figureOf(
  { method, factor, low, high, status }: StressFactor,
  { worst }: DiagnosticsResult,
): KeyFigure {
  const interval = intervalText(low, high);
  const hints = [
    status !== 'ok' && status,
    interval && `95%: ${interval}`,
    method === 'historical' && worst && `ended ${longDate(worst.ended)}`,
  ];
  return {
    label: `${stressMethod(method).label} factor`,
    value: factor,
    format: 'factor',
    hint: hints.filter(Boolean).join('; ') || undefined,
    tone: ({ ok: undefined, rejected: 'rejected', unavailable: 'muted' } as const)[status],
  };
}

function summary(result: DiagnosticsResult, options: DiagnosticsOptions): Section {
  const { fit, tails } = result;
  const { returns, zeros, gaps } = result.counts;
  const text =
    `${pairName(result)}, ${result.side} over ${counted(result.horizon, 'month')} at ${confidenceText(result)}, ` +
    `from ${counted(returns, 'daily return')} between ${longDate(result.first)} and ${longDate(result.last)} ` +
    `(${counted(zeros, 'zero')} ${options.keepZeros ? 'kept' : 'dropped'}, ${counted(gaps, 'gap')} dropped).`;
  const figures: FiguresBlock = {
    type: 'figures',
    figures: result.factors.map((factor) => figureOf(factor, result)),
  };
  return {
    id: 'summary',
    title: `${result.currency}: the factor under review`,
    blocks: [
      { type: 'note', text },
      ...(fit || tails ? [figures] : []),
      ...(fit ? driverNotes(fit, result, options) : []),
    ],
  };
}

function warnings(result: DiagnosticsResult): Section[] {
  const faults = result.factors.flatMap(({ method, status, reason, note }): NoteBlock[] => {
    const { label } = stressMethod(method);
    const tone = status === 'rejected' ? 'rejected' : 'warning';
    return [
      ...(reason ? [{ type: 'note', tone, lead: `${label} is ${status}.`, text: reason } as const] : []),
      ...(note ? [{ type: 'note', tone: 'info', lead: `${label}.`, text: note } as const] : []),
    ];
  });
  const blocks = [...warningNotes(gravestFirst(result.warnings)), ...faults];
  return blocks.length > 0 ? [{ id: 'warnings', title: 'Warnings', blocks }] : [];
}

/** Every chart and table has a section of its own, whose id starts with its panel, as in `fit:qq`. */
export function presentDiagnostics(result: DiagnosticsResult, options: DiagnosticsOptions): Section[] {
  const { fit, tails, assumptions, comparisons, adjustments } = result;
  return [
    summary(result, options),
    ...warnings(result),
    ...(fit ? fitSections(fit, result, options) : []),
    ...(tails ? tailsSections(tails, result) : []),
    ...(assumptions ? assumptionsSections(assumptions, result, options) : []),
    ...(comparisons ? comparisonsSections(comparisons, result, options) : []),
    ...(adjustments.length > 0
      ? [{ id: 'adjustments', title: 'Adjustments', blocks: adjustmentBlocks(adjustments) }]
      : []),
  ];
}
