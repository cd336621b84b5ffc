import { crc32, gunzipSync, inflateRawSync } from 'node:zlib';
import { InputError } from '#shared/errors';
import { MAX_FILE_BYTES } from '#shared/file-size';
import type { FileContent } from '#shared/import/formats';
import { checkLimit, unpacksTooLarge } from '../limits';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  fileName: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.min(3, extra.readUInt16LE(at + 2) >> 3);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function directoryOf(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('No directory.');
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  const entries: Entry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const large = zip64Values(zip.subarray(nameEnd, extraEnd));
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64_FIELD ? (large.shift() ?? value) : value));
    entries.push({
      fileName: zip.toString('utf8', at + 46, nameEnd),
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      size,
      packedSize,
      offset,
    });
    checkLimit('files or sheets', entries.length);
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/**
 * Unpacks one file's archives, those inside them included, within one allowance. Zip libraries trust the sizes
 * that an archive declares and skip its checksums; here inflating stops at the declared size, and each is checked.
 */
export class Unpacker {
  #allowance = MAX_FILE_BYTES;

  unzip(bytes: Uint8Array): FileContent[] {
    const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      const entries = directoryOf(zip);
      this.#spend(entries.reduce((sum, { size, packedSize }) => sum + Math.max(size, packedSize), 0));
      return entries.map((entry) => ({ fileName: entry.fileName, bytes: inflate(zip, entry) }));
    } catch (error) {
      throw error instanceof InputError ? error : damaged();
    }
  }

  gunzip(bytes: Uint8Array): Uint8Array {
    let content: Uint8Array;
    try {
      content = gunzipSync(bytes, { maxOutputLength: this.#allowance + 1 });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? unpacksTooLarge() : damaged();
    }
    this.#spend(content.length);
    return content;
  }

  #spend(size: number): void {
    if ((this.#allowance -= size) < 0) throw unpacksTooLarge();
  }
}

function inflate(zip: Buffer, { encrypted, method, checksum, size, packedSize, offset }: Entry): Uint8Array {
  if (encrypted) throw new InputError('It is protected by a password. Unpack it first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError('It is compressed in an unusual way. Unpack it first.');
  }
  if (size === 0 && checksum === 0) return new Uint8Array();
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  let content: Uint8Array;
  try {
    content = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
    throw new InputError(
      `It is damaged: it unpacks to more than it declares. The limit is ${MAX_FILE_BYTES / 1e6} MB.`,
    );
  }
  if (content.length !== size || crc32(content) !== checksum) throw damaged();
  return content;
}

function damaged(): InputError {
  return new InputError('It is a damaged or incomplete archive or workbook. Download or save it again.');
}
