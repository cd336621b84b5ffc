import { InputError } from '../../errors';
import { assembleGrid } from '../../grid/assemble';
import { appliedPolicy, cutOffOf } from '../../grid/currencies';
import type { CurrencyModel } from '../../grid/currency-model';
import type { Grid } from '../../grid/grid';
import { modelCurrencies } from '../../grid/model-currencies';
import { checkPolicy } from '../../grid/policy';
import type { RunContext } from '../analysis';
import type { GridOptions } from './options';
import { gridOfCells } from '../../grid/table';

export async function runGrid(options: GridOptions, context: RunContext<Grid>): Promise<Grid> {
  if (options.table) return gridOfCells(options.table.base, options.table.cells);
  if (!options.policy) throw new InputError('A grid needs a policy.', 'policy');
  const [data, panelData] = context.data;
  if (!data) throw new InputError('There are no rates to work on. Import a file first.');
  if (options.policy.panel !== undefined && !panelData)
    throw new InputError(`The policy’s panel of peers, "${options.policy.panel}", was not given.`, 'panel');
  const cutOff = cutOffOf(data, options.to ?? options.policy.to);
  const policy = checkPolicy(appliedPolicy(options.policy, data, cutOff));
  const models = await modelCurrencies(
    policy,
    policy.panel === undefined ? [data] : [data, panelData],
    cutOff,
    context,
    context.earlier as CurrencyModel[] | undefined,
  );
  return assembleGrid(policy, models, cutOff);
}
