import { Tokenizer } from 'htmlparser2';
import { cleanText } from '../cells/text';
import { checkLimit, occurrences } from '../limits';
import { addRow, type Cell, type Sheet } from '../sheet';

/** HTML's own limits. */
const MOST_SPANNED = { colspan: 1000, rowspan: 65_534 };

/** The table rows of a web page, which is what many sites send as an "Excel" download. */
export function readHtml(text: string): Pick<Sheet, 'rows' | 'lines'> {
  checkLimit('cells', occurrences(text, '<'));
  const grid: Pick<Sheet, 'rows' | 'lines'> = { rows: [], lines: [] };
  let row: Cell[] = [];
  let open: { text: string; colspan: number; rowspan: number } | null = null;
  /** For each column, how many more rows a cell from above covers. */
  const covered: number[] = [];
  let [count, cells] = [0, 0];
  let [tag, attribute] = ['', ''];

  const closeCell = (): void => {
    if (!open) return;
    for (; covered[row.length] > 0; row.push('')) covered[row.length]--;
    for (let at = 0; at < open.colspan; at++) {
      covered[row.length] = open.rowspan - 1;
      row.push(at === 0 ? cleanText(open.text) : '');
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

  const write = (part: string): void => {
    if (open && tag !== 'script' && tag !== 'style') open.text += part;
  };
  const meet = (start: number, end: number, closing: boolean): void => {
    const name = text.slice(start, end).toLowerCase();
    tag = closing ? '' : name;
    write(' ');
    if (name === 'tr' || name === 'table') closeRow();
    if (name !== 'td' && name !== 'th') return;
    closeCell();
    if (!closing) open = { text: '', colspan: 1, rowspan: 1 };
  };

  const skip = (): void => undefined;
  // Not the library's parser: its stack of open tags takes quadratic time on a page that never closes them.
  const tokenizer = new Tokenizer(
    {},
    {
      ...{ onattribentity: skip, onattribend: skip, onopentagend: skip, onselfclosingtag: skip, onend: skip },
      ...{ oncdata: skip, oncomment: skip, ondeclaration: skip, onprocessinginstruction: skip },
      onopentagname: (start, end) => meet(start, end, false),
      onclosetag: (start, end) => meet(start, end, true),
      ontext: (start, end) => write(text.slice(start, end)),
      ontextentity: (code) => write(String.fromCodePoint(code)),
      onattribname: (start, end) => (attribute = text.slice(start, end).toLowerCase()),
      onattribdata: (start, end) => {
        if (open && (tag === 'td' || tag === 'th') && (attribute === 'colspan' || attribute === 'rowspan'))
          open[attribute] = Math.min(
            MOST_SPANNED[attribute],
            Math.max(1, parseInt(text.slice(start, end)) || 1),
          );
      },
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  closeRow();
  return grid;
}
