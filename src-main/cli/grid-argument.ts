import { basename } from 'node:path';
import { z } from 'zod';
import { today } from '#shared/dates';
import { listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { currencyField, isoDateField, parseInput } from '#shared/fields';
import { assembleGrid } from '#shared/grid/assemble';
import type { CurrencyModel } from '#shared/grid/currency-model';
import { parsePolicy } from '#shared/grid/policy';
import { cellsText, type GridReading } from '#shared/grid/published';
import { defaultGrid, type GridRecord } from '#shared/grid/record';
import { givenCellField, gridOfCells } from '#shared/grid/table';
import { sourceField } from '#shared/api/endpoint';
import { readGridFile } from '../services/grids/files';
import { looseGrid, openGrid } from '../services/grids/record';
import { listGrids } from '../store/grids';
import { readDefinition } from './definition-file';
import { fileAt, tell } from './reading';
import type { Session } from './session';

const gridJson = z.object({
  base: currencyField.optional(),
  policy: z.looseObject({ base: currencyField.optional() }).nullish(),
  cells: z.array(givenCellField).min(1),
  cutOff: isoDateField.nullish(),
  models: z.array(z.custom<CurrencyModel>()).optional(),
  sources: z.array(sourceField).default([]),
});

/** What `grid build` prints. Its policy and models are believed only where they give its cells. */
function gridInJson(json: unknown, name: string): GridRecord {
  const { base, policy, cells, cutOff, models, sources } = parseInput(gridJson, json);
  const against = base ?? policy?.base;
  if (!against) throw new InputError('It does not say which base its factors are against.', 'base');
  const table = gridOfCells(against, cells);
  try {
    const whole = policy && cutOff && models && assembleGrid(parsePolicy(policy), models, cutOff);
    if (whole && cellsText(whole) === cellsText(table)) return looseGrid(whole, sources, { name });
  } catch {
    // Models that are not whole leave the cells, which are.
  }
  return looseGrid(table, [], { name });
}

function approvedGrid({ db }: Session, base?: string): GridRecord {
  if (!db) throw new InputError('Name a grid: a file, or its id with --workspace.');
  const approved = listGrids(db).filter(
    (grid) => grid.status === 'approved' && (!base || grid.base === base.toUpperCase()),
  );
  if (approved.length === 0)
    throw new InputError(
      `The workspace has no approved grid${base ? ` for ${base}` : ''}. Name a grid by its id: \`tailmark grid list\` shows them.`,
    );
  const bases = [...new Set(approved.map((grid) => grid.base))];
  if (bases.length > 1)
    throw new InputError(`There are approved grids for ${listed(bases)}. Choose one with --base.`);
  return openGrid(db, (defaultGrid(approved, bases[0], today()) ?? approved[0]).id);
}

/** GRID, as the commands take it: an id in the workspace, a file, or when left out the approved grid that is in force. */
export async function gridNamed(
  session: Session,
  name: string | undefined,
  reading: GridReading = {},
): Promise<GridRecord> {
  if (name === undefined) return approvedGrid(session, reading.base);
  if (/^\d{1,15}$/.test(name)) {
    if (!session.db) throw new InputError(`To use grid ${name}, name its workspace with --workspace.`);
    return openGrid(session.db, Number(name));
  }
  if (/\.json$/i.test(name)) return readDefinition(name, (json) => gridInJson(json, basename(name)));
  const { grid, claims, notes } = await readGridFile(session, await fileAt(name), reading);
  tell(name, notes);
  // No grid is approved while a check blocks it, so those of an approved one were waived.
  const waived = claims.status === 'approved' ? ['implausible'] : [];
  return looseGrid(grid, [], { ...claims, waived, name: basename(name) });
}
