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

/** A damaged file can send the library round in circles, and only a script's timeout interrupts such a loop. */
export function withinTime<Value>(size: number, work: () => Value): Value {
  const timeout = Math.ceil(ALLOWED_MS.fixed + (ALLOWED_MS.perMegabyte * size) / 1e6);
  return runInNewContext('work()', { work }, { timeout }) as Value;
}
