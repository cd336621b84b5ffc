import type { Command } from 'commander';
import { gridOptions } from '#shared/analyses/grid/options';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { parsePolicy, policyField, type Policy } from '#shared/grid/policy';
import { gridSections } from '#shared/analyses/grid/present/sections';
import type { GridRecord } from '#shared/grid/record';
import { computeGrid, latestModels } from '../../services/grids/build';
import { looseGrid, storeGrid } from '../../services/grids/record';
import { rateDataOf } from '../../services/rate-data';
import { listPolicies } from '../../store/policies';
import { saveSnapshot } from '../../store/snapshots';
import { inTransaction } from '../../store/workspace';
import { addDataFlags, type DataFlags } from '../data';
import { readDefinition } from '../definition-file';
import { addCommonFlags, type CommonFlags } from '../flags';
import { addOptionFlags, givenOptions } from '../option-flags';
import { printOutput, printWarnings } from '../output';
import { withSession, type Session } from '../session';
import { addPanelFlags, loadDataAndPanel, type PanelFlags } from '../panel';
import { policyAmong } from '#shared/grid/judgements';

interface Flags extends CommonFlags, DataFlags, PanelFlags {
  base?: string;
}

const FIELDS = { base: policyField.shape.base, to: gridOptions.shape.to };

export function printGrid(flags: CommonFlags, { grid, ...record }: GridRecord): void {
  const { cells, checks, policy, models } = grid;
  if (flags.format !== 'table') printWarnings(checks.filter(({ blocking }) => blocking));
  printOutput(flags, {
    json: { ...record, cells, checks, policy, models },
    records: cells.map(({ currency, side, rating, horizon, factor, model, source }) => ({
      base: grid.base,
      currency,
      side,
      rating,
      horizon,
      factor,
      model,
      source,
    })),
    sections: gridSections(grid).filter(({ optional }) => !optional),
  });
}

async function policyOf(
  { db }: Session,
  file: string | undefined,
  base?: string,
): Promise<{ policy: Policy; version?: number }> {
  if (file !== undefined) {
    const policy = await readDefinition(file, parsePolicy);
    if (base && base !== policy.base)
      throw new InputError(`${file} is a policy for ${policy.base}, not ${base}.`, 'base');
    return { policy };
  }
  const stored = (db ? listPolicies(db) : []).filter(({ policy }) => !base || policy.base === base);
  if (stored.length > 1)
    throw new InputError(
      `The workspace has policies for ${stored.map(({ policy }) => policy.base).join(', ')}. Choose one with --base.`,
      'base',
    );
  return stored[0] ?? { policy: policyAmong(db ? listPolicies(db) : [], parsePolicy({ base }).base) };
}

export function registerBuild(grid: Command): void {
  const command = grid
    .command('build [policy]')
    .description('build a draft from a policy file, or else the workspace’s policy, or else the defaults');
  addCommonFlags(addPanelFlags(addDataFlags(addOptionFlags(command, FIELDS)))).action(
    (file: string | undefined, flags: Flags) =>
      withSession(flags, async (session) => {
        const given = givenOptions(flags, FIELDS);
        const base = given.base === undefined ? undefined : parseInput(FIELDS.base, given.base);
        const { policy, version } = await policyOf(session, file, base);
        const { to } = parseInput(gridOptions, { policy, to: given.to });
        const dataset = flags.dataset ?? (flags.data || !session.db ? undefined : policy.dataset);
        const panelDataset = flags.panelDataset ?? (flags.panelData ? undefined : policy.panel);
        const loaded = await loadDataAndPanel(session, { ...flags, dataset, panelDataset });
        const panel = loaded.at(1)?.source.name;
        const known = session.db ? latestModels(session.db, policy.base) : [];
        session.pool.warm();
        const run = await computeGrid(
          session,
          { ...policy, ...(panel && { panel }) },
          to,
          loaded.map(({ source, snapshot }) => rateDataOf(source, snapshot)),
          known,
        );
        const db = session.dbToWrite();
        const record = db
          ? inTransaction(db, () => {
              for (const { snapshot } of loaded) saveSnapshot(db, snapshot);
              return storeGrid(db, run, { policyVersion: (panel === policy.panel ? version : null) ?? null });
            })
          : looseGrid(run.result, run.sources);
        if (db) console.error(`Stored as grid ${record.id}.`);
        printGrid(flags, record);
      }),
  );
}
