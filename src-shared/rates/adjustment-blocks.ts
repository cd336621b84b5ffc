import { columnsOf, table, type Block } from '../document/blocks';
import { describeAdjustment } from './adjustments';
import { pairName, type Adjustment } from './series';

function rowsOf(adjustments: readonly Adjustment[], where = ''): string[][] {
  return adjustments.flatMap((each) => [
    [pairName(each), where + describeAdjustment(each), each.reason],
    ...(each.kind === 'splice'
      ? rowsOf(each.inherited ?? [], `In the quotes spliced into ${pairName(each)}: `)
      : []),
  ]);
}

export function adjustmentBlocks(adjustments: readonly Adjustment[]): Block[] {
  if (adjustments.length === 0)
    return [{ type: 'note', text: 'No quote was excluded, rescaled or spliced.' }];
  return [
    table('adjustments', {
      title: 'Adjustments to the dataset',
      columns: columnsOf({ pair: 'Pair', adjustment: 'Adjustment', reason: 'Reason' }),
      rows: rowsOf(adjustments),
    }),
  ];
}
