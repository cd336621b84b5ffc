import type { ChartBlock, HeatmapBlock } from './chart';
import type { Value, ValueFormat } from './format';

/** `rejected` is red and marked, `warning` amber, `highlight` tinted, `muted` grey, `struck` red and struck out. */
export type Tone = 'rejected' | 'warning' | 'highlight' | 'muted' | 'struck';

export interface RichCell {
  value: Value;
  /** Overrides the column's format. */
  format?: ValueFormat;
  tone?: Tone;
  strong?: boolean;
  /** Shades a cell of a heat map: green by its share, amber and red in full. */
  heat?: { share: number; light: 'green' | 'amber' | 'red' };
  /** Footnotes. Equal texts in one table share a letter. */
  notes?: string[];
  /** A smaller second line, such as an interval or the value that was overridden. */
  beside?: string;
  /** Opens from the cell on screen, such as a formula with its numbers filled in. */
  detail?: string;
}

export type Cell = Value | RichCell;

export interface Column {
  /** Unique in its table, and the same from run to run whatever the label says. */
  id: string;
  label: string;
  /** Text when absent. */
  format?: ValueFormat;
  /** Neighbours with the same group share a heading above their labels. */
  group?: string;
}

interface Identified {
  /**
   * Unique in its section, and the same from run to run whatever the title says. Prose needs one only
   * where something looks for it. The first release stored none: see `released-blocks.ts`.
   */
  id?: string;
}

/** The first column names its row. Portrait paper holds a label and twelve factors at most. */
export interface TableBlock extends Required<Identified> {
  type: 'table';
  title: string;
  columns: Column[];
  rows: Cell[][];
  caption?: string;
}

export interface KeyFigure {
  label: string;
  value: Value;
  format?: ValueFormat;
  /** A unit or a few words of context. */
  hint?: string;
  tone?: Tone;
}

export interface FiguresBlock extends Identified {
  type: 'figures';
  figures: KeyFigure[];
}

/** A plain paragraph when it has no tone. */
export interface NoteBlock extends Identified {
  type: 'note';
  text: string;
  /** A few bold words before the text. */
  lead?: string;
  tone?: 'info' | 'verdict' | 'warning' | 'rejected';
}

export interface HeadingBlock extends Identified {
  type: 'heading';
  text: string;
}

/** Labelled lines of text, such as provenance. */
export interface FactsBlock extends Identified {
  type: 'facts';
  title?: string;
  facts: { label: string; text: string }[];
}

export type Block =
  TableBlock | ChartBlock | HeatmapBlock | FiguresBlock | NoteBlock | HeadingBlock | FactsBlock;

/** The unit that a report includes, orders and comments on. */
export interface Section {
  /** Stable from one run to the next, such as `summary` or `currency:USD`: reports remember it. */
  id: string;
  title: string;
  blocks: Block[];
  /** Left out of a report unless it is chosen. */
  optional?: boolean;
  /** Only in the workbook: intermediate values, too long for paper. */
  workbookOnly?: boolean;
  /** Starts on a new page. */
  newPage?: boolean;
}

export function table(id: string, content: Omit<TableBlock, 'type' | 'id'>): TableBlock {
  return { type: 'table', id, ...content };
}

export function column(id: string, label: string, format?: ValueFormat, group?: string): Column {
  return { id, label, ...(format && { format }), ...(group && { group }) };
}

/** Columns that share a format and a group, from their labels by id. */
export function columnsOf(labels: Record<string, string>, format?: ValueFormat, group?: string): Column[] {
  return Object.entries(labels).map(([id, label]) => column(id, label, format, group));
}

export function richCell(cell: Cell): RichCell {
  return cell !== null && typeof cell === 'object' ? cell : { value: cell };
}
