import { longDate } from '../../../dates';
import type { Block, Section } from '../../../document/blocks';
import { counted } from '../../../document/format';
import { warningNotes } from '../../../document/warnings/notes';
import { countsText } from '../../../factors/wording';
import { bootstrapNote, parameterTable, rankingTable, voteNote } from '../../../inference/present-fit';
import type { FitOptions } from '../options';
import type { FitResult } from '../result';

export function presentFit(result: FitResult, { side, keepZeros }: FitOptions): Section[] {
  const { name, returns, bootstrapP } = result;
  const text = returns
    ? `${name}, ${side}, from ${longDate(returns.first)} to ${longDate(returns.last)}: ${countsText(returns, keepZeros)}`
    : `${name}: ${counted(result.n, 'value')}.`;
  const blocks: Block[] = [
    { type: 'note', text },
    ...warningNotes(result.warnings),
    voteNote(result),
    rankingTable(result, 'The families, best first'),
    ...(bootstrapP ? [bootstrapNote(result.chosen, bootstrapP)] : []),
    parameterTable(result, 'Fitted parameters'),
  ];
  return [{ id: 'fit', title: 'Best fit', blocks }];
}
