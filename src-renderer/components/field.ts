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
