import { column, table, type TableBlock } from '../../document/blocks';
import { COVER_CLASSES, isExampleCover, type CoverTable, type ObligorClass } from '../concentration';

export function classLabel(grade: ObligorClass): string {
  return grade === 'other' ? 'Below BBB or unrated' : grade;
}

export const EXAMPLE_COVER_NOTE = 'The cover table is an example in the agencies’ manner, not any agency’s.';

export function coverTable(cover: CoverTable): TableBlock {
  return table('cover', {
    title: 'Cover table: the largest obligors that a deal must survive',
    columns: [
      column('rating', 'Deal’s rating'),
      ...COVER_CLASSES.map((grade) =>
        column(grade, classLabel(grade), 'integer', 'Obligors of this class or lower'),
      ),
    ],
    rows: cover.map((row) => [row.rating, ...COVER_CLASSES.map((grade) => row[grade] || null)]),
    caption: `The greatest of a row’s sums is the floor of the loss reserve.${isExampleCover(cover) ? ` ${EXAMPLE_COVER_NOTE}` : ''}`,
  });
}
