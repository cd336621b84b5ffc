<script lang="ts">
  import { signOf } from '#shared/tails/losses';
  import { COMPONENT_FAMILIES } from '#shared/tails/choices';
  import { TAIL_FAMILIES } from '#shared/tails/ranked-families';
  import type { TailResult } from '#shared/tails/result';
  import { familyLabel } from '#shared/distributions/families';
  import { counted } from '#shared/document/format';
  import type { Outcome } from '#shared/errors';
  import { CALENDAR_BLOCKS } from '#shared/extremes/calendar-blocks';
  import { tailOptions } from '#shared/analyses/tail/options';
  import { plain } from '../../app/bridge';
  import Button from '../../components/Button.svelte';
  import { choicesOf, choiceOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TypedField from '../../components/TypedField.svelte';
  import CutControl from './CutControl.svelte';
  import { EXAMPLE_MIXTURE, lab, analysis, type LabTab } from './lab.svelte';
  import WeightedRows from './WeightedRows.svelte';

  const { tab, result }: { tab: LabTab; result: TailResult | undefined } = $props();
  const { settings, kind } = $derived(lab.form);

  function readPeriods(text: string): Outcome<number[]> {
    const words = text.split(/[\s,;]+/).filter(Boolean);
    return words.every((word) => /^[1-9]\d*(\.\d+)?$/.test(word))
      ? { ok: true, value: words.map(Number) }
      : { ok: false, reason: 'Write numbers such as 10, 100, 1000.' };
  }

  /** Starts from the fitted components, so that the typed ones are in the sample's units. */
  function typeMixture(): void {
    const fitted = result?.fittedMixture.ok ? result.fittedMixture.value.components : EXAMPLE_MIXTURE;
    const short = (value: number): number => Number(value.toPrecision(4));
    const rows = fitted.map(({ weight, family, location, scale }) => ({
      weight: short(weight),
      family,
      location: short(location),
      scale: short(scale),
    }));
    const heaviest = rows.reduce((one, other) => (other.weight > one.weight ? other : one));
    heaviest.weight = Number(
      rows.reduce((rest, row) => rest - row.weight, 1 + heaviest.weight).toPrecision(12),
    );
    settings.mixture = plain(rows);
  }
</script>

{#if tab !== 'johnson' && tab !== 'time'}
  <div class="card controls">
    {#if tab === 'overview' || tab === 'fits'}
      <CutControl {...analysis.field('cut')} used={result?.cut.value} {result} bind:value={settings.cut} />
    {/if}
    {#if tab === 'fits'}
      <div class="whole columns">
        <SelectField {...choiceOf(tailOptions.shape.rankBy)} bind:value={settings.rankBy} />
        <SelectField
          {...analysis.field('tailFamily')}
          choices={[
            { value: undefined, label: 'The one ranked first' },
            ...TAIL_FAMILIES.map(({ id, label }) => ({ value: id, label })),
          ]}
          bind:value={settings.tailFamily}
        />
      </div>
    {:else if tab === 'gpd'}
      <CutControl
        {...analysis.field('threshold')}
        used={result?.pareto.ok ? signOf(result.losses) * result.pareto.value.threshold : undefined}
        {result}
        bind:value={settings.threshold}
      />
      {#if result?.servingThreshold}
        {@const { value } = result.servingThreshold}
        <div class="whole">
          <Button onclick={() => (settings.threshold = value)}>Use the threshold that would serve</Button>
        </div>
      {/if}
    {:else if tab === 'levels'}
      {#if lab.dated}
        <SelectField
          {...analysis.field('block')}
          placeholder={counted(Number(settings.block), 'value')}
          choices={choicesOf([undefined, ...CALENDAR_BLOCKS], (block) =>
            block ? `Each ${block}` : 'Automatic',
          )}
          bind:value={
            () => settings.block as (typeof CALENDAR_BLOCKS)[number] | undefined,
            (block) => (settings.block = block)
          }
        />
      {:else}
        <NumberField
          label="Values in a block"
          help="The GEV is fitted to the worst value of each block. Type 1 if the values are maxima already, such as yearly peaks."
          optional
          placeholder="automatic"
          error={analysis.errorAt('block')}
          bind:value={
            () => (typeof settings.block === 'number' ? settings.block : undefined),
            (block) => (settings.block = block)
          }
        />
      {/if}
      <div class="wide">
        <TypedField
          label="Return periods ({lab.dated ? 'years' : 'blocks'})"
          error={analysis.errorAt('returnPeriods')}
          read={readPeriods}
          write={(periods) => periods?.join(', ') ?? ''}
          bind:value={
            () => settings.returnPeriods, (periods) => periods && (settings.returnPeriods = periods)
          }
        />
      </div>
      <NumberField
        {...analysis.field('runLength')}
        unit={lab.dated ? 'days' : 'values'}
        bind:value={settings.runLength}
      />
    {:else if tab === 'mixtures'}
      <SelectField
        {...analysis.field('components')}
        choices={choicesOf([1, 2, 3, 4, 5])}
        bind:value={settings.components}
      />
      {#if kind !== 'mixture'}
        <span class="action">
          {#if settings.mixture}
            <Button onclick={() => (settings.mixture = undefined)}>Drop the typed mixture</Button>
          {:else}
            <Button onclick={typeMixture}>Type a mixture</Button>
          {/if}
        </span>
      {/if}
      {#if settings.mixture}
        <WeightedRows
          noun="component"
          headings={['Family', 'Location', 'Scale']}
          bind:rows={settings.mixture}
        >
          {#snippet cells(row, name)}
            <td>
              <SelectField
                label="Family of {name}"
                hideLabel
                choices={choicesOf(COMPONENT_FAMILIES, familyLabel)}
                bind:value={row.family}
              />
            </td>
            <td><NumberField label="Location of {name}" hideLabel bind:value={row.location} /></td>
            <td><NumberField label="Scale of {name}" hideLabel bind:value={row.scale} /></td>
          {/snippet}
        </WeightedRows>
      {/if}
    {:else if tab === 'measures'}
      <div class="wide">
        <WeightedRows noun="level" headings={['ES at confidence']} bind:rows={settings.shortfallLevels}>
          {#snippet cells(row, name)}
            <td>
              <NumberField label="Confidence of {name}" hideLabel percent bind:value={row.confidence} />
            </td>
          {/snippet}
        </WeightedRows>
      </div>
      <NumberField {...analysis.field('dkwError')} bind:value={settings.dkwError} />
    {/if}
  </div>
{/if}

<style>
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 10px 16px;
    padding-block: 10px;
  }
  .controls > :global(.field) {
    width: 150px;
  }
  .controls > :global(.wide) {
    flex: 1 1 220px;
  }
  .controls > :global(.whole) {
    width: 100%;
  }
  .controls > :global(.action) {
    align-self: end;
  }
</style>
