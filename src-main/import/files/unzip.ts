import { crc32, gunzipSync, inflateRawSync } from 'node:zlib';
import { fromBufferPromise, type Entry } from 'yauzl';
import { InputError } from '#shared/errors';
import { MAX_FILE_BYTES } from '#shared/file-size';
import type { FileContent } from '#shared/import/formats';
import { checkLimit, unpacksTooLarge } from '../limits';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const [STORED, DEFLATED] = [0, 8];

/** Some servers add a line end to a download, which the library would take for damage. */
function withoutTrailingBytes(bytes: Uint8Array): Buffer {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  return end < 0 ? zip : zip.subarray(0, end + 22 + zip.readUInt16LE(end + 20));
}

/**
 * Unpacks one file's archives, those inside them included, within one allowance. The library reads the directory.
 * It checks no checksums, so inflating is done here, and stops at the declared size.
 */
export class Unpacker {
  #allowance = MAX_FILE_BYTES;

  async unzip(bytes: Uint8Array): Promise<FileContent[]> {
    try {
      const zip = withoutTrailingBytes(bytes);
      // No name becomes a path, so none need be refused.
      const archive = await fromBufferPromise(zip, { decodeStrings: false, validateEntrySizes: false });
      checkLimit('files or sheets', archive.entryCount);
      const entries: [Entry, number][] = [];
      for await (const entry of archive.eachEntry()) {
        this.#spend(Math.max(entry.uncompressedSize, entry.compressedSize));
        const { fileDataStart } = await archive.readLocalFileHeaderPromise(entry, { minimal: true });
        entries.push([entry, fileDataStart]);
      }
      return entries.map(([entry, start]) => ({
        fileName: entry.fileNameRaw.toString(),
        bytes: inflate(zip.subarray(start, start + entry.compressedSize), entry),
      }));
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

function inflate(packed: Buffer, entry: Entry): Uint8Array {
  const { compressionMethod: method, crc32: checksum, uncompressedSize: size } = entry;
  if (entry.isEncrypted()) throw new InputError('It is protected by a password. Unpack it first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError('It is compressed in an unusual way. Unpack it first.');
  }
  if (size === 0 && checksum === 0) return new Uint8Array();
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
