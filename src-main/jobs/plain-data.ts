function firstFault(value: unknown): string | null {
  if (typeof value === 'number') return Number.isFinite(value) ? null : ` is ${value}`;
  if (typeof value !== 'object' || value === null) return null;
  if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]')
    return ' is not plain data';
  for (const key in value) {
    const fault = firstFault((value as Record<string, unknown>)[key]);
    if (fault) return `.${key}${fault}`;
  }
  return null;
}

/** JSON turns NaN into null and a typed array into an object, silently. A run that holds either must fail. */
export function assertPlainData(value: unknown, name: string): void {
  const fault = firstFault(value);
  if (fault) throw new Error(`The run was stopped, because ${name}${fault}.`);
}
