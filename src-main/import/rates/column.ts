import type { ColumnKind } from '../cells/column-kinds';
import type { Field, Role } from '../names/headings';
import type { Name } from '../names/name-in-text';

/** One column of a dated table, and what the cells above it say. */
export interface Column {
  index: number;
  kind: ColumnKind;
  heading: string;
  /** The heading, with the cell that names the pair if that is another. */
  label: string;
  /** Every text above it, nearest first. */
  texts: string[];
  name: Name | null;
  field: Field;
  role: Role | null;
  /** From a row of the header such as `Units, 1, 100`. */
  units: number;
}
