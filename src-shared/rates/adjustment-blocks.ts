import type { Block } from '../document/blocks';
import { describeAdjustment } from './adjustments';
import { pairName, type Adjustment } from './series';

export function adjustmentBlocks(adjustments: readonly Adjustment[]): Block[] {
  if (adjustments.length === 0)
    return [{ type: 'note', text: 'No quote was excluded, rescaled or spliced.' }];
  return [
    {
      type: 'table',
      title: 'Adjustments to the dataset',
      columns: [{ label: 'Pair' }, { label: 'Adjustment' }, { label: 'Reason' }],
      rows: adjustments.map((each) => [pairName(each), describeAdjustment(each), each.reason]),
    },
  ];
}
