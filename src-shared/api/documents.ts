import { z } from 'zod';
import { nameField } from '../fields';
import { STUDY_KIND } from '../study/study';
import { answers, byId, idField, noInput } from './endpoint';

/** Something that the user names, edits and keeps: a transaction, a plan, a rating scale, a study. */
export interface SavedDocument<Body = unknown> {
  id: number;
  kind: string;
  name: string;
  body: Body;
  updatedAt: string;
}

const kindField = z.string().regex(/^[a-z-]{1,40}$/);
// A study has requests of its own, so that no override escapes the audit log.
const editableKind = kindField.refine((kind) => kind !== STUDY_KIND);

export const documentsApi = {
  /** By name. */
  'documents.list': answers<SavedDocument[]>()(z.object({ kind: kindField })),
  /** Creates a document when there is no `id`. Names are unique within a kind. */
  'documents.save': answers<SavedDocument>()(
    z.object({ id: idField.optional(), kind: editableKind, name: nameField, body: z.json() }),
  ),
  'documents.delete': answers<void>()(byId),
  /** Selections and unsaved edits, kept in the workspace so that they outlive a crash. */
  'settings.all': answers<Record<string, unknown>>()(noInput),
  'settings.set': answers<void>()(z.object({ key: z.string().min(1).max(200), value: z.json() })),
};
