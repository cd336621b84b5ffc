import type { z } from 'zod';
import { backtestOptions } from '../analyses/backtest/options';
import { diagnosticsOptions } from '../analyses/diagnostics/options';
import { fitOptions } from '../analyses/fit/options';
import { planOptions } from '../analyses/plan/options';
import { portfolioOptions } from '../analyses/portfolio/options';
import { reservesOptions } from '../analyses/reserves/options';
import { tailOptions } from '../analyses/tail/options';
import type { Vocabulary } from '../document/option-facts';
import { methodName } from '../factors/methods/registry';
import { stressOptions } from '../factors/options';
import { gridOptions } from '../analyses/grid/options';
import { bookOptions } from '../analyses/book/options';
import { monitorOptions } from '../analyses/monitor/options';

/** A comparison is left out: its options are the two runs, which its description names. */
const SCHEMAS: Record<string, z.ZodType | undefined> = {
  backtest: backtestOptions,
  book: bookOptions,
  diagnostics: diagnosticsOptions,
  fit: fitOptions,
  grid: gridOptions,
  monitor: monitorOptions,
  plan: planOptions,
  portfolio: portfolioOptions,
  reserves: reservesOptions,
  stress: stressOptions,
  tail: tailOptions,
};

/** The words for the options of one kind of run. */
export function vocabularyOf(kind: string): Vocabulary {
  return { schema: SCHEMAS[kind], methodName };
}
