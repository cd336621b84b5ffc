import { formatValue } from '../../document/format';
import type { Analysis } from '../analysis';
import { reservesOptions, type ReservesOptions } from './options';
import { presentReserves } from './present/sections';
import type { ReservesResult } from './result';
import { runReserves } from './run';

export const reservesAnalysis: Analysis<ReservesOptions, ReservesResult> = {
  kind: 'reserves',
  label: 'Transaction reserves',
  options: reservesOptions,
  run: runReserves,
  present: presentReserves,
  describe: ({ rating, fx }, { transaction: { name, outstanding } }) =>
    `${name}: ${fx.currency} ${formatValue(outstanding, 'amount')} at ${rating}, guarantee in ${fx.base}`,
};
