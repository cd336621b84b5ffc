<script lang="ts">
  import { confidenceOf, DEFAULT_CONFIDENCE, sameRating } from '#shared/factors/rating-scale';
  import { gradeText } from '#shared/factors/wording';
  import Button from '../../components/Button.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { stressForm, studyOptions } from '../../app/stress-form.svelte';
  import ScaleDialog from './ScaleDialog.svelte';
  import { analysis } from './study.svelte';
  import { methodology } from '../../app/methodology.svelte';

  let editing = $state(false);
  const form = $derived(stressForm.value);
  const chosen = $derived(
    methodology
      .scaleOf(form.base)
      .find(({ rating, confidence }) =>
        form.rating === undefined
          ? form.confidence === undefined && confidence === DEFAULT_CONFIDENCE
          : sameRating(rating, form.rating),
      ),
  );

  function pick(rating: string | null): void {
    Object.assign(form, {
      confidence: rating === null ? confidenceOf(studyOptions()) : undefined,
      rating: rating ?? undefined,
    });
  }
</script>

<div class="rating">
  <SelectField
    label="Rating"
    choices={[
      ...methodology.scaleOf(form.base).map((grade) => ({ value: grade.rating, label: gradeText(grade) })),
      { value: null, label: 'Another confidence' },
    ]}
    error={analysis.errorAt('rating') ?? analysis.errorAt('ratingScale')}
    bind:value={() => chosen?.rating ?? null, pick}
  />
  <span class="edit"><Button kind="quiet" onclick={() => (editing = true)}>Edit scale…</Button></span>
</div>
{#if !chosen}
  <NumberField
    label="Confidence"
    percent
    error={analysis.errorAt('confidence')}
    bind:value={() => form.confidence ?? DEFAULT_CONFIDENCE, (value) => (stressForm.value.confidence = value)}
  />
{/if}
{#if editing}<ScaleDialog onclose={() => (editing = false)} />{/if}

<style>
  .rating {
    position: relative;
  }
  .edit {
    position: absolute;
    top: -3px;
    right: -6px;
    font-size: 0.92em;
  }
</style>
