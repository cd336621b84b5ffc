import {
  column,
  table,
  type Block,
  type Cell,
  type KeyFigure,
  type TableBlock,
} from '../../../document/blocks';
import { chart, type ChartBlock } from '../../../document/chart';
import { counted, formatValue, type ValueFormat } from '../../../document/format';
import { chanceInterval } from '../chances';
import { ratingBlocks, ratingFigure } from './rating';
import type { PlanOptions } from '../options';
import { textIn, type Condition, type Plan } from '../../../plans/plan';
import type { PlanResult } from '../result';
import type { Breaches } from '../../../plans/draws.task';
import { periodColumns, byPeriodTables, INFERRED_NOTE } from './by-period';

const KINDS: Record<Condition['kind'], { chance: string; any: string }> = {
  covenant: { chance: 'Chance of a covenant breach', any: 'Any covenant' },
  insolvency: { chance: 'Chance of insolvency', any: 'Insolvency' },
};
const CONDITION_KINDS = ['covenant', 'insolvency'] as const;

/** With enough decimals that one draw does not print as zero. */
function chanceFormat(count: number, draws: number): ValueFormat {
  return { percentDecimals: count === 0 ? 2 : Math.max(2, Math.ceil(-Math.log10((100 * count) / draws))) };
}

function total({ byEnd }: Breaches): number {
  return byEnd[byEnd.length - 1];
}

function chanceFigures(result: PlanResult, { plan, draws }: PlanOptions): KeyFigure[] {
  return CONDITION_KINDS.flatMap((kind) => {
    const breaches = result[kind];
    if (!breaches) return [];
    const count = total(breaches);
    const [low, high] = chanceInterval(count, draws).map((end) =>
      formatValue(end, chanceFormat(Math.max(1, count), draws)),
    );
    const hint = `at least once in ${counted(plan.periods.length, 'period')}; 95% interval ${low} to ${high}`;
    return [{ label: KINDS[kind].chance, value: count / draws, format: chanceFormat(count, draws), hint }];
  });
}

function ruleOf({ cells }: Condition, { periods }: Plan): string {
  const rules = new Set(periods.map((_, period) => textIn(cells, period).replace(/^\s*=/, '').trim()));
  return rules.size === 1 ? [...rules][0] : 'Differs by period';
}

function breachTables(result: PlanResult, { plan, draws }: PlanOptions): TableBlock[] {
  const rowOf = (name: Cell, breaches: Breaches, strong: boolean): Cell[] => [
    name,
    ...[...breaches.within, total(breaches)].map((count, at) => ({
      value: count / draws,
      format: chanceFormat(count, draws),
      strong: strong || at === plan.periods.length,
    })),
  ];
  const rows = CONDITION_KINDS.flatMap((kind) => {
    const own = plan.conditions.flatMap((condition, at) => {
      const name = {
        value: condition.name,
        beside: `${kind}: ${ruleOf(condition, plan)}`,
        notes: condition.inferred ? [INFERRED_NOTE] : [],
      };
      return condition.kind === kind ? [rowOf(name, result.conditions[at], false)] : [];
    });
    const any = result[kind];
    return any && own.length > 1 ? [...own, rowOf({ value: KINDS[kind].any, strong: true }, any, true)] : own;
  });
  const columns = [...periodColumns(plan.periods, 'percent'), column('ever', 'At least once', 'percent')];
  const caption = `The share of ${counted(draws, 'draw')} in which the condition holds in that period. A draw goes on after a breach.`;
  return byPeriodTables(
    table('breaches', {
      title: 'Chance of a breach, by period',
      columns: [column('condition', 'Condition'), ...columns],
      rows,
      caption,
    }),
  );
}

function cumulativeChart(result: PlanResult, { plan, draws }: PlanOptions): ChartBlock {
  return chart('cumulative', {
    title: 'Chance of a breach by the end of each period',
    x: { label: 'Period', categories: plan.periods },
    y: { label: 'Cumulative chance', format: 'confidence', min: 0 },
    series: CONDITION_KINDS.flatMap((kind) => {
      const points = result[kind]?.byEnd.map((count, x) => ({ x, y: count / draws }));
      return points ? [{ name: KINDS[kind].any, draw: 'bars' as const, points }] : [];
    }),
  });
}

export function breachBlocks(result: PlanResult, options: PlanOptions): Block[] {
  if (options.plan.conditions.length === 0) {
    return [
      {
        type: 'note',
        tone: 'info',
        text: 'The plan has no covenant and no insolvency condition. Add one to see the chance of a breach.',
      },
    ];
  }
  const { rating } = result;
  const rated = rating ? [ratingFigure(rating, options.ratingScale)] : [];
  return [
    { type: 'figures', figures: [...chanceFigures(result, options), ...rated] },
    ...breachTables(result, options),
    ...(rating ? ratingBlocks(rating, options) : []),
    cumulativeChart(result, options),
  ];
}
