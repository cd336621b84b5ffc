import type { Side } from '../rates/series';
import type { CurrencyChoices, SideChoices } from './options';

function withoutGaps<Choices extends object>(choices: Choices): Choices | undefined {
  const entries = Object.entries(choices).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Choices) : undefined;
}

/** Changes one side's choices, and leaves the other side as it was. `undefined` removes one. */
export function withSideChoices(
  own: CurrencyChoices | undefined,
  side: Side,
  change: SideChoices,
): CurrencyChoices {
  const { family, blockSize, threshold, ...rest } = own ?? {};
  const [depreciation, appreciation] = (['depreciation', 'appreciation'] as const).map((each) =>
    withoutGaps({ family, blockSize, threshold, ...rest[each], ...(each === side && change) }),
  );
  return withoutGaps({ ...rest, depreciation, appreciation }) ?? {};
}
