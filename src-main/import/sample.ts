import json from 'virtual:sample-rates';
import type { Reference } from '#shared/rates/likeness';
import { comparePairs } from '#shared/rates/pair';
import type { RateSeries } from '#shared/rates/series';
import { federalReservePair } from './names/federal-reserve-codes';

export const SAMPLE_NAME = 'Federal Reserve sample';
export const SAMPLE_CREDIT =
  'Board of Governors of the Federal Reserve System, H.10 daily noon rates, 1971 to 2024. Public domain.';

/** The bundled rates: 23 currencies against the dollar, each as the Federal Reserve quotes it. */
export function sampleSeries(): RateSeries[] {
  const byCode = JSON.parse(json) as Record<string, { steps: number[]; rates: number[] }>;
  return Object.entries(byCode)
    .map(([code, { steps, rates }]) => {
      const pair = federalReservePair(code);
      if (!pair) throw new Error(`The bundled sample has an unknown series, ${code}.`);
      const days = Int32Array.from(steps);
      for (let index = 1; index < days.length; index++) days[index] += days[index - 1];
      return { ...pair, days, rates: Float64Array.from(rates) };
    })
    .sort(comparePairs);
}

/** The sample as a check on the direction of other files. Its bolívar changes units twice, so it is no guide. */
export function sampleReference(): Reference {
  return { name: SAMPLE_NAME, series: sampleSeries().filter(({ currency }) => currency !== 'VES') };
}
