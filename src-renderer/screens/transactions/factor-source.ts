import { findAgency } from '#shared/deals/criteria';
import { asDeal } from '#shared/deals/deal';
import { plain } from '../../app/bridge';
import { currentBase, poolEditor, setup, type Draft } from '../../app/pools.svelte';
import { confirm } from '../../app/questions.svelte';

async function moveToGrid(): Promise<void> {
  const { fxOverride, methodology = '', currency = currentBase(), ...terms } = plain(poolEditor.body);
  const question = {
    title: 'Move it to the grid?',
    text: 'Its overridden factors will be dropped. To set a factor by judgement for every deal, add a rule to the grid.',
    action: 'Drop them and move',
  };
  if (
    (fxOverride?.depreciationFactor ?? fxOverride?.appreciationFactor) !== undefined &&
    !(await confirm(question))
  )
    return;
  const deal = asDeal({ ...terms, format: undefined, currency, fxOverride }, currentBase());
  poolEditor.body = { ...deal, methodology: findAgency(setup.value.criteria, methodology)?.id } as Draft;
}

/** Factors of its own are those of one currency, with no hedge and no obligors. */
async function leaveGrid(): Promise<void> {
  const { balances = [], obligors = [], base = currentBase(), ...terms } = plain(poolEditor.body);
  const first = balances.at(0);
  const question = {
    title: 'Take it off the grid?',
    text: `With factors of its own it is one unhedged balance against ${currentBase()}. Its other balances, hedges, spot rates and obligors will be dropped.`,
    action: 'Drop them and leave',
    danger: true,
  };
  const isLossy =
    balances.length > 1 ||
    obligors.length > 0 ||
    Boolean(first?.hedged || first?.spot) ||
    base !== currentBase();
  if (isLossy && !(await confirm(question))) return;
  poolEditor.body = {
    ...terms,
    format: 'tailmark-transaction/1',
    currency: first?.currency ?? 'USD',
    outstanding: first?.amount || undefined,
  };
}

/** Changes the form only: the saved deal stays as it is until Save. */
export function setSource(source: 'grid' | 'own'): Promise<void> {
  return source === 'grid' ? moveToGrid() : leaveGrid();
}
