<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { sheet } from './sheet.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { risks, correlations } = $derived(sheet.check.model.plan);
  const names = $derived(risks.map(({ name }) => name));

  function change(at: number, fields: object): void {
    sheet.edit((plan) => Object.assign(plan.correlations[at], fields));
  }

  /** Offers the first pair that has no correlation yet. */
  function add(): void {
    const isTaken = (pair: string[]): boolean =>
      correlations.some(({ first, second }) => pair.includes(first) && pair.includes(second));
    const pairs = names.flatMap((one, at) => names.slice(at + 1).map((other) => [one, other]));
    const [first, second] = pairs.find((pair) => !isTaken(pair)) ?? pairs[0];
    sheet.edit((plan) => plan.correlations.push({ first, second, value: '0.5' }));
  }
</script>

<Dialog title="Correlations between risks" wide {onclose}>
  <p class="muted">
    Rank correlations from −1 to 1, within each period. A pair that is not listed is independent.
  </p>
  {#if correlations.length > 0}
    <table class="list">
      <thead>
        <tr>
          <th>Risk</th><th>With</th><th>Correlation</th><th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each correlations as pair, at (at)}
          <tr>
            <td>
              <SelectField
                label="First risk of pair {at + 1}"
                hideLabel
                choices={choicesOf(names)}
                bind:value={() => pair.first, (first) => change(at, { first })}
              />
            </td>
            <td>
              <SelectField
                label="Second risk of pair {at + 1}"
                hideLabel
                choices={choicesOf(names)}
                bind:value={() => pair.second, (second) => change(at, { second })}
              />
            </td>
            <td>
              <TextField
                label="Correlation of pair {at + 1}"
                hideLabel
                error={sheet.problemAt(`correlations.${at}.value`)}
                bind:value={() => pair.value, (value) => change(at, { value })}
              />
            </td>
            <td>
              <Button
                kind="quiet"
                aria-label="Remove pair {at + 1}"
                onclick={() => sheet.edit((plan) => plan.correlations.splice(at, 1))}
              >
                Remove
              </Button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <div class="row">
    <Button disabled={names.length < 2} onclick={add}>Add a correlation</Button>
    {#if names.length < 2}<span class="muted">It takes two risks.</span>{/if}
  </div>
</Dialog>

<style>
  table {
    table-layout: fixed;
  }
  th:last-child {
    width: 90px;
  }
  td {
    vertical-align: top;
  }
</style>
