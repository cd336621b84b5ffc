<script lang="ts">
  import { CRITERIA_2017, criteriaSchema, withIds } from '#shared/deals/criteria';
  import { InputError } from '#shared/errors';
  import { plain } from '../../app/bridge';
  import { setup } from '../../app/pools.svelte';
  import { refusals } from '../../app/refusals.svelte';
  import { Work } from '../../app/work.svelte';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import TextField from '../../components/TextField.svelte';
  import WorkStatus from '../../components/WorkStatus.svelte';
  import { shelf } from './criteria-shelf.svelte';
  import CoverTableFields from './CoverTableFields.svelte';
  import MethodologyFields from './MethodologyFields.svelte';

  const { onclose }: { onclose(): void } = $props();
  const { name, agencies, cover } = plain(criteriaSchema.parse(setup.value.criteria));
  // An edited table is no longer the 2017 summary, so it does not keep that name.
  const draft = $state({
    name: name === CRITERIA_2017.name ? 'Team criteria' : name,
    note: '',
    agencies,
    cover,
  });
  let tab = $state('0');
  const work = new Work();
  const at = $derived(Math.min(Number(tab) || 0, draft.agencies.length - 1));
  const version = $derived(shelf.nextVersion(draft.name));

  function add(): void {
    tab = String(draft.agencies.push({ ...plain(draft.agencies[at]), id: '', name: 'In-house' }) - 1);
  }

  function remove(): void {
    draft.agencies.splice(at, 1);
    tab = '0';
  }

  async function save(): Promise<void> {
    await work.do(async () => {
      if (!draft.note.trim())
        throw new InputError('Say what has changed: it is printed with the criteria.', 'note');
      await shelf.add(plain({ ...draft, agencies: withIds(draft.agencies), version }));
      onclose();
    });
    const faulty = /^agencies\.(\d+)/.exec(work.error?.field ?? '');
    if (faulty) tab = faulty[1];
    else if (work.errorAt('cover')) tab = 'cover';
  }
</script>

<Dialog title="Edit the criteria" wide {draft} {onclose} onsubmit={save}>
  <WorkStatus {work} label="Saving" />
  <div class="columns" style:grid-template-columns="1fr 2fr auto" style:align-items="end">
    <TextField label="Name of the criteria" bind:value={draft.name} />
    <TextField label="What has changed" placeholder="Earlier versions are kept" bind:value={draft.note} />
    <Button disabled={refusals.size > 0} onclick={add}>Add a methodology</Button>
  </div>
  <Tabs
    label="Methodologies"
    tabs={[
      ...draft.agencies.map(({ name }, place) => ({ value: String(place), label: name || 'Unnamed' })),
      { value: 'cover', label: 'Cover table' },
    ]}
    bind:value={tab}
  >
    {#if tab === 'cover'}<CoverTableFields bind:cover={draft.cover} />{:else}
      {#key draft.agencies[at]}
        <MethodologyFields
          bind:agency={draft.agencies[at]}
          onremove={draft.agencies.length > 1 ? remove : undefined}
        />
      {/key}{/if}
  </Tabs>
  {#snippet actions()}<Button type="submit" kind="primary">Save as version {version}</Button>{/snippet}
</Dialog>
