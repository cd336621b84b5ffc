import type { z } from 'zod';
import { capitalised } from '#shared/document/format';
import { bare, declarationOf } from '#shared/option';

/** What every field takes. */
export interface FieldProps {
  label: string;
  /** A short line under the control. */
  hint?: string;
  /** Opens from a question mark. A label that is in the glossary gets its text from there. */
  help?: string;
  error?: string;
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean;
  disabled?: boolean;
}

export interface Choice<Value> {
  value: Value;
  label: string;
}

/** Attributes that tie a control to its label and messages. */
export interface ControlAttributes {
  id: string;
  disabled?: boolean;
  'aria-invalid'?: true;
  'aria-describedby'?: string;
}

export function choicesOf<Value>(
  values: readonly Value[],
  label: (value: Value) => string = String,
): Choice<Value>[] {
  return values.map((value) => ({ value, label: label(value) }));
}

/** A declared option's label, help and unit, to spread into its field. */
export function fieldOf(
  schema: z.ZodType | undefined,
): FieldProps & { percent?: boolean; unit?: string; plain?: boolean; whole?: boolean } {
  const { label = '', help, unit, plain } = declarationOf(schema) ?? {};
  const whole = schema && (bare(schema) as z.ZodNumber).format === 'safeint';
  return {
    label,
    help,
    ...(unit === '%' ? { percent: true } : unit && { unit }),
    ...(plain && { plain }),
    ...(whole && { whole }),
  };
}

/** The same for an option with a fixed set of values, which it lists. */
export function choiceOf<Value extends string>(
  schema: z.ZodType<Value>,
): FieldProps & { choices: Choice<Value>[] } {
  const { names } = declarationOf(schema) ?? {};
  const nameOf = (id: Value): string => (typeof names === 'object' && names[id]) || capitalised(id);
  return { ...fieldOf(schema), choices: choicesOf((bare(schema) as z.ZodEnum).options as Value[], nameOf) };
}
