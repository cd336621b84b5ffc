<script lang="ts">
  import {
    guaranteePosition,
    isOfPools,
    poolSettings,
    valuePosition,
  } from '#shared/analyses/portfolio/pools';
  import { criteriaLabel } from '#shared/deals/criteria';
  import { EXAMPLE_TRANSACTIONS } from '#shared/deals/examples';
  import { transactionSchema } from '#shared/deals/transaction';
  import { counted, formatValue, money } from '#shared/document/format';
  import { InputError } from '#shared/errors';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { methodology } from '../../app/methodology.svelte';
  import { checked } from '../../app/checked';
  import { currentBase, poolEditor, setup, type Draft } from '../../app/pools.svelte';
  import { analysis, blankPortfolio, editor, view } from './desk.svelte';
  import PositionsPreview from './PositionsPreview.svelte';

  /** With `adding`, the pools join the open portfolio. Otherwise they make a new one, which is run. */
  const { adding, onclose }: { adding: boolean; onclose(): void } = $props();
  const { criteria } = $derived(setup.value);
  let measure = $state<'guarantees' | 'values'>('guarantees');
  let agency = $state<string | null>(null);
  const ticks = $state<Record<string, boolean | undefined>>({});
  void poolEditor.refresh();

  /** The open transaction counts as it stands in the form. Examples are offered until there are pools enough. */
  const offered = $derived.by(() => {
    const others = poolEditor.all.filter(({ id }) => id !== poolEditor.id).map(({ body }) => body);
    const drafts: Draft[] = [poolEditor.body, ...others].filter(({ balances }) => !balances);
    const own = drafts.filter(({ example }) => !example);
    const all = [...drafts, ...(own.length < 2 ? EXAMPLE_TRANSACTIONS : [])];
    return all
      .filter(({ name }, at) => all.findIndex((other) => other.name === name) === at)
      .map((draft) => ({
        name: draft.name,
        pool: transactionSchema.safeParse(draft).data,
        usual: own.length === 0 || !draft.example,
      }));
  });

  const outcome = $derived(
    checked(() => {
      const pools = offered.flatMap(({ name, pool, usual }) =>
        pool && (ticks[`pool ${name}`] ?? usual) ? [pool] : [],
      );
      if (pools.length === 0) throw new InputError('Tick at least one pool.');
      const agencies = criteria.agencies.filter(({ id }) => agency === null || id === agency);
      const positions = pools.map((pool) =>
        measure === 'values' ? valuePosition(pool) : guaranteePosition(pool, agencies),
      );
      return { pools, positions, settings: poolSettings(pools, methodology.scaleOf(currentBase())) };
    }),
  );

  async function apply(): Promise<void> {
    if (!outcome.ok) return;
    const { pools, positions, settings } = outcome.value;
    if (adding) {
      const others = editor.body.positions.filter((position) => !isOfPools(position, pools, measure));
      editor.body.positions = [...others, ...positions];
      return onclose();
    }
    const example = pools.some((pool) => pool.example) || undefined;
    const name = `${example ? 'Example: ' : ''}${measure === 'values' ? 'Value' : 'Guarantee'} of ${counted(pools.length, 'pool')}`;
    if (
      !(await editor.open({
        ...blankPortfolio(),
        ...settings,
        name,
        example,
        positions,
        base: currentBase(),
      }))
    )
      return;
    view.value = { tab: 'summary' };
    onclose();
    await analysis.start();
  }
</script>

<Dialog
  title={adding ? 'Positions from transactions' : 'Size several pools together'}
  wide
  draft={ticks}
  {onclose}
  onsubmit={apply}
>
  <div class="columns" style:gap="24px">
    <Field
      label="Pools"
      group
      hint="Transactions with factors of their own. Deals on the grid open as a portfolio from the Book screen."
    >
      {#each offered as { name, pool, usual } (name)}
        <Checkbox
          label={name}
          disabled={!pool}
          hint={pool
            ? `${money(pool.currency, pool.outstanding)}, ${pool.rating}, ${counted(pool.maturityMonths, 'month')}`
            : 'Its form is not complete.'}
          bind:checked={
            () => pool !== undefined && (ticks[`pool ${name}`] ?? usual),
            (ticked) => (ticks[`pool ${name}`] = ticked)
          }
        />
      {/each}
    </Field>
    <div class="stack">
      <Segmented
        label="Measure"
        hint={measure === 'values'
          ? 'What the pools can lose when their currencies fall.'
          : 'What covers the guarantees when their currencies rise. They are owed, so they count as short.'}
        choices={[
          { value: 'guarantees', label: 'The guarantees' },
          { value: 'values', label: 'The pools’ values' },
        ]}
        bind:value={measure}
      />
      {#if measure === 'guarantees'}
        <SelectField
          label="Methodology"
          hint={criteriaLabel(criteria)}
          choices={[
            { value: null, label: 'The highest for each pool' },
            ...criteria.agencies.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          bind:value={agency}
        />
      {/if}
    </div>
  </div>
  {#if outcome.ok}
    {@const { pools, positions, settings } = outcome.value}
    {@const held = adding ? editor.body.positions.filter((each) => isOfPools(each, pools, measure)) : []}
    <PositionsPreview {positions} />
    {#if held.length > 0}
      <Notice>
        These replace the {counted(held.length, 'position')} that the portfolio has from the same pools.
      </Notice>
    {/if}
    <p class="muted">
      {#if !adding}
        They are stressed together over {counted(settings.months[0], 'month')} at {formatValue(
          settings.confidence,
          'confidence',
        )}: the longest maturity and the strictest rating.
      {/if}
      The portfolio models the currencies by its own methods, not the adopted one, and on its own dataset{pools.some(
        ({ fxOverride }) => fxOverride,
      )
        ? ', without the pools’ overrides'
        : ''}.
    </p>
  {:else}
    <Notice tone="warning">{outcome.reason}</Notice>
  {/if}
  {#snippet actions()}
    <Button type="submit" kind="primary" disabled={!outcome.ok}>
      {adding ? 'Add the positions' : 'Size them together'}
    </Button>
  {/snippet}
</Dialog>
