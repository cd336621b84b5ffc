import { basename } from 'node:path';
import type { PickedFile } from '#shared/api/files';
import { InputError } from '#shared/errors';
import { checkSize } from '#shared/file-size';
import { readUserFile } from './read-file';
import type { DecimalMark, FileContent } from '#shared/import/formats';

/** Older files are let go past this, so that a long day of imports does not fill memory. */
const HELD_BYTES = 400_000_000;

export type HeldFile = FileContent;

/** The files that the user gave to the window. They are read once, so what is stored is what was previewed. */
export class HeldFiles {
  #files = new Map<number, HeldFile>();
  #lastId = 0;

  async pick(path: string): Promise<PickedFile> {
    return this.hold(basename(path), await readUserFile(path, basename(path)));
  }

  hold(fileName: string, bytes: Uint8Array, usualDecimal?: DecimalMark): PickedFile {
    checkSize(fileName, bytes.length);
    this.#files.set(++this.#lastId, { fileName, bytes, ...(usualDecimal && { usualDecimal }) });
    let total = [...this.#files.values()].reduce((sum, file) => sum + file.bytes.length, 0);
    for (const [id, file] of this.#files) {
      if (total <= HELD_BYTES) break;
      total -= file.bytes.length;
      this.#files.delete(id);
    }
    return { id: this.#lastId, name: fileName };
  }

  get(id: number): HeldFile {
    const file = this.#files.get(id);
    if (!file) throw new InputError('That file is no longer open. Choose it again.');
    return file;
  }
}
