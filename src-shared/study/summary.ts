import { changeNote } from '../analyses/change/present/sections';
import { summarySection, type Override } from '../analyses/stress/present/summary';
import type { StressResult } from '../factors/result';
import type { Block, Section, TableBlock } from '../document/blocks';
import { leadOf, type StudyContents } from './contents';

export function modelFactor(
  { adopted }: StressResult,
  { currency, horizon }: Pick<Override, 'currency' | 'horizon'>,
): number | null {
  return adopted.find((cell) => cell.currency === currency && cell.horizon === horizon)?.factor ?? null;
}

export function overridesTable(result: StressResult, overrides: readonly Override[]): TableBlock {
  return {
    type: 'table',
    title: 'Overrides',
    columns: [
      { label: 'Currency' },
      { label: 'Horizon (months)', format: 'integer' },
      { label: 'Model', format: 'factor' },
      { label: 'Override', format: 'factor' },
      { label: 'Reason' },
    ],
    rows: overrides.map((override) => [
      override.currency,
      override.horizon,
      modelFactor(result, override),
      { value: override.factor, strong: true },
      override.reason,
    ]),
    caption: 'The charts and tables of the models show the models’ own factors.',
  };
}

/** Written from the results: the adopted table with its overrides and warnings, the largest moves and the backtest's verdict. */
export function studySummary(contents: StudyContents): Section {
  const { study, parts, comparison } = contents;
  const lead = leadOf(contents);
  const blocks: Block[] = lead ? summarySection(lead.result, lead.options, study.overrides).blocks : [];
  if (comparison)
    blocks.splice(
      blocks.findLastIndex(({ type }) => type === 'table') + 1,
      0,
      changeNote(comparison.result, comparison.options),
    );
  const others = parts.filter(({ run }) => run !== lead);
  if (others.length > 0) {
    const facts = others.map(({ run }) => ({ label: run.label, text: run.description }));
    blocks.push({ type: 'facts', title: lead ? 'Also in this report' : 'In this report', facts });
  }
  if (study.overrides.length > 0 && others.some(({ run }) => run.sources.length > 0)) {
    blocks.push({
      type: 'note',
      tone: 'warning',
      text: 'Overrides apply to the adopted table alone. The other analyses in this report use the models’ factors.',
    });
  }
  return { id: 'summary', title: 'Summary', blocks };
}
