import { columnsOf, table, type Block } from '../document/blocks';
import { describeAdjustment } from './adjustments';
import { pairName, type Adjustment } from './series';

export function adjustmentBlocks(adjustments: readonly Adjustment[]): Block[] {
  if (adjustments.length === 0)
    return [{ type: 'note', text: 'No quote was excluded, rescaled or spliced.' }];
  return [
    table('adjustments', {
      title: 'Adjustments to the dataset',
      columns: columnsOf({ pair: 'Pair', adjustment: 'Adjustment', reason: 'Reason' }),
      rows: adjustments.map((each) => [pairName(each), describeAdjustment(each), each.reason]),
    }),
  ];
}
