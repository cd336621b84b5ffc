import { counted, formatValue, listed } from '../../document/format';
import type { MethodInfo } from '../result';
import type { Evidence, MethodRecord } from './evidence';
import { REFERENCE_EVIDENCE } from './reference-evidence';

/** The method that a summary sets against the adopted one. */
export const CHALLENGER = 'credibility';
export const CHALLENGER_LABEL = 'Credibility';
/** The methods whose constants were chosen on the reference set, among others. */
export const TUNED_METHODS = ['garch-robust', CHALLENGER];

type Named = Pick<MethodInfo, 'id' | 'label'>;

/** Breaches as a multiple of those that the confidence promises. */
export function timesNominal(record: Pick<MethodRecord, 'breaches' | 'windows'>, confidence: number): number {
  return record.breaches / record.windows / (1 - confidence);
}

/** `was breached 15.7 times as often as 99.985% promises (680 of 288,429 windows, in 31 episodes)`. */
export function breachText(record: Omit<MethodRecord, 'methods'>, confidence: number): string {
  const windows = counted(record.windows, 'window');
  const level = formatValue(confidence, 'confidence');
  if (record.breaches === 0) {
    const allowed = formatValue(record.windows * (1 - confidence), { decimals: 1 });
    return `was never breached in ${windows}, where ${level} allows ${allowed} breaches`;
  }
  const times = timesNominal(record, confidence);
  return (
    `was breached ${formatValue(times, { decimals: times < 1 ? 2 : 1 })} times as often as ${level} promises ` +
    `(${formatValue(record.breaches, 'integer')} of ${windows}, in ${counted(record.episodes, 'episode')})`
  );
}

function sentenceFrom(evidence: Evidence, methods: readonly Named[]): string | null {
  const { source, confidence, records } = evidence;
  const labelOf = (id: string): string | undefined => methods.find((method) => method.id === id)?.label;
  const within = records
    .filter((record) => record.methods.every(labelOf))
    .sort((a, b) => b.methods.length - a.methods.length || a.breaches / a.windows - b.breaches / b.windows);
  if (within.length === 0) return null;
  const [record] = within;
  const labels = listed(record.methods.flatMap((id) => labelOf(id) ?? []));
  const subject = record.methods.length > 1 ? `the most prudent of ${labels}` : labels;
  const others = methods.filter(({ id }) => !record.methods.includes(id)).map(({ label }) => label);
  const rest =
    others.length > 0 ? `, and adding ${listed(others)} can only make the factors more prudent` : '';
  const flattered =
    evidence === REFERENCE_EVIDENCE && record.methods.some((id) => TUNED_METHODS.includes(id));
  const caveat = flattered ? ', though it was designed on that set and does worse on others' : '';
  return `In ${source}, ${subject} ${breachText(record, confidence)}${caveat}${rest}.`;
}

/**
 * One sentence on how a method, or the most prudent of several, has fared out of sample. It cites the
 * study's own evidence where that covers the method, and otherwise the reference backtest, by name.
 */
export function howItFared(methods: readonly Named[], evidence?: Evidence): string {
  return (
    (evidence && sentenceFrom(evidence, methods)) ??
    sentenceFrom(REFERENCE_EVIDENCE, methods) ??
    `There is no backtest of ${listed(methods.map(({ label }) => label))} to cite: run one on the Backtest screen.`
  );
}
