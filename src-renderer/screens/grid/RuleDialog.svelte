<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalised, counted, factorText } from '#shared/document/format';
  import { InputError } from '#shared/errors';
  import { readHorizons, writeHorizons } from '#shared/factors/horizons';
  import { parseInput } from '#shared/fields';
  import { withRules } from '#shared/grid/assemble';
  import { moveOf, splitChange } from '#shared/grid/change';
  import { placeText } from '#shared/grid/grid';
  import { parsePolicy } from '#shared/grid/policy';
  import { largestMoves } from '#shared/grid/present/change';
  import { ruleField, type Rule } from '#shared/grid/rules';
  import { SIDES } from '#shared/rates/series';
  import { plain } from '../../app/bridge';
  import { datasets } from '../../app/datasets.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import ChipPicker from '../../components/ChipPicker.svelte';
  import DateField from '../../components/DateField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { desk } from './desk.svelte';

  const { rule, at, onclose }: { rule: Partial<Rule>; at?: number; onclose(): void } = $props();
  const KINDS = [
    { value: 'fixed', label: 'Fixed factor' },
    { value: 'at-most', label: 'No milder than' },
    { value: 'proxy', label: 'Like another currency' },
  ] as const;
  const { policy } = desk;
  const grid = desk.isCurrent ? desk.grid : undefined;
  const currencies = policy.currencies ?? grid?.currencies ?? datasets.against(policy.base);
  const anchors = [policy.base, ...currencies, ...datasets.currencies].filter(
    (code, place, all) => all.indexOf(code) === place,
  );
  const work = new Work();
  const form = $state({
    kind: 'fixed' as Rule['kind'],
    factor: undefined as number | undefined,
    like: '',
    addOn: 0 as number | undefined,
    reason: '',
    reviewBy: undefined as string | undefined,
    currencies,
    sides: [...SIDES],
    ratings: policy.ratings,
    horizons: undefined as number[] | undefined,
    ...plain(untrack(() => rule)),
  });

  /** With every box ticked, a rule also holds for what the grid gains later. Currencies that were named stay named. */
  function rulesWith(reason: string): Rule[] {
    const unlessAll = <Item,>(items: Item[], all: readonly Item[]): Item[] | undefined =>
      items.length === all.length ? undefined : items;
    const { kind, factor, like, addOn, reviewBy, horizons } = form;
    const edited = {
      kind,
      ...(kind === 'proxy' ? { like: like || undefined, addOn } : { factor }),
      currencies: rule.currencies ? form.currencies : unlessAll(form.currencies, currencies),
      sides: unlessAll(form.sides, SIDES),
      ratings: unlessAll(form.ratings, policy.ratings),
      horizons,
      reason,
      reviewBy,
    };
    const parsed = parseInput(ruleField, plain(edited));
    return at === undefined ? [...policy.rules, parsed] : policy.rules.with(at, parsed);
  }

  const foreseen = $derived.by((): { text: string; isFault?: boolean } | null => {
    if (!grid || (form.kind === 'proxy' ? !form.like : form.factor === undefined)) return null;
    try {
      const next = withRules(
        grid,
        parsePolicy({ ...policy, currencies, rules: rulesWith('A preview') }).rules,
      );
      if (!next) return { text: `${form.like} is not in the grid, so it is fitted when the rule is saved.` };
      const { changes } = splitChange(grid, next);
      const [largest] = largestMoves(changes);
      const milder = changes.filter((change) => moveOf(change) > 0).length;
      const example = largest
        ? ` The largest move is ${placeText(largest)}, from ${factorText(largest.before)} to ${factorText(largest.after)}.`
        : '';
      const inverts =
        next.checks.filter(({ code }) => code === 'inverted').length >
        grid.checks.filter(({ code }) => code === 'inverted').length;
      const warning = inverts
        ? ' It is milder than a shorter horizon or a lower rating, which will block the grid.'
        : '';
      return {
        text: `It changes ${counted(changes.length, 'cell')}${milder > 0 ? `, ${milder} of them to a milder factor` : ''}.${example}${warning}`,
      };
    } catch (error) {
      if (error instanceof InputError) return { text: error.message, isFault: true };
      throw error;
    }
  });

  $effect(() => {
    JSON.stringify(form);
    work.error = null;
  });

  async function save(): Promise<void> {
    const saved = await work.do(async () => {
      const { rules } = parsePolicy({ ...policy, rules: rulesWith(form.reason) });
      await desk.save(
        { rules },
        `${at === undefined ? 'A new rule' : `Rule ${at + 1} edited`}: ${form.reason.trim()}`.slice(0, 2000),
      );
      return true;
    });
    if (saved) onclose();
  }
</script>

<Dialog title={at === undefined ? 'Add a rule' : `Edit rule ${at + 1}`} wide {onclose} onsubmit={save}>
  <div class="columns" style:gap="24px">
    <div class="stack">
      <Segmented label="Kind" choices={KINDS} bind:value={form.kind} />
      {#if form.kind === 'proxy'}
        <div class="columns">
          <SelectField
            label="Like"
            choices={choicesOf(anchors, (code) => (code === policy.base ? `${code}, the base` : code))}
            bind:value={form.like}
          />
          <NumberField
            label="Add-on"
            percent
            help="The share that is taken off the other currency’s factor. On the base, it is the size of a break of the peg."
            bind:value={form.addOn}
          />
        </div>
      {:else}
        <NumberField
          label="Factor"
          optional
          near={1}
          hint="Above 0, and 1 at most: 0.75 is a loss of a quarter."
          bind:value={form.factor}
        />
      {/if}
      <TextField
        label="Reason"
        rows={3}
        maxlength={2000}
        hint="Printed with the rule, for the committee."
        bind:value={form.reason}
      />
      <DateField
        label="Review by"
        optional
        hint="From this cut-off on, the rule blocks a grid until it is looked at again."
        bind:value={form.reviewBy}
      />
    </div>
    <div class="stack">
      <ChipPicker label="Currencies" choices={choicesOf(currencies)} bind:value={form.currencies} />
      <div class="columns">
        <ChipPicker label="Sides" choices={choicesOf(SIDES, capitalised)} bind:value={form.sides} />
        <ChipPicker label="Ratings" choices={choicesOf(policy.ratings)} bind:value={form.ratings} />
      </div>
      <TypedField
        label="Horizons (months)"
        optional
        placeholder="All"
        read={readHorizons}
        write={writeHorizons}
        bind:value={form.horizons}
      />
    </div>
  </div>
  {#if foreseen && !work.error}<Notice tone={foreseen.isFault ? 'warning' : 'info'}>
      {foreseen.text}
    </Notice>{/if}
  <WorkStatus {work} label="Saving" />
  {#snippet actions()}<Button type="submit" kind="primary" disabled={work.busy}>
      Save the rule
    </Button>{/snippet}
</Dialog>
