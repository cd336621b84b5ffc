/** These fields in this order, so that a CSV has the same columns whichever of them a run happens to fill. */
export function picked<Row extends object>(row: Row, ...fields: (keyof Row)[]): object {
  return Object.fromEntries(fields.map((field) => [field, row[field]]));
}
