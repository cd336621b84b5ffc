<script lang="ts">
  import {
    adoptedMethods,
    choicesFor,
    type Adoption,
    type CurrencyChoices,
    type SideChoices,
  } from '#shared/factors/options';
  import { adoptionText } from '#shared/factors/wording';
  import { familyLabel } from '#shared/distributions/families';
  import { formatValue, listed } from '#shared/document/format';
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
    remove(reason: string): Promise<void>;
  }

  const CITED = 'The summary cites your backtest';

  let adopting = $state(false);
  const form = $derived(studyOptions());
  /** Until the catalogue arrives, methods have ids and no names. */
  const named = $derived(catalogue.methods.length > 0);

  const elsewhere = $derived(methodology.bases.filter((base) => base !== form.base));

  function citation(adoption: Adoption | undefined, currency?: string): Judgement[] {
    if (!adoption?.evidence) return [];
    const change = { adoption: { ...adoption, evidence: undefined } };
    const remove: Judgement['remove'] = (reason) =>
      currency
        ? methodology.choose(form.base, currency, change, reason)
        : methodology.change(form.base, change, reason);
    return [
      {
        text: currency ? `${currency}: the summary cites your backtest` : CITED,
        reason: adoption.evidence.source,
        remove,
      },
    ];
  }

  function judgementsOf(currency: string): Judgement[] {
    const own = choicesFor(form, currency);
    const { adoption, group, family, blockSize, threshold } = own;
    const choose =
      (change: CurrencyChoices) =>
      (reason: string): Promise<void> =>
        methodology.choose(form.base, currency, change, reason);
    const tune =
      (change: SideChoices) =>
      (reason: string): Promise<void> =>
        methodology.tune(form, currency, change, reason);
    const described: [string | 0 | undefined, string | undefined, Judgement['remove']][] = [
      [
        adoption && adoptionText(catalogue, adoption.methods),
        adoption?.reason,
        choose({ adoption: undefined }),
      ],
      [group && `${group} peers`, undefined, choose({ group: undefined })],
      [family && `${familyLabel(family.id)} family`, family?.reason, tune({ family: undefined })],
      [
        blockSize && `block size ${blockSize}`,
        own.blockSizeReason,
        tune({ blockSize: undefined, blockSizeReason: undefined }),
      ],
      [
        threshold && `threshold ${formatValue(threshold, 'confidence')}`,
        own.thresholdReason,
        tune({ threshold: undefined, thresholdReason: undefined }),
      ],
    ];
    return [
      ...described.flatMap(([text, reason, remove]) =>
        text ? [{ text: `${currency}: ${text}`, reason, remove }] : [],
      ),
      ...citation(adoption, currency),
    ];
  }

  const judgements = $derived<Judgement[]>([
    ...citation(form.adoption),
    ...(form.evidence && !form.adoption?.evidence
      ? [
          {
            text: CITED,
            reason: form.evidence.source,
            remove: (reason: string) => methodology.change(form.base, { evidence: undefined }, reason),
          },
        ]
      : []),
    ...Object.keys(named ? form.choices : {}).flatMap(judgementsOf),
  ]);

  const isKept = $derived(methodology.borrowedFrom(form.base) === undefined);
  const general: Judgement = {
    text: 'With no adoption, this screen shows Best fit and the grid takes its default method, Credibility',
    remove: (reason) => methodology.change(form.base, { adoption: undefined }, reason),
  };

  async function withdraw({ text, remove }: Judgement): Promise<void> {
    const reason = await methodology.askReason(
      form.base,
      'Remove this from the policy?',
      'Save the policy',
      `${text}.`,
    );
    if (reason !== null) await remove(reason);
  }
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
        {#if form.adoption && isKept}
          <Button kind="quiet" aria-label="Remove the adoption" onclick={() => withdraw(general)}>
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
        {#if isKept}<Button
            kind="quiet"
            aria-label="Remove {text}"
            onclick={() => withdraw({ text, remove })}
          >
            Remove
          </Button>{/if}
      </li>
    {/each}
    {#if elsewhere.length > 0}
      <li class="muted small">
        What you kept against {listed(elsewhere)} does not apply against {form.base}.
      </li>
    {/if}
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
