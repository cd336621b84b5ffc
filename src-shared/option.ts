import { z } from 'zod';
import { capitalised, formatValue, listed } from './document/format';
import type { Outcome } from './errors';

/** What an option is called wherever it appears. Its type, limits and default are its schema's. */
export interface Declaration<Value = unknown> {
  /** In forms, errors and reports. */
  label: string;
  /** As `--paths <n>`. Without one, the command line does not offer the option. */
  flag?: string;
  /** Its line in `--help`, to which the default is added. */
  usage?: string;
  /** The flags that it cannot go with, in camel case. */
  conflicts?: string[];
  /** Opens from the question mark in a form. A label that is in the glossary needs none. */
  help?: string;
  /** What leaving it out means, where the schema has no default. */
  absent?: string;
  /** With `%`, the value is a share. */
  unit?: string;
  /** No thousands separators, as for a seed or a year. */
  plain?: boolean;
  /** Words for its ids. The stress methods name themselves, so whoever prints them passes their names in. */
  names?: Readonly<Record<string, string>> | 'of the stress methods';
  /** For a value with a notation of its own. */
  read?(text: string): Outcome<Value>;
  write?(value: Value): string;
}

export type Fields = Readonly<Record<string, z.ZodType>>;

const declarations = new WeakMap<object, Declaration>();

/** Declares an option. On one that is declared already, it gives a copy with these words changed. */
export function option<Schema extends z.ZodType>(
  schema: Schema,
  words: Partial<Declaration<NonNullable<z.output<Schema>>>>,
): Schema {
  const copy = schema.clone();
  declarations.set(copy, { label: '', ...declarationOf(schema), ...words } as Declaration);
  return copy;
}

function unwrapped(schema: z.ZodType): z.ZodType | undefined {
  return 'innerType' in schema.def ? (schema.def.innerType as z.ZodType) : undefined;
}

/** A declaration outlasts `.optional()` and `.default()`. */
export function declarationOf(schema: z.ZodType | undefined): Declaration | undefined {
  return schema && (declarations.get(schema) ?? declarationOf(unwrapped(schema)));
}

/** A field that declares no label, such as one from a later release, goes by its key. */
export function labelOf(key: string, schema: z.ZodType | undefined): string {
  return (
    declarationOf(schema)?.label ||
    capitalised(key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`))
  );
}

/** The schema without its default, and without being optional. */
export function bare(schema: z.ZodType): z.ZodType {
  const inner = unwrapped(schema);
  return inner ? bare(inner) : schema;
}

export function defaultOf(schema: z.ZodType): unknown {
  return schema.safeParse(undefined).data;
}

/** The schema of one field or item of a value. */
export function partOf(schema: z.ZodType | undefined, key: PropertyKey): z.ZodType | undefined {
  const whole = schema && bare(schema);
  if (whole instanceof z.ZodObject) return (whole.shape as Fields)[String(key)];
  if (whole instanceof z.ZodArray) return whole.element as z.ZodType;
  if (whole instanceof z.ZodRecord) return whole.valueType as z.ZodType;
  if (!(whole instanceof z.ZodUnion)) return undefined;
  return whole.options.map((each) => partOf(each as z.ZodType, key)).find(Boolean);
}

/** With every digit, since a record must let the run be repeated. */
export function numberText(value: number, { unit, plain }: Partial<Declaration> = {}): string {
  if (unit === '%') return formatValue(value, 'confidence');
  const digits = plain ? String(value) : value.toLocaleString('en', { maximumSignificantDigits: 21 });
  return unit ? `${digits} ${value === 1 && unit.endsWith('s') ? unit.slice(0, -1) : unit}` : digits;
}

/** What a declared number or choice must be, as one sentence for every way of missing it. */
export function ruleOf(schema: z.ZodType | undefined): string | undefined {
  const words = declarationOf(schema);
  if (!schema || !words) return undefined;
  const type = bare(schema);
  if (type instanceof z.ZodEnum) return `${words.label} must be ${listed(type.options.map(String), 'or')}.`;
  if (!(type instanceof z.ZodNumber)) return undefined;
  const limits = [type.minValue, type.maxValue].filter((limit): limit is number => Number.isFinite(limit));
  const range = (unit?: string): string =>
    limits.map((limit) => numberText(limit, { unit, plain: words.plain })).join(' to ');
  // Forms take a percentage, and the command line a share.
  const within = ` from ${range()}${words.unit === '%' ? ` (${range('%')})` : ''}`;
  return `${words.label} must be a ${type.isInt ? 'whole ' : ''}number${limits.length === 2 ? within : ''}.`;
}
