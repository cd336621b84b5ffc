import type { Block, NoteBlock } from '../blocks';
import { WARNING_KINDS } from './kinds';
import { isSerious, type Warning } from './warning';

export const WARNING_ID = 'warning:';

/** How every warning is drawn. `whose` follows the label, where the message does not say. */
export function warningNotes(warnings: readonly (Warning & { whose?: string })[]): NoteBlock[] {
  return warnings.map((each, at) => ({
    type: 'note',
    id: `${WARNING_ID}${each.code}:${warnings.slice(0, at).filter(({ code }) => code === each.code).length}`,
    tone: isSerious(each) ? 'warning' : 'info',
    lead: `${WARNING_KINDS[each.code].label}${each.whose ? `: ${each.whose}` : ''}.`,
    text: each.message,
  }));
}

export function isWarningNote({ id }: Block): boolean {
  return id?.startsWith(WARNING_ID) ?? false;
}
