import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { makeFolder, removeFolder } from '#testing/folders';
import { readPdf } from '#testing/pdf';
import { twoQuarters } from '#testing/quarter-case';
import { hasShared } from '#testing/shared-data';

test('the paper on 30 currencies and 25 deals has at most 8 pages, and no type under 8 points', async () => {
  test.skip(!hasShared, 'Needs the ECB history.');
  const folder = makeFolder();
  try {
    const tailmark = await twoQuarters(folder, 'historical');
    const out = join(folder, 'paper.pdf');
    await tailmark(
      'grid',
      'paper',
      '2',
      '--out',
      out,
      '--paper',
      'Letter',
      '--commentary',
      '<b>A hard quarter</b>',
    );
    const { pages, text, smallestType } = await readPdf(out);
    expect(pages.length).toBeLessThanOrEqual(8);
    expect(smallestType).toBeGreaterThanOrEqual(8);
    for (const words of [
      'asked to approve grid 2',
      'It replaces grid 1',
      '<b>A hard quarter</b>',
      'Zoë Adler',
      'TRY',
    ])
      expect(pages[0]).toContain(words);
    for (const once of ['The committee’s view of November 2021.', 'A break of the peg to the euro.'])
      expect(text.split(once)).toHaveLength(2);
    expect(text).toContain('Checked against a second source.');
    expect(text).not.toMatch(/Consider |Choose another|adjust the data/);

    await expect(
      tailmark('monitor', '--to', '2021-12-31', '--fail-on', 'red', '--out', out),
    ).rejects.toMatchObject({ code: 3 });
    expect((await readPdf(out)).pages).toEqual([expect.stringMatching(/Red: .*TRY.*Trade receivables/)]);
  } finally {
    removeFolder(folder);
  }
});
