// The workbook library builds whatever a file asks for, so a small file is checked for large requests first.
import { runInNewContext } from 'node:vm';
import { zipSync } from 'fflate';
import { InputError } from '#shared/errors';
import type { FileContent } from '#shared/import/formats';
import { checkLimit } from '../limits';

/** Many times what a sound workbook takes on a busy laptop. */
const ALLOWED_MS = { fixed: 20_000, perMegabyte: 3000 };

function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

/** A row takes room up to its last cell, however few it has. */
function roomTaken(xml: string): number {
  let [room, previous] = [0, 0];
  for (const [, letters] of xml.matchAll(/ r ?= ?["'](?:([A-Za-z]{2,7})\d|\d)/g)) {
    const column = letters ? columnNumber(letters) : 0;
    room += Math.max(0, column - previous);
    previous = column;
  }
  return room;
}

/** Packs a workbook's parts again, uncompressed, so that the library sees only what was measured. */
export function guardedWorkbook(parts: FileContent[]): Uint8Array {
  let [room, sheets] = [0, 0];
  const guarded = parts.map(({ fileName, bytes }) => {
    if (/\.(bin|png|jpe?g|emf)$/i.test(fileName)) return [fileName, bytes];
    const xml = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    checkLimit('cells', (room += roomTaken(xml)));
    if (/workbook\.xml$/i.test(fileName)) sheets += xml.match(/<(\w+:)?sheet\s/g)?.length ?? 0;
    // A link can cover a whole sheet, and the library would make each of its 17 billion cells.
    const linked = xml.includes('hyperlink ');
    return [fileName, linked ? Buffer.from(xml.replace(/<(\w+:)?hyperlink /g, '<unread '), 'latin1') : bytes];
  });
  if (sheets > parts.length)
    throw new InputError('It is a damaged workbook: it lists more sheets than it holds.');
  return zipSync(Object.fromEntries(guarded), { level: 0 });
}

const BIFF = {
  start: 0x0809,
  sheet: 0x0085,
  /** Formula, text, number, truth value and blank: each begins with its row and column. */
  cells: [0x0006, 0x00fd, 0x0204, 0x00d6, 0x0203, 0x027e, 0x00bd, 0x0205, 0x0201, 0x00be],
  /** A link and its tip cover any range, and the library would make each cell of it. */
  links: [0x01b8, 0x0800],
  /** The size of printing, which the library passes over. */
  unread: 0x0033,
};
/** What the library takes for an empty place in a row, and for a cell. */
const BYTES = { place: 8, cell: 100 };
const MOST_MEGABYTES = 500;

/** Measures the memory that an old workbook's records ask for, and blanks its links. Changes `records`. */
export function guardRecords(records: Buffer): void {
  let [room, sheets, starts] = [0, 0, 0];
  let widths = new Map<number, number>();
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const [type, length] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];
    if (type === BIFF.sheet) sheets++;
    if (type === BIFF.start) [widths, starts] = [new Map<number, number>(), starts + 1];
    if (BIFF.links.includes(type)) records.writeUInt16LE(BIFF.unread, at);
    if (!BIFF.cells.includes(type) || at + 8 > records.length) continue;
    const [row, column] = [records.readUInt16LE(at + 4), records.readUInt16LE(at + 6)];
    const count = type === 0x00bd ? length / 6 : 1;
    const width = widths.get(row) ?? 0;
    widths.set(row, Math.max(width, column + count));
    room += BYTES.cell * count + BYTES.place * Math.max(0, column + count - width);
    if (room > MOST_MEGABYTES * 1e6)
      throw new InputError(
        `Its cells would take more than ${MOST_MEGABYTES} MB of memory, which is the limit. Save it as CSV.`,
      );
  }
  checkLimit('files or sheets', Math.max(sheets, starts));
}

/** A damaged file can send the library round in circles, and only a script's timeout interrupts such a loop. */
export function withinTime<Value>(size: number, work: () => Value): Value {
  const timeout = Math.ceil(ALLOWED_MS.fixed + (ALLOWED_MS.perMegabyte * size) / 1e6);
  return runInNewContext('work()', { work }, { timeout }) as Value;
}
