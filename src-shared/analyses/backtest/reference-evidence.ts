import type { Evidence } from './evidence';

/** Measured by bench/walk-forward.bench.ts, which fails when a count here is no longer what it finds. */
export const REFERENCE_EVIDENCE: Evidence = {
  source:
    'Tailmark’s reference backtest (20 ECB currencies against EUR, 2005 to 2025; not this study’s data)',
  confidence: 0.99985,
  records: [],
};
