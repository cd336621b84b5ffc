<script lang="ts">
  import { adoptedMethods, type CurrencyChoices } from '#shared/factors/options';
  import { adoptionText } from '#shared/factors/wording';
  import { familyLabel } from '#shared/distributions/families';
  import { formatValue } from '#shared/document/format';
  import { methodology } from '../../app/methodology.svelte';
  import { refusals } from '../../app/refusals.svelte';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import AdoptionDialog from './AdoptionDialog.svelte';
  import { catalogue, studyOptions } from '../../app/stress-form.svelte';
  import { analysis } from './study.svelte';

  interface Judgement {
    text: string;
    reason?: string;
    remove(): void;
  }

  let adopting = $state(false);
  const form = $derived(studyOptions());
  /** Until the catalogue arrives, methods have ids and no names. */
  const named = $derived(catalogue.methods.length > 0);

  function judgementsOf(
    currency: string,
    { adoption, family, blockSize, threshold }: CurrencyChoices,
  ): Judgement[] {
    const described: [keyof CurrencyChoices, string | 0 | undefined, string?][] = [
      ['adoption', adoption && adoptionText(catalogue, adoption.methods), adoption?.reason],
      ['family', family && `${familyLabel(family.id)} family`, family?.reason],
      ['blockSize', blockSize && `block size ${blockSize}`],
      ['threshold', threshold && `threshold ${formatValue(threshold, 'confidence')}`],
    ];
    return described.flatMap(([key, text, reason]) =>
      text
        ? [
            {
              text: `${currency}: ${text}`,
              reason,
              remove: () => methodology.choose(currency, { [key]: undefined }),
            },
          ]
        : [],
    );
  }

  const judgements = $derived<Judgement[]>([
    ...Object.entries(named ? form.choices : {}).flatMap(([currency, own]) => judgementsOf(currency, own)),
    ...(form.evidence
      ? [
          {
            text: 'The summary cites your backtest',
            reason: form.evidence.source,
            remove: () => methodology.change({ evidence: undefined }),
          },
        ]
      : []),
  ]);
</script>

<Field label="Adopted method" group error={analysis.errorAt('adoption') ?? analysis.errorAt('choices')}>
  {#snippet aside()}<Button kind="quiet" disabled={refusals.size > 0} onclick={() => (adopting = true)}>
      Change…
    </Button>{/snippet}
  <ul>
    {#if named && (form.methods.length > 0 || form.adoption)}
      <li>
        <span>
          {adoptionText(catalogue, adoptedMethods(form)).replace(/^t/, 'T')}
          {#if form.adoption}<span class="reason muted small">{form.adoption.reason}</span>{/if}
        </span>
        {#if form.adoption}
          <Button kind="quiet" aria-label="Remove the adoption" onclick={() => methodology.adopt(undefined)}>
            Remove
          </Button>
        {/if}
      </li>
    {/if}
    {#each judgements as { text, reason, remove } (text)}
      <li>
        <span>
          {text}{#if reason}<span class="reason muted small" title={reason}>{reason}</span>{/if}
        </span>
        <Button kind="quiet" aria-label="Remove {text}" onclick={remove}>Remove</Button>
      </li>
    {/each}
  </ul>
</Field>
{#if adopting}<AdoptionDialog onclose={() => (adopting = false)} />{/if}

<style>
  ul {
    margin: 0;
    padding: 0 8px;
    border-radius: var(--radius);
    background: var(--sunken);
    list-style: none;
  }
  li {
    display: flex;
    align-items: start;
    padding: 5px 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li > span {
    flex: 1;
    min-width: 0;
  }
  .reason {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
