import type { CorrectedFigures, Verification } from '../analyses/run';
import { column, table, type Block } from '../document/blocks';
import { counted, type Value } from '../document/format';

const TONES = { reproduced: 'verdict', corrected: 'warning', mismatch: 'rejected' } as const;
const LEADS = { reproduced: 'Reproduced.', corrected: 'Corrected since.', mismatch: 'Not reproduced.' };
const LATE_HASH =
  'This run is older than its hash, which was taken when the workspace was migrated. For the time before, ' +
  'the numbers in its tables are checked against its result, but its text and charts cannot be.';

/** With the digits to show a difference of one in a million. */
function shown(value: unknown): Value {
  if (value === null) return null;
  return String(typeof value === 'number' ? Number(value.toPrecision(9)) : value);
}

function differenceTables(
  id: string,
  title: string,
  { differences, differenceCount }: Pick<CorrectedFigures, 'differences' | 'differenceCount'>,
): Block[] {
  if (differenceCount === 0) return [];
  return [
    table(id, {
      title,
      columns: [column('where', 'Where'), column('stored', 'Stored'), column('recomputed', 'Recomputed')],
      rows: differences.map(({ path, stored, recomputed }) => [path, shown(stored), shown(recomputed)]),
      ...(differenceCount > differences.length && {
        caption: `The first ${differences.length} of ${counted(differenceCount, 'difference')}.`,
      }),
    }),
  ];
}

export function verificationBlocks(verification: Verification): Block[] {
  const { verdict, message, corrections, hashedAtMigration } = verification;
  return [
    { type: 'note', tone: TONES[verdict], lead: LEADS[verdict], text: message },
    ...differenceTables('differences', 'Differences', verification),
    ...corrections.flatMap((each, at) =>
      differenceTables(`correction-${at + 1}`, `Corrected: ${each.name}`, each),
    ),
    ...(hashedAtMigration ? [{ type: 'note', text: LATE_HASH } as const] : []),
  ];
}
