import { longDate } from '#shared/dates';
import { money } from '#shared/document/format';
import { rateText } from '#shared/rates/pair';
import { call } from '../../app/bridge';
import { datasets } from '../../app/datasets.svelte';
import { askWhich, confirm } from '../../app/questions.svelte';
import { editor } from './desk.svelte';

/** Amounts that were typed in the base would become amounts of another currency, so it asks what they should be. */
export async function changeBase(base: string): Promise<void> {
  const portfolio = editor.body;
  const typed = portfolio.positions.filter(({ amount, amountIn }) => amountIn === 'base' && amount !== 0);
  if (typed.length > 0 && base !== portfolio.base) {
    const [{ amount }] = typed;
    const title = `Change the base to ${base}?`;
    const kept = `If the numbers are kept, ${money(portfolio.base, amount)} becomes ${money(base, amount)}.`;
    const pair = { id: datasets.current?.id ?? 0, base: portfolio.base, currency: base, to: portfolio.to };
    const spot = await call('datasets.spot', pair).catch(() => undefined);
    if (spot) {
      const converted = `Converted at ${rateText(spot.rate)}, the rate of ${longDate(spot.date)}, it is ${money(base, amount * spot.rate)}.`;
      const text = `${kept} ${converted}`;
      const answer = await askWhich({
        title,
        text,
        action: 'Convert the amounts',
        other: 'Keep the numbers',
      });
      if (!answer) return;
      if (answer === 'action')
        for (const each of typed) each.amount = Number((each.amount * spot.rate).toPrecision(12));
    } else if (
      !(await confirm({
        title,
        text: `${kept} The data has no rate to convert them at.`,
        action: 'Keep the numbers',
      }))
    )
      return;
  }
  portfolio.base = base;
}
