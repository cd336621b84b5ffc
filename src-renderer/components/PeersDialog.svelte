<script lang="ts">
  import { untrack } from 'svelte';
  import { capitalised } from '#shared/document/format';
  import { currencyField } from '#shared/fields';
  import { groupOf, membersOf, PEER_GROUPS, type GroupEdits } from '#shared/peers/groups';
  import { datasets } from '../app/datasets.svelte';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import { choicesOf } from './field';
  import SelectField from './SelectField.svelte';
  import TextField from './TextField.svelte';

  interface Peers {
    groups?: GroupEdits;
    /** A dataset's name. */
    panel?: string;
  }
  const {
    peers,
    onkeep,
    onclose,
  }: { peers: Peers; /** False leaves it open. */ onkeep(peers: Peers): unknown; onclose(): void } = $props();

  const TARGETS = [...PEER_GROUPS, 'none'] as const;
  const edits = $state(untrack(() => ({ ...peers.groups })));
  let panel = $state(untrack(() => peers.panel));
  let typed = $state('');
  let target = $state<(typeof TARGETS)[number]>('emerging');
  let error = $state<string>();

  const nameOf = (group: string): string => (group === 'none' ? 'No group' : capitalised(group));

  function move(): void {
    const parsed = currencyField.safeParse(typed);
    error = parsed.error?.issues[0].message;
    if (!parsed.success) return;
    if (target === (groupOf(parsed.data) ?? 'none')) delete edits[parsed.data];
    else edits[parsed.data] = target;
    typed = '';
  }

  async function keep(): Promise<void> {
    // A code that is still in its field was meant to be moved.
    if (typed.trim()) move();
    if (typed.trim()) return;
    const groups = Object.keys(edits).length > 0 ? { ...edits } : undefined;
    if ((await onkeep({ groups, panel })) !== false) onclose();
  }
</script>

<Dialog title="Peers" wide draft={[edits, panel, typed]} {onclose} onsubmit={keep}>
  <p class="muted">
    Peers and Credibility pool the losses of a currency’s group. The default groups are model-labelled, with
    hindsight. A currency in no group is in no pool, and takes the emerging group’s factors.
  </p>
  {#each PEER_GROUPS as group (group)}
    <p class="small">
      <strong>{nameOf(group)}.</strong>
      {membersOf(group, edits).join(', ') || 'No member.'}
    </p>
  {/each}
  <div class="columns" style:grid-template-columns="1fr 1fr auto" style:align-items="start">
    <TextField label="Currency" placeholder="Such as NGN" maxlength={3} {error} bind:value={typed} />
    <SelectField
      label="Its group"
      choices={TARGETS.map((value) => ({ value, label: nameOf(value) }))}
      bind:value={target}
    />
    <div class="move"><Button onclick={move}>Move</Button></div>
  </div>
  {#each Object.entries(edits) as [code, group] (code)}
    <div class="row">
      <span>{code}: {nameOf(group)}, in place of {nameOf(groupOf(code) ?? 'none')}</span>
      <Button kind="quiet" aria-label="Put {code} back" onclick={() => delete edits[code]}>Put back</Button>
    </div>
  {/each}
  <SelectField
    label="Panel"
    hint="A dataset of your own needs many currencies, the base among them. Each month’s last quote is used."
    placeholder="{panel} (no longer in the workspace)"
    choices={[
      { value: undefined, label: 'The bundled month-end rates of the IMF, to October 2024' },
      ...choicesOf(datasets.all.map(({ name }) => name)),
    ]}
    bind:value={panel}
  />
  {#snippet actions()}<Button type="submit" kind="primary">Keep</Button>{/snippet}
</Dialog>

<style>
  .move {
    /* Level with the fields, below their labels. */
    margin-top: 1.65em;
  }
</style>
