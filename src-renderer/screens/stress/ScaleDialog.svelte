<script lang="ts">
  import {
    DEFAULT_RATING_SCALE,
    disorderOf,
    ratingScaleField,
    type Grade,
  } from '#shared/factors/rating-scale';
  import { plain } from '../../app/bridge';
  import { keepConfidenceOf, stressForm } from '../../app/stress-form.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { methodology } from '../../app/methodology.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { base } = stressForm.value;
  const earlier = methodology.scaleOf(base);
  const work = new Work();
  let grades = $state<Partial<Grade>[]>(plain(earlier));
  let reason = $state('');
  let tried = $state(false);
  const checked = $derived(ratingScaleField.safeParse(plain(grades)));
  const disorder = $derived(checked.data && disorderOf(checked.data));

  function errorAt(...path: (string | number)[]): string | undefined {
    return tried
      ? checked.error?.issues.find((issue) => issue.path.join() === path.join())?.message
      : undefined;
  }

  async function save(): Promise<void> {
    tried = true;
    if (!checked.success || disorder) return;
    const scale = checked.data.toSorted((a, b) => b.confidence - a.confidence);
    await work.do(() => methodology.saveScale(base, scale, reason));
    if (work.error) return;
    keepConfidenceOf(earlier);
    onclose();
  }
</script>

<Dialog title="Rating scale" draft={[grades, reason]} {onclose} onsubmit={save}>
  <p class="muted">
    Only AA at 99.985% is the methodology’s. Reports call any other rating an example or the team’s own.
    Stored runs keep the scale that they were made with.
  </p>
  <table class="list">
    <thead>
      <tr>
        <th>Rating</th><th>Confidence</th><th>Example</th><th><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      {#each grades as grade, at (grade)}
        <tr>
          <td>
            <TextField
              label="Rating {at + 1}"
              hideLabel
              error={errorAt(at, 'rating')}
              bind:value={grade.rating}
            />
          </td>
          <td>
            <NumberField
              label="Confidence {at + 1}"
              hideLabel
              percent
              error={errorAt(at, 'confidence')}
              bind:value={grade.confidence}
            />
          </td>
          <td><Checkbox label="Rating {at + 1} is an example" hideLabel bind:checked={grade.example} /></td>
          <td>
            <Button kind="quiet" aria-label="Remove rating {at + 1}" onclick={() => grades.splice(at, 1)}>
              Remove
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if errorAt()}<Notice tone="rejected" alert>{errorAt()}</Notice>{/if}
  {#if tried && disorder}<Notice tone="rejected" alert>{disorder}</Notice>{/if}
  <div class="row">
    <Button onclick={() => grades.push({ rating: '', example: false })}>Add a rating</Button>
    <Button kind="quiet" onclick={() => (grades = plain(DEFAULT_RATING_SCALE))}>
      Restore the shipped scale
    </Button>
  </div>
  <TextField label="Reason" hint="Kept in the history of the policy for {base}." bind:value={reason} />
  <WorkStatus {work} label="Saving the policy" />
  {#snippet actions()}<Button type="submit" kind="primary">Save the scale</Button>{/snippet}
</Dialog>
