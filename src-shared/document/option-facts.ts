import type { FactsBlock, TableBlock } from './blocks';
import { capitalised, NO_VALUE } from './format';

function inWords(key: string): string {
  return key
    .replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/\b(evt|garch|gev|gpd|dso|fx|es)\b/g, (letters) => letters.toUpperCase());
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** At the top, each field or record has a line. Further in, they run on in brackets. */
function optionText(value: unknown, top: boolean): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!isGroup(value)) return String(value ?? '');
  if (Array.isArray(value)) {
    const items = value.map((item) => optionText(item, false));
    return top && value.some(isGroup)
      ? items.map((item) => item.replace(/^\((.*)\)$/, '$1')).join('\n')
      : items.join(', ');
  }
  const parts = Object.entries(value).flatMap(([key, inner]) => {
    if (typeof inner === 'boolean') return inner ? [inWords(key)] : [];
    const text = optionText(inner, false);
    return text === '' ? [] : [`${inWords(key)} ${text}`];
  });
  return top || parts.length === 0 ? parts.join('\n') : `(${parts.join(', ')})`;
}

/** Every option that has a value, in full. */
export function optionFacts(options: unknown): FactsBlock['facts'] {
  return Object.entries(options as Record<string, unknown>)
    .map(([key, value]) => ({
      label: capitalised(inWords(key)),
      text: optionText(value, true),
    }))
    .filter(({ text }) => text !== '');
}

/** No table when the options are the same. */
export function changedOptionsTable(before: unknown, after: unknown): TableBlock[] {
  const [earlier, later] = [before, after].map(
    (options) => new Map(optionFacts(options).map(({ label, text }) => [label, text])),
  );
  const rows = [...new Set([...earlier.keys(), ...later.keys()])]
    .filter((label) => earlier.get(label) !== later.get(label))
    .map((label) => [label, ...differingParts(earlier.get(label) ?? NO_VALUE, later.get(label) ?? NO_VALUE)]);
  return rows.length > 0
    ? [
        {
          type: 'table',
          title: 'Options that differ',
          columns: [{ label: 'Option' }, { label: 'Before' }, { label: 'After' }],
          rows,
        },
      ]
    : [];
}

const LONGEST_DIFFERENCE = 300;

/** Of an option with many parts, such as a transaction, only those that differ. */
function differingParts(one: string, other: string): string[] {
  const parts = [one, other].map((text) => text.split('\n'));
  return parts.map((own, at) => {
    const text = own.filter((part) => !parts[1 - at].includes(part)).join('; ') || NO_VALUE;
    return text.length > LONGEST_DIFFERENCE ? `${text.slice(0, LONGEST_DIFFERENCE)}…` : text;
  });
}
