<script lang="ts">
  import { PAPERS } from '#shared/report/report-document';
  import type { StudyContents } from '#shared/study/contents';
  import { canRoll, pinnedKeys } from '#shared/study/pins';
  import { call } from '../../app/bridge';
  import { askText, confirm } from '../../app/questions.svelte';
  import { homeOf, openAtHome } from '../../app/run-home';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import { choicesOf } from '../../components/field';
  import Field from '../../components/Field.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { desk } from './desk.svelte';
  import LogoField from './LogoField.svelte';

  const { contents }: { contents: StudyContents } = $props();
  const { name } = $derived(contents.study);
  const pinned = $derived(pinnedKeys(contents.parts));

  function pin(key: string, pinned: boolean): unknown {
    return desk.act((id) => call('studies.pin', { id, key, pinned }));
  }

  async function rename(): Promise<void> {
    const typed = await askText(
      {
        title: 'Rename the study',
        text: 'A scheduled command must be given the new name too.',
        action: 'Rename',
      },
      'Name',
      name,
    );
    if (typed) await desk.act((id) => call('studies.edit', { id, name: typed }));
  }

  async function remove(): Promise<void> {
    const text = 'Its commentary and overrides are deleted. Its runs and issued reports are kept.';
    if (await confirm({ title: `Delete “${name}”?`, text, action: 'Delete', danger: true }))
      await desk.act((id) => call('documents.delete', { id }));
  }

  async function removePart({ key, run }: StudyContents['parts'][number]): Promise<void> {
    const text = `The run stays on the Runs screen.${run.kind === 'stress' ? ' Overrides of its factors lapse.' : ''}`;
    if (await confirm({ title: `Take run ${run.id} out of the study?`, text, action: 'Take out' })) {
      await desk.act((id, control) => call('studies.removePart', { id, key }, control));
    }
  }
</script>

<div>
  <SelectField
    label="Study"
    choices={(desk.studies ?? []).map(({ id, name }) => ({ value: id, label: name }))}
    bind:value={() => desk.open?.id, (id) => void desk.refresh(id)}
  />
  <div class="links">
    <Button kind="quiet" onclick={rename}>Rename…</Button><Button kind="quiet" onclick={remove}>
      Delete…
    </Button>
  </div>
</div>

<Field label="Runs in the report" group hint="To add one, choose “Add to study” on its screen.">
  {#each contents.parts as part (part.key)}
    {@const { run } = part}
    <div class="part">
      <p><strong>{run.label}</strong>, run {run.id}</p>
      <p class="muted small">{run.description}</p>
      {#if canRoll(run)}
        <Checkbox
          label="Pinned: do not roll forward"
          bind:checked={() => pinned.includes(part.key), (ticked) => void pin(part.key, Boolean(ticked))}
        />
      {/if}
      <div class="links">
        {#if homeOf(run)}<Button kind="quiet" aria-label="Open run {run.id}" onclick={() => openAtHome(run)}>
            Open
          </Button>{/if}
        <Button kind="quiet" aria-label="Take out run {run.id}" onclick={() => removePart(part)}>
          Take out
        </Button>
      </div>
    </div>
  {/each}
</Field>

{#if desk.edits}
  <h2>Cover</h2>
  <TextField label="Title" placeholder={name} maxlength={160} bind:value={desk.edits.layout.title} />
  <TextField
    label="Period"
    placeholder="Such as Q3 2025"
    maxlength={80}
    bind:value={desk.edits.layout.period}
  />
  <TextField label="Organisation" maxlength={160} bind:value={desk.edits.layout.organisation} />
  <TextField
    label="Confidentiality mark"
    placeholder="Printed on every page"
    maxlength={60}
    bind:value={desk.edits.layout.confidentiality}
  />
  <Segmented label="Paper" choices={choicesOf(PAPERS)} bind:value={desk.edits.layout.paper} />
  <LogoField bind:value={desk.edits.layout.logo} />
{/if}

<style>
  .links {
    margin: 2px -7px 0;
  }
  .part {
    padding: 6px 10px 3px;
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
  h2 {
    padding-top: 10px;
    border-top: 1px solid var(--line);
    font-size: 1em;
  }
</style>
