import { expect, it } from 'vitest';
import { WARNING_KINDS } from '#shared/document/warnings/kinds';
import { sideBySide } from '#shared/report/side-by-side';
import { formatOneCopy } from '#testing/format-1';
import { analysisOfKind } from '../jobs/analyses';
import { listRuns, loadRun } from './runs';
import { openWorkspace } from './workspace';

async function releasedRuns() {
  const db = openWorkspace(formatOneCopy(), { create: false });
  const runs = listRuns(db).map(({ id }) => loadRun(db, id));
  db.close();
  expect(runs).toHaveLength(10);
  return Promise.all(
    runs.map(async (old) => {
      const sections = (await analysisOfKind(old.kind)).present(old.result, old.options);
      return { old, redrawn: { ...old, sections } };
    }),
  );
}

const tablesOf = (sections) =>
  sections.flatMap(({ blocks }) => blocks.filter(({ type }) => type === 'table'));
const repeated = (items) =>
  items.filter(({ id }, at) => id && items.findIndex((other) => other.id === id) < at).map(({ id }) => id);

it('loads the first release’s warnings as today’s', async () => {
  const warnings = (await releasedRuns()).flatMap(({ old }) => old.result.warnings ?? []);
  expect(warnings.length).toBeGreaterThan(10);
  for (const { code, severity, finding } of warnings) {
    expect(WARNING_KINDS).toHaveProperty(code);
    expect(severity).toBe(code === 'volatility-clustering' ? 'minor' : 'serious');
    expect(finding).toBeTruthy();
  }
});

it('gives each block of a section, and each cell of a row, an id of its own', async () => {
  for (const { redrawn } of await releasedRuns()) {
    for (const { id, blocks } of redrawn.sections) expect.soft(repeated(blocks), id).toEqual([]);
    for (const { id, columns, rows } of tablesOf(redrawn.sections)) {
      expect.soft(repeated(columns), id).toEqual([]);
      expect
        .soft(
          rows.filter((row) => row.length !== columns.length),
          id,
        )
        .toEqual([]);
    }
  }
});

/** Figures that the first release did not have. */
const ADDED_SINCE = /^Shapiro-Wilk |, Far-end mean$/;

it('compares a run without ids by its words, and one with ids whatever its words', async () => {
  for (const { old, redrawn } of await releasedRuns()) {
    const reworded = structuredClone(redrawn);
    for (const { blocks } of reworded.sections) blocks.reverse();
    for (const table of tablesOf(reworded.sections)) {
      table.title = 'Another title';
      table.columns = table.columns.map((column) => ({ ...column, label: 'Another label' }));
    }
    for (const [before, after] of [
      [old, old],
      [old, redrawn],
      [reworded, redrawn],
    ]) {
      const compared = tablesOf(sideBySide(before, after));
      expect(compared).toHaveLength(tablesOf(after.sections).length);
      const absent = compared.flatMap(({ rows, columns }) =>
        rows.flatMap((row) =>
          row.flatMap(({ beside }, at) =>
            beside === 'was absent' ? `${row[0].value}, ${columns[at].label}` : [],
          ),
        ),
      );
      const isAcrossReleases = before === old && after === redrawn;
      expect(absent.filter((place) => !(isAcrossReleases && ADDED_SINCE.test(place)))).toEqual([]);
    }
  }
});
