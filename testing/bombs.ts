import { constants, deflateRawSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { dateCell, workbookOf } from './reading';

const BLOCK = 10_000_000;
const BLOCKS = 300;

/** A zip of 3 MB whose one file unpacks to 3 GB. `declared` is the size that it admits to. */
export function zipBomb(name: string, declared = BLOCK * BLOCKS): Uint8Array {
  // Blocks that end in a full flush can follow one another, so the gigabytes are never made.
  const block = deflateRawSync(Buffer.alloc(BLOCK, '1'), { finishFlush: constants.Z_FULL_FLUSH });
  const stream = Buffer.concat([...Array<Buffer>(BLOCKS).fill(block), deflateRawSync('')]);
  const zip = Buffer.from(zipSync({ [name]: stream }, { level: 0 }));
  const entry = zip.lastIndexOf('PK\x01\x02');
  for (const method of [8, entry + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(declared, method + 14);
  }
  return zip;
}

/** A workbook with one quote, whose sheet's XML has been edited. */
export function editedWorkbook(edit: (xml: string) => string): Uint8Array {
  const parts = unzipSync(
    workbookOf({
      Rates: [
        ['Date', 'EURUSD'],
        [dateCell(45306), 1.0945],
      ],
    }),
  );
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [sheet]: strToU8(edit(strFromU8(parts[sheet]))) });
}
