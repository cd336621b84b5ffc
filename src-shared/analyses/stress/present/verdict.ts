import type { NoteBlock } from '../../../document/blocks';
import { counted, formatValue, listed } from '../../../document/format';
import { howItFared } from '../../../factors/evidence/track-record';
import { adoptedMethods, adoptionFor, type StressOptions } from '../../../factors/options';
import type { StressResult } from '../../../factors/result';
import { methodLabel } from '../../../factors/wording';

function recordOf(result: StressResult, options: StressOptions, currency?: string): string {
  const methods = adoptedMethods(options, currency).map((id) => ({ id, label: methodLabel(result, id) }));
  return howItFared(methods, adoptionFor(options, currency)?.evidence ?? options.evidence);
}

function withChallenge(record: string, { challenge }: StressResult): string {
  if (!challenge) return record;
  const { currency, horizon, adoptedFactor, challengerFactor, label } = challenge;
  return (
    `${record.replace(/\.$/, '')}; the challenger, ${label}, would give ${currency} ` +
    `${formatValue(challengerFactor, 'factor')} at ${counted(horizon, 'month')} in place of ${formatValue(adoptedFactor, 'factor')}.`
  );
}

/** How each adopted method has fared out of sample, and what the challenger would give. */
export function verdictNote(result: StressResult, options: StressOptions): NoteBlock {
  const general = recordOf(result, options);
  const others = new Map<string, string[]>();
  for (const { currency } of result.currencies) {
    const own = recordOf(result, options, currency);
    if (own !== general) others.set(own, [...(others.get(own) ?? []), currency]);
  }
  const exceptions = [...others].map(([record, currencies]) => `For ${listed(currencies)}: ${record}`);
  const text = [withChallenge(general, result), ...exceptions].join(' ');
  return { type: 'note', tone: 'verdict', lead: 'Backtest.', text };
}
