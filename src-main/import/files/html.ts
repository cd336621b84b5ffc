import { cleanText } from '../cells/text';
import { checkLimit, occurrences } from '../limits';
import { addRow, type Cell, type Sheet } from '../sheet';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: ' ',
  euro: '€',
  pound: '£',
};

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,5}|x[\da-f]{1,4})|([a-z]{2,6}));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[String(name).toLowerCase()] ?? whole),
  );
}

/** The table rows of a web page, which is what many sites send as an "Excel" download. */
export function readHtml(text: string): Pick<Sheet, 'rows' | 'lines'> {
  checkLimit('cells', occurrences(text, '<'));
  const grid: Pick<Sheet, 'rows' | 'lines'> = { rows: [], lines: [] };
  let row: Cell[] = [];
  let open: { text: string; span: number; down: number } | null = null;
  /** For each column, how many more rows a cell from above covers. */
  const covered: number[] = [];
  let [count, cells, from] = [0, 0, 0];

  const closeCell = (): void => {
    if (!open) return;
    for (; covered[row.length] > 0; row.push('')) covered[row.length]--;
    for (let at = 0; at < open.span; at++) {
      covered[row.length] = open.down - 1;
      row.push(at === 0 ? cleanText(decodeEntities(open.text)) : '');
    }
    checkLimit('columns', row.length);
    open = null;
  };
  const closeRow = (): void => {
    closeCell();
    if (row.length === 0) return;
    for (let at = row.length; at < covered.length; at++) covered[at]--;
    checkLimit('cells', (cells += covered.length));
    addRow(grid, row, ++count);
    row = [];
  };

  for (const { 0: whole, 1: closing, 2: name, index } of text.matchAll(/<(\/?)([a-z]+)[^<>]{0,2000}>/gi)) {
    if (open) open.text += `${text.slice(from, index)} `;
    from = index + whole.length;
    const tag = name.toLowerCase();
    if (tag === 'tr' || tag === 'table') closeRow();
    if (tag !== 'td' && tag !== 'th') continue;
    closeCell();
    const reach = (pattern: RegExp): number => Math.max(1, Number(pattern.exec(whole)?.[1] ?? 1));
    if (!closing)
      open = { text: '', span: reach(/colspan=["']?(\d{1,3})/i), down: reach(/rowspan=["']?(\d{1,5})/i) };
  }
  closeRow();
  return grid;
}
