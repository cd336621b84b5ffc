import { z } from 'zod';
import { answers, byId } from './endpoint';
import { fileFields } from '../import/formats';

/** A file that the user picked or dropped. The window gets a number for it, never its path. */
export interface PickedFile {
  id: number;
  name: string;
}

const filterField = z.object({
  name: z.string().max(100),
  extensions: z.array(z.string().regex(/^(\*|[a-z0-9-]{1,20})$/)).max(30),
});
export type FileFilter = z.infer<typeof filterField>;

const fileName = z.string().min(1).max(300);

export const filesApi = {
  /** Empty when the user cancels. */
  'files.pick': answers<PickedFile[]>()(
    z.object({ filters: z.array(filterField).max(10), multiple: z.boolean().optional() }),
  ),
  /** Takes in a dropped file or pasted cells. */
  'files.hold': answers<PickedFile>()(
    z.object({ name: fileName, bytes: fileFields.bytes, usualDecimal: fileFields.usualDecimal }),
  ),
  /** For the product's own small JSON files. */
  'files.readJson': answers<unknown>()(byId),
  /** Asks where to save. Answers with the file's name, or null when the user cancels. */
  'files.save': answers<string | null>()(
    z.object({
      name: fileName,
      filter: filterField,
      content: z.union([z.string(), z.instanceof(Uint8Array)]),
    }),
  ),
};
