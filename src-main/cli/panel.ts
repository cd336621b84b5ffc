import type { Command } from 'commander';
import { loadData, type DataFlags } from './data';
import { repeated } from './flags';
import type { LoadedData, Session } from './session';

export interface PanelFlags {
  panelData?: string[];
  panelDataset?: string;
  panelQuotedPer?: string;
}

export function addPanelFlags(command: Command): Command {
  return command
    .option(
      '--panel-data <file>',
      'monthly rates, in place of the bundled panel of peers; can be repeated',
      repeated,
    )
    .option('--panel-dataset <name>', 'the same, from the workspace’s datasets')
    .option('--panel-quoted-per <code>', 'what the panel’s columns of bare currency codes are quoted per');
}

/** The rates, followed by the team's own panel of peers if the flags name one. */
export async function loadDataAndPanel(
  session: Session,
  flags: DataFlags & PanelFlags,
): Promise<LoadedData[]> {
  const { panelData: data, panelDataset: dataset, panelQuotedPer: quotedPer } = flags;
  const rates = await loadData(session, flags, dataset);
  if (!data && dataset === undefined) return [rates];
  return [rates, await loadData(session, { data, dataset, quotedPer, prefix: '--panel-' })];
}
