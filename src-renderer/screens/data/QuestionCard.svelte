<script lang="ts">
  import type { Question } from '#shared/import/formats';
  import { parseQuotation, type ReadColumn, type ReadingOptions } from '#shared/import/reading';
  import Button from '../../components/Button.svelte';
  import TextField from '../../components/TextField.svelte';
  import { importer } from './importer.svelte';

  const TITLES: Record<Question['option'], string> = {
    sheet: 'Which sheet holds the rates?',
    dateColumn: 'Which column holds the dates?',
    dateOrder: 'Which date is meant?',
    decimal: 'Which is the decimal mark?',
    columns: 'Which column should be read?',
    pair: 'Which pair is this?',
    quotedPer: 'What are these rates quoted against?',
    pairs: 'Which pairs do the columns hold?',
  };

  const { question, columns }: { question: Question; columns: ReadColumn[] } = $props();
  const id = $props.id();
  let typed = $state('');

  const { option } = $derived(question);
  const sample = $derived(columns.find(({ code }) => code) ?? columns[0]);

  /** Both directions are spelled out with a number from the file, so that no convention has to be known. */
  const choices = $derived.by((): { label: string; answers: ReadingOptions }[] => {
    if (option === 'pair') {
      const pair = parseQuotation(typed);
      const orders = pair
        ? [
            [pair.base, pair.currency],
            [pair.currency, pair.base],
          ]
        : [];
      return orders.map(([base, currency]) => ({
        label: `1 ${base} = ${sample.example} ${currency}`,
        answers: { pair: `${base}/${currency}` },
      }));
    }
    if (option === 'quotedPer') {
      const code = typed.trim().toUpperCase();
      if (!/^[A-Z]{3}$/.test(code)) return [];
      const { example, code: own } = columns.find((each) => each.code && !each.code.endsWith(code)) ?? sample;
      const priced = /^\d/.test(own ?? '') ? own : `1 ${own}`;
      return [
        {
          label: `1 ${code} = ${example} ${own?.slice(-3)}`,
          answers: { quotedPer: code, quotedIn: undefined },
        },
        { label: `${priced} = ${example} ${code}`, answers: { quotedIn: code, quotedPer: undefined } },
      ].slice(question.choices.length > 0 ? 1 : 0);
    }
    return (option === 'pairs' ? [] : question.choices).map(({ value, label }) => ({
      label,
      answers: { [option]: option === 'columns' ? [value] : value },
    }));
  });
</script>

<section class="card stack" aria-labelledby={id}>
  <h2 {id}>{TITLES[option]}</h2>
  <p>{question.message}</p>
  {#if option === 'pair' || option === 'quotedPer'}
    <div class="entry">
      <TextField
        label={option === 'pair' ? 'The two currencies' : 'The other currency'}
        hint="Type {option === 'pair'
          ? 'both codes, such as EUR/USD'
          : 'its code, such as EUR'}, then choose the line that is true."
        bind:value={typed}
      />
    </div>
  {:else if option === 'pairs'}
    <p class="muted">Set the pair of each column that you need.</p>
  {/if}
  {#if choices.length > 0}
    <div class="row">
      {#each choices as { label, answers }, at (at)}
        <Button onclick={() => importer.answer(answers)}>{label}</Button>
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    border-color: var(--accent);
  }
  .entry {
    max-width: 440px;
  }
</style>
