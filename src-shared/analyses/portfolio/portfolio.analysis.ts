import { counted, formatValue, listed } from '../../document/format';
import type { Analysis } from '../analysis';
import { portfolioOptions, type PortfolioOptions } from './options';
import { presentPortfolio } from './present/sections';
import type { PortfolioResult } from './result';
import { runPortfolio } from './run';

export const portfolioAnalysis: Analysis<PortfolioOptions, PortfolioResult> = {
  kind: 'portfolio',
  label: 'Portfolio risk',
  options: portfolioOptions,
  run: runPortfolio,
  present: presentPortfolio,
  describe({ holdings, base, confidence, last }: PortfolioResult, { name }: PortfolioOptions): string {
    const codes = holdings.map(({ currency }) => currency);
    const what = codes.length > 5 ? counted(codes.length, 'currency', 'currencies') : listed(codes);
    return `${name}: ${what} against ${base}, ${formatValue(confidence, 'confidence')}, to ${last}`;
  },
};
