import type { Evidence } from './evidence';

/** Measured by bench/walk-forward.bench.ts, which fails when a count here is no longer what it finds. */
export const REFERENCE_EVIDENCE: Evidence = {
  source:
    'Tailmark’s reference backtest (20 ECB currencies against EUR, depreciation, 2005 to 2025, default settings; not this run’s data)',
  confidence: 0.99985,
  records: [
    { methods: ['bestfit'], windows: 288_429, breaches: 681, episodes: 47 },
    { methods: ['exact'], windows: 288_429, breaches: 680, episodes: 49 },
    { methods: ['empirical'], windows: 288_429, breaches: 691, episodes: 49 },
    { methods: ['body-tail'], windows: 288_429, breaches: 548, episodes: 47 },
    { methods: ['gev'], windows: 288_429, breaches: 702, episodes: 43 },
    { methods: ['pot'], windows: 287_661, breaches: 1179, episodes: 55 },
    { methods: ['historical'], windows: 288_429, breaches: 1672, episodes: 73 },
    { methods: ['garch'], windows: 288_429, breaches: 47, episodes: 10 },
    { methods: ['garch-robust'], windows: 288_429, breaches: 18, episodes: 7 },
  ],
};
