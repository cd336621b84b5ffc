<script lang="ts">
  import {
    balanceSchema,
    lineFaults,
    obligorSchema,
    type Balance,
    type LineFault,
    type Obligor,
  } from '#shared/deals/deal';
  import { plain } from '../../app/bridge';
  import { poolEditor } from '../../app/pools.svelte';
  import { refusals } from '../../app/refusals.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { choicesOf } from '../../components/field';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { base = '', balances = [], obligors = [] } = plain(poolEditor.body);
  const draft = $state<{ balances: Partial<Balance>[]; obligors: Partial<Obligor>[] }>({
    balances: balances.length > 0 ? balances : [{ currency: base, hedged: 0 }],
    obligors,
  });
  let tried = $state(false);
  const currencies = $derived(draft.balances.flatMap(({ currency }) => currency?.trim().toUpperCase() || []));

  const outcome = $derived.by(() => {
    const parsed = {
      balances: draft.balances.map((line) => balanceSchema.safeParse(line)),
      obligors: draft.obligors.map((line) =>
        obligorSchema.safeParse({
          ...line,
          rating: line.rating || undefined,
          group: line.group || undefined,
        }),
      ),
    };
    const own = Object.entries(parsed).flatMap(([list, lines]) =>
      lines.flatMap(({ error }, at) =>
        (error?.issues ?? []).map(({ path, message }): LineFault => ({
          path: [list, at, String(path[0])],
          message,
        })),
      ),
    );
    const lines = {
      balances: parsed.balances.flatMap(({ data }) => data ?? []),
      obligors: parsed.obligors.flatMap(({ data }) => data ?? []),
    };
    return { lines, faults: own.length > 0 ? own : lineFaults({ base, ...lines }) };
  });

  function errorAt(...path: LineFault['path']): string | undefined {
    return tried ? outcome.faults.find((fault) => fault.path.join() === path.join())?.message : undefined;
  }

  function apply(): void {
    tried = true;
    if (outcome.faults.length > 0 || refusals.size > 0) return;
    Object.assign(poolEditor.body, plain(outcome.lines));
    onclose();
  }
</script>

<Dialog title="Balances and obligors" wide {draft} {onclose} onsubmit={apply}>
  <table class="list" aria-label="Balances">
    <thead>
      <tr>
        <th style:width="90px">Currency</th><th>Balance</th><th>Hedged</th><th>Spot, per {base}</th>
        <td>
          <Button kind="quiet" onclick={() => draft.balances.push({ hedged: 0 })}>Add a balance</Button>
        </td>
      </tr>
    </thead>
    <tbody>
      {#each draft.balances as line, at (line)}
        <tr>
          <td>
            <TextField
              label="Currency {at + 1}"
              hideLabel
              maxlength={3}
              error={errorAt('balances', at, 'currency')}
              bind:value={line.currency}
            />
          </td>
          <td>
            <NumberField
              label="Balance {at + 1}"
              hideLabel
              optional
              near={1e6}
              error={errorAt('balances', at, 'amount')}
              bind:value={line.amount}
            />
          </td>
          <td>
            <NumberField
              label="Hedged {at + 1}"
              hideLabel
              optional
              percent
              near={10}
              error={errorAt('balances', at, 'hedged')}
              bind:value={line.hedged}
            />
          </td>
          <td>
            <NumberField
              label="Spot {at + 1}"
              hideLabel
              optional
              placeholder="The last quote"
              error={errorAt('balances', at, 'spot')}
              bind:value={line.spot}
            />
          </td>
          <td>
            <Button
              kind="quiet"
              aria-label="Remove balance {at + 1}"
              disabled={draft.balances.length < 2}
              onclick={() => draft.balances.splice(at, 1)}
            >
              Remove
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <table class="list" aria-label="Obligors">
    <thead>
      <tr>
        <th>Largest obligors</th><th style:width="100px">Currency</th><th>Owed</th><th style:width="100px">
          Rating
        </th><th>Group</th>
        <td>
          <Button kind="quiet" onclick={() => draft.obligors.push({ currency: currencies[0] })}>
            Add an obligor
          </Button>
        </td>
      </tr>
    </thead>
    <tbody>
      {#each draft.obligors as line, at (line)}
        <tr>
          <td>
            <TextField
              label="Obligor {at + 1}"
              hideLabel
              error={errorAt('obligors', at, 'name')}
              bind:value={line.name}
            />
          </td>
          <td>
            <SelectField
              label="Currency of obligor {at + 1}"
              hideLabel
              placeholder={line.currency}
              choices={choicesOf(currencies)}
              error={errorAt('obligors', at, 'currency')}
              bind:value={line.currency}
            />
          </td>
          <td>
            <NumberField
              label="Owed by obligor {at + 1}"
              hideLabel
              optional
              near={1e5}
              error={errorAt('obligors', at, 'amount')}
              bind:value={line.amount}
            />
          </td>
          <td>
            <TextField
              label="Rating of obligor {at + 1}"
              hideLabel
              placeholder="Unrated"
              maxlength={20}
              bind:value={line.rating}
            />
          </td>
          <td>
            <TextField label="Group of obligor {at + 1}" hideLabel maxlength={200} bind:value={line.group} />
          </td>
          <td>
            <Button
              kind="quiet"
              aria-label="Remove obligor {at + 1}"
              onclick={() => draft.obligors.splice(at, 1)}
            >
              Remove
            </Button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted small">
    Amounts are in their own currency. To paste a long list, use Import on the Book screen.
  </p>
  {#snippet actions()}<Button type="submit" kind="primary">Apply</Button>{/snippet}
</Dialog>

<style>
  td {
    vertical-align: top;
  }
</style>
