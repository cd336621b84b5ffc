import { attempt } from '../../errors';
import type { PooledFit, PoolSummary } from '../../peers/summary';
import { estimatesOf } from './estimates';
import type { StressMethod } from './method';
import { peersFor, summaryOf } from './peer-model';
import { column, columnsOf, table, type TableBlock } from '../../document/blocks';

export interface PeersModel {
  pool: PoolSummary | null;
  fits: PooledFit[];
}

function presentModel({ pool, fits }: PeersModel, currency: string): TableBlock[] {
  if (!pool) return [];
  return [
    table('peer-fits', {
      title: `${currency}: GPD fits to the losses of the ${pool.group} peers`,
      columns: [
        ...columnsOf({ months: 'Months', losses: 'Losses', count: 'Excesses' }, 'integer'),
        ...columnsOf({ threshold: 'Threshold', scale: 'Scale' }, { decimals: 5 }),
        column('shape', 'Shape', 'factor'),
      ],
      rows: fits.map((fit) => [fit.horizon, fit.losses, fit.excesses, fit.threshold, fit.scale, fit.shape]),
      caption: 'The shape is held between -0.99 and 0.5.',
    }),
  ];
}

export const method: StressMethod<PeersModel> = {
  id: 'peers',
  label: 'Peers',
  order: 100,
  note:
    'Needs no history of the currency. The month-end losses of its group (advanced, emerging or frontier) over ' +
    'the last 25 years are pooled, leaving out those that start in a collapse, and a generalised Pareto law is ' +
    'fitted to the worst 2%. The factor is the least over this horizon and the shorter ones. The default groups ' +
    'are model-labelled, with hindsight. The bundled panel is the International Monetary Fund’s, to October 2024.',

  async estimate(request) {
    const peers = await peersFor(request);
    const { pool, warnings } = peers;
    const fits = request.horizons.map((horizon) => attempt(() => pool.fit(horizon)));
    return {
      estimates: estimatesOf(request, (horizon, confidence) => ({
        factor: pool.factor(horizon, confidence),
      })),
      warnings,
      model: {
        pool: summaryOf(peers, request.horizons),
        fits: fits.flatMap((fit) => (fit.ok ? [fit.value] : [])),
      },
    };
  },
  presentModel,
};
