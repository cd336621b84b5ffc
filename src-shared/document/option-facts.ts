import { columnsOf, table, type FactsBlock, type TableBlock } from './blocks';
import { capitalised, NO_VALUE } from './format';
import { z } from 'zod';
import { bare, declarationOf, labelOf, numberText, partOf, type Declaration } from '../option';

const LONGEST_DIFFERENCE = 300;

/** An analysis's options, and the names of the stress methods, which no schema can list. */
export interface Vocabulary {
  schema: z.ZodType | undefined;
  methodName(id: string): string;
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** At the top, each field or record has a line. Further in, they run on. An item takes its list's words. */
function textOf(
  value: unknown,
  { schema, methodName }: Vocabulary,
  top: boolean,
  outer?: Declaration,
): string {
  const words = declarationOf(schema) ?? outer;
  if (value === null || value === undefined) return '';
  if (declarationOf(schema)?.write) return words?.write?.(value) ?? '';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return numberText(value, words);
  if (!isGroup(value)) {
    const id = String(value);
    if (words?.names === 'of the stress methods') return methodName(id);
    if (words?.names && Object.hasOwn(words.names, id)) return words.names[id];
    return schema && bare(schema) instanceof z.ZodEnum ? capitalised(id) : id;
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => textOf(item, { schema: partOf(schema, 0), methodName }, false, words));
    return items.join(!value.some(isGroup) ? ', ' : top ? '\n' : '; ');
  }
  const facts = optionFacts(value, { schema, methodName }, false);
  return facts.map(({ label, text }) => `${label}: ${text}`).join(top ? '\n' : '; ');
}

/** Every option that has a value, by its label and in its unit. A file's `format` is no option. */
export function optionFacts(
  options: unknown,
  { schema, methodName }: Vocabulary,
  top = true,
): FactsBlock['facts'] {
  return Object.entries(options as object).flatMap(([key, value]) => {
    const part = partOf(schema, key);
    const text = key === 'format' ? '' : textOf(value, { schema: part, methodName }, top);
    return text === '' ? [] : [{ label: labelOf(key, part), text }];
  });
}

/** Of an option with many parts, such as a transaction, only those that differ. */
function differingParts(texts: string[]): string[] {
  // A sample or a plan is described in brief, and can change where its description does not.
  if (texts[0] === texts[1]) return [texts[0], 'Other contents'];
  const parts = texts.map((text) => text.split('\n'));
  return parts.map((own, at) => {
    const text = own.filter((part) => !parts[1 - at].includes(part)).join('; ') || NO_VALUE;
    return text.length > LONGEST_DIFFERENCE ? `${text.slice(0, LONGEST_DIFFERENCE)}…` : text;
  });
}

/** No table when the options are the same. */
export function changedOptionsTable(before: unknown, after: unknown, vocabulary: Vocabulary): TableBlock[] {
  const sides = [before, after] as Record<string, unknown>[];
  const rows = Object.keys({ ...sides[0], ...sides[1] }).flatMap((key) => {
    const [was, is] = sides.map((side) => JSON.stringify(side[key]));
    const facts = sides.map((side) => optionFacts({ [key]: side[key] }, vocabulary).at(0));
    const label = facts.find(Boolean)?.label;
    return was === is || !label
      ? []
      : [[label, ...differingParts(facts.map((fact) => fact?.text ?? NO_VALUE))]];
  });
  return rows.length > 0
    ? [
        table('changed-options', {
          title: 'Options that differ',
          columns: columnsOf({ option: 'Option', before: 'Before', after: 'After' }),
          rows,
        }),
      ]
    : [];
}
