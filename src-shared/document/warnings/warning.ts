import { WARNING_KINDS, type WarningCode } from './kinds';
import { WORDING, type Words } from './wording';

/** What a warning is about. It lies flat in the warning, where the readers of the JSON look for it. */
export interface WarningSubject {
  /** Null where it concerns no one currency. */
  currency: string | null;
  /** The cells concerned: all methods, or all horizons, when absent. */
  methods?: string[];
  horizons?: number[];
  side?: 'depreciation' | 'appreciation';
  /** The input concerned. */
  field?: string;
}

export interface Warning extends WarningSubject, Omit<Words, 'advice'> {
  code: WarningCode;
  severity: 'serious' | 'minor';
  /** What the catalogue made its words from. */
  values: object;
  /** The finding, then any advice. */
  message: string;
}

export type CurrencyWarning = Warning & { currency: string };

type Case = keyof typeof WORDING;
type ValuesOf<Key extends Case> = Parameters<(typeof WORDING)[Key]> extends [infer Values] ? Values : object;

const BY_WEIGHT = Object.keys(WARNING_KINDS);

function severityOf(code: WarningCode): Warning['severity'] {
  return WARNING_KINDS[code].minor ? 'minor' : 'serious';
}

export function warning<Key extends Case>(
  key: Key,
  values: ValuesOf<Key> & object,
  subject: Partial<WarningSubject> = {},
): Warning {
  const code = key.split('/')[0] as WarningCode;
  const { advice, ...words } = (WORDING[key] as (values: object) => Words)(values);
  const message = advice ? `${words.finding} ${advice}` : words.finding;
  return { code, currency: null, message, ...subject, severity: severityOf(code), ...words, values };
}

export function about(currency: string, warnings: readonly Warning[]): CurrencyWarning[] {
  return warnings.map((each) => ({ ...each, currency }));
}

/** Says which of several it concerns, where its own words do not. */
export function prefixed(prefix: string, plain: Warning): Warning {
  return { ...plain, finding: `${prefix}: ${plain.finding}`, message: `${prefix}: ${plain.message}` };
}

export function isSerious({ severity }: Warning): boolean {
  return severity === 'serious';
}

export function gravestFirst<Each extends Warning>(warnings: readonly Each[]): Each[] {
  return warnings.toSorted((a, b) => BY_WEIGHT.indexOf(a.code) - BY_WEIGHT.indexOf(b.code));
}

/** The first release stored a code, a subject and one text, which has to serve as the finding too. */
export function upgradeWarning<Stored extends Pick<Warning, 'code' | 'message'>>(
  old: Stored,
): Stored & Warning {
  return { currency: null, severity: severityOf(old.code), finding: old.message, values: {}, ...old };
}
