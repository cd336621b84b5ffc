import type { Evidence } from '#shared/factors/evidence/evidence';

/** The backtest that summaries cite, on the ECB history. */
export const REFERENCE_BACKTEST = {
  currencies: 'USD JPY GBP CHF SEK NOK AUD CAD NZD ZAR PLN HUF CZK KRW SGD TRY BRL MXN RUB INR'.split(' '),
  horizons: [1, 3, 6],
  paths: 200_000,
  walkForward: { years: 3, firstYear: 2004, lastYear: 2022 },
};

export function recordsOf(
  pooled: { method: string; windows: number; breaches: number; episodes: number }[],
): Evidence['records'] {
  return pooled.map(({ method, windows, breaches, episodes }) => ({
    methods: [method],
    windows,
    breaches,
    episodes,
  }));
}
