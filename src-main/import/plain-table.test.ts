import { expect, it } from 'vitest';
import { dateCell, fileOf, workbookOf } from '#testing/reading';
import { readTableTask } from './read-table.task';

const read = (content, options = {}) => readTableTask.run({ ...fileOf(content), ...options });
const valuesOf = async (content, options) =>
  Object.fromEntries((await read(content, options)).columns.map(({ name, values }) => [name, values]));

it.each([
  ['a bare column', '97.24\n189.02\n-68.8', { 'Column 1': [97.24, 189.02, -68.8] }],
  ['a column with a heading', '"loss"\n1.5\nNA\n2', { loss: [1.5, null, 2] }],
  ['a column of decimal commas', 'Schaden\n1,5\n22,75\n3', { Schaden: [1.5, 22.75, 3] }],
  ['decimal commas with no heading', '1,5\n22,75\n3,25', { 'Column 1': [1.5, 22.75, 3.25] }],
  ['two columns of whole numbers', 'year,loss\n1990,5\n1991,75', { year: [1990, 1991], loss: [5, 75] }],
  ['pasted positions', 'USD\t6,000,000\nGBP\t(1,500,000)', { 'Column 1': ['USD', 'GBP'], 'Column 2': [6e6, -1.5e6] }],
  ['months and percentages', 'Month;Default\nJan 2024;1,25%\nFeb 2024;0,7 %', { Month: ['2024-01-31', '2024-02-29'], Default: [0.0125, 0.007] }],
  ['titles, a total and notes', 'Losses\nCount,3\n\nsite,loss\na,1\nb,2\nc,4\nTotal,7\nSource: claims', { site: ['a', 'b', 'c'], loss: [1, 2, 4] }],
  ["R's row names", '"x"\n"1",2.5\n"2",3.5', { 'Column 1': [1, 2], x: [2.5, 3.5] }],
  ['a missing first value', 'loss\nNA\n1.5\n2.5', { loss: [null, 1.5, 2.5] }],
  ['a JSON list', '[1.5, 2, -3]', { value: [1.5, 2, -3] }],
  ['a title above one column', 'Flood peaks\n\npeak\n1.5\n2.5', { peak: [1.5, 2.5] }],
])('reads %s', async (_, text, expected) => {
  expect(await valuesOf(text)).toEqual(expected);
}); // prettier-ignore

it('reports a cell that is no number with its line, and keeps the rows around it', async () => {
  const { columns, lines } = await read('loss\n1.5\n\noops\n2.5');
  expect(lines).toEqual([2, 4, 5]);
  expect(columns[0]).toMatchObject({
    values: [1.5, null, 2.5],
    skipped: [{ line: 4, reason: '"oops" is not a number.' }],
  });
});

it('leaves a question on the column that reads in two ways, and reads the others', async () => {
  const text = 'Date,Loss\n01/02/2024,1.5\n02/02/2024,2.5';
  const [dates, losses] = (await read(text)).columns;
  expect([dates.question.option, dates.values, losses.values]).toEqual(['dateOrder', [null, null], [1.5, 2.5]]); // prettier-ignore
  expect((await valuesOf(text, { dateOrder: 'dmy' })).Date).toEqual(['2024-02-01', '2024-02-02']);
});

it('takes the first sheet with numbers, or the one that is named', async () => {
  const book = workbookOf({ Notes: [['Read me']], Old: [['Day', 'x'], [dateCell(44148), 1]], New: [['x'], [2]] }); // prettier-ignore
  expect(await valuesOf(book)).toEqual({ Day: ['2020-11-13'], x: [1] });
  expect(await valuesOf(book, { sheet: 'New' })).toEqual({ x: [2] });
  await expect(read(book, { sheet: 'Other' })).rejects.toThrow('no sheet "Other"');
});
