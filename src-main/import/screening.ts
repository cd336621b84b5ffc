import { formatValue } from '#shared/document/format';
import type { Reading } from '#shared/import/reading';
import { imfPanel } from '#shared/peers/imf-panel';
import { panelSeries } from '#shared/peers/panel';
import { directionWarnings, type Reference } from '#shared/rates/likeness';
import { misreadOf } from '#shared/rates/misreads';
import { samePair } from '#shared/rates/pair';
import { pairName, type Misread, type RateSeries } from '#shared/rates/series';
import { asCorrected } from '#shared/rates/settling';

/** The bolívar has changed its units too often to be a guide. */
const UNRELIABLE = ['USD', 'VES', 'VEF', 'VEB'];

/** The daily sample, then the IMF's panel. Loaded late, so that they do not slow the start of every computing process. */
export async function bundledReferences(): Promise<[Reference, Reference]> {
  const [{ sampleReference }, panel] = await Promise.all([import('./sample'), imfPanel()]);
  const codes = [...panel.rates.keys()].filter((code) => !UNRELIABLE.includes(code));
  return [
    sampleReference(),
    { name: 'IMF month-end rates', series: codes.map((code) => panelSeries(panel, 'USD', code)) },
  ];
}

/** A vendor's ticker does not say for how many units it quotes. The known series does. */
export function withVendorsUnits(reading: Reading, references: readonly Reference[]): Reading {
  const { columns, notes } = structuredClone({ columns: reading.columns, notes: reading.notes });
  const series = reading.series.map((each): RateSeries => {
    const own = columns.filter(({ used, quotation }) => used && quotation && samePair(quotation, each));
    const isOpen = own.every(({ unitsUnsaid, quotation }) => unitsUnsaid && quotation?.units === 1);
    const misread = isOpen ? misreadOf(each, references, { mayBeTurned: false }) : null;
    const correction = misread?.correction;
    if (!misread || !correction || !samePair(correction, each)) return each;
    for (const column of own) column.quotation = correction;
    notes.push(
      `${pairName(each)} is read as the price of ${formatValue(correction.units, 'integer')} ${each.base}: its publisher quotes some pairs so, and the known series bears it out.`,
    );
    return asCorrected(each, misread);
  });
  return { ...reading, columns, notes, series };
}

export function misreadsAmong(series: readonly RateSeries[], references: readonly Reference[]): Misread[] {
  return series.flatMap((each) => misreadOf(each, references) ?? []);
}

/** The reason of each open misread, and for the series that were not `found` misread any lesser doubt. */
export function screeningWarnings(
  series: readonly RateSeries[],
  { found, open }: Record<'found' | 'open', readonly Misread[]>,
  references: readonly Reference[],
): string[] {
  const rest = series.filter((each) => !found.some((misread) => samePair(misread, each)));
  return [...open.map(({ reason }) => reason), ...directionWarnings(rest, references)];
}
