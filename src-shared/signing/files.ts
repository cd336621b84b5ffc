/** The files that pass between two people, as the system's dialogs list them. */
export const SIGNING_FILES = {
  card: { name: 'Identity card', extensions: ['pub'] },
  review: { name: 'Tailmark review file', extensions: ['tmreview'] },
  decision: { name: 'Tailmark decision', extensions: ['tmdecision'] },
};
