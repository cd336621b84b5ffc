import type { NoteBlock } from '../../document/blocks';
import { counted, formatValue } from '../../document/format';
import { CHALLENGER_LABEL, howItFared } from '../backtest/track-record';
import { adoptedMethods, type StressOptions } from './options';
import type { StressResult } from './result';
import { methodLabel } from './wording';

/** How the adopted method has fared out of sample, and what the challenger would give. */
export function verdictNote(result: StressResult, options: StressOptions): NoteBlock {
  const methods = adoptedMethods(options).map((id) => ({ id, label: methodLabel(result, id) }));
  const record = howItFared(methods, options.evidence);
  if (!result.challenge) return { type: 'note', tone: 'verdict', lead: 'Backtest.', text: record };
  const { currency, horizon, adoptedFactor, challengerFactor } = result.challenge;
  const text =
    `${record.replace(/\.$/, '')}; the challenger, ${CHALLENGER_LABEL}, would give ${currency} ` +
    `${formatValue(challengerFactor, 'factor')} at ${counted(horizon, 'month')} in place of ${formatValue(adoptedFactor, 'factor')}.`;
  return { type: 'note', tone: 'verdict', lead: 'Backtest.', text };
}
