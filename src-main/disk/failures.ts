import { InputError } from '#shared/errors';

const LOCKED = 'it is open in another program, or you may not write there';

/** Another name or folder mends these. */
const OF_THE_PLACE: Record<string, string> = {
  EBUSY: LOCKED,
  EPERM: LOCKED,
  EACCES: LOCKED,
  EROFS: 'the disk is read-only',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'its name is too long',
};

/** These are no fault of what the user asked for. */
const OF_THE_DISK: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be too large for the disk',
  EIO: 'the disk failed, or is no longer reachable',
};

/** A failed write in a user's words, with its cause put into `sentence`. Any other error passes through. */
export function writeFailure(error: unknown, sentence: (cause: string) => string): unknown {
  const code = (error as NodeJS.ErrnoException | null)?.code ?? '';
  if (code in OF_THE_PLACE) return new InputError(sentence(OF_THE_PLACE[code]));
  return code in OF_THE_DISK ? new Error(sentence(OF_THE_DISK[code]), { cause: error }) : error;
}
