import { changeNote } from '../analyses/change/present/sections';
import { summarySection } from '../analyses/stress/present/summary';
import { column, columnsOf, table, type Block, type Section, type TableBlock } from '../document/blocks';
import { changeOf, leadGridOf, tablesOf, type StudyContents } from './contents';
import type { Factor } from '../factors/factor-table';
import { listed } from '../document/format';
import { citedRuns } from './citations';
import { gridSummaryBlocks } from './on-grid';

export function overridesTable(overridden: readonly Factor[]): TableBlock {
  return table('overrides', {
    title: 'Overrides',
    columns: [
      column('currency', 'Currency'),
      column('horizon', 'Horizon (months)', 'integer'),
      ...columnsOf({ model: 'Model', override: 'Override' }, 'factor'),
      column('reason', 'Reason'),
    ],
    rows: overridden.map(({ currency, horizon, model, factor, override = null }) => [
      currency,
      horizon,
      model,
      { value: factor, strong: true },
      override,
    ]),
    caption: 'The rest of this page shows the methods’ own factors.',
  });
}

/** Written from the results: the adopted table with its overrides and warnings, the largest moves and the backtest's verdict. */
export function studySummary(contents: StudyContents): Section {
  const { study, parts } = contents;
  const [lead] = tablesOf(contents);
  const comparison = changeOf(contents);
  const grid = leadGridOf(contents);
  const leading = grid ?? lead?.run;
  const blocks: Block[] = grid
    ? gridSummaryBlocks(contents, grid)
    : lead
      ? summarySection(lead.table, lead.run.options).blocks
      : [];
  if (comparison)
    blocks.splice(
      blocks.findLastIndex(({ id }) => id?.startsWith('adopted:')) + 1,
      0,
      changeNote(comparison.result, comparison.options),
    );
  const others = parts.filter(({ run }) => run !== leading);
  if (others.length > 0) {
    const facts = others.map(({ run }) => ({ label: run.label, text: run.description }));
    blocks.push({ type: 'facts', title: leading ? 'Also in this report' : 'In this report', facts });
  }
  const cited = lead ? citedRuns(lead.run) : [];
  const backtests = others.flatMap(({ run }) => (run.kind === 'backtest' ? [run.id] : []));
  const unprinted = cited.filter((id) => !backtests.includes(id));
  if (unprinted.length > 0 && backtests.length > 0) {
    const [there, here] = [unprinted, backtests].map((ids) => listed(ids.map((id) => `run ${id}`)));
    const text = `The backtest that is cited above (${there}) is not the one in this report (${here}).`;
    blocks.push({ type: 'note', tone: 'warning', text });
  }
  if (study.overrides.length > 0 && others.some(({ run }) => run.kind === 'portfolio')) {
    blocks.push({
      type: 'note',
      tone: 'warning',
      text: 'Portfolios are simulated from the rates, so the overrides do not reach them.',
    });
  }
  return { id: 'summary', title: 'Summary', blocks };
}
