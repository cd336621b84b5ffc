<script lang="ts">
  import { tick } from 'svelte';
  import type { StudyContents } from '#shared/study/contents';
  import { carriedOver, choicesOf, outlineOf, type OutlineEntry } from '#shared/study/outline';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Icon from '../../components/Icon.svelte';
  import { isInPreset, type Preset } from '#shared/report/presets';
  import PresetField from '../../components/PresetField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { desk } from './desk.svelte';

  const { contents }: { contents: StudyContents } = $props();
  const outline = $derived(outlineOf(contents).filter(({ section }) => !section.workbookOnly));
  const stale = $derived(carriedOver(contents));
  let writing = $state<string[]>([]);
  let choosing = $state(false);
  let dragged: number | undefined;

  function keep(entries: OutlineEntry[]): void {
    if (desk.edits) desk.edits.sections = choicesOf(contents, entries);
  }

  /** A section with commentary stays, so that no words of the analyst's drop out unseen. */
  function withPreset(preset: Preset): OutlineEntry[] {
    const firsts = contents.parts.map(({ key, run }) => `${key}/${run.sections[0]?.id}`);
    return outline.map((entry) => ({
      ...entry,
      included:
        (entry.included && entry.commentary !== '') ||
        isInPreset(preset, entry.section, ['study/summary', ...firsts].includes(entry.ref)),
    }));
  }

  function change(at: number, choice: Partial<OutlineEntry>): void {
    keep(outline.with(at, { ...outline[at], ...choice }));
  }

  async function move(from: number, to: number): Promise<void> {
    if (to < 0 || to >= outline.length) return;
    const focused = document.activeElement as HTMLElement | null;
    keep(outline.toSpliced(from, 1).toSpliced(to, 0, outline[from]));
    await tick();
    focused?.focus();
  }

  async function write(ref: string, button: HTMLElement): Promise<void> {
    const row = button.closest('li');
    writing.push(ref);
    await tick();
    row?.querySelector('textarea')?.focus();
  }
</script>

<div style:max-width="560px">
  <PresetField
    matches={(preset) => withPreset(preset).every(({ included }, at) => included === outline[at].included)}
    onchoose={(preset) => keep(withPreset(preset))}
  />
</div>
<p class="muted">
  Drag the sections or use the arrows to order them. The departures from the defaults and the provenance are
  always printed.
</p>
<Checkbox label="Choose single sections" bind:checked={choosing} />
<ol class="card">
  {#each outline as { ref, section, origin, included, commentary }, at (ref)}
    {@const commented = commentary !== '' || writing.includes(ref)}
    <li
      hidden={!included && !choosing}
      ondragover={(event) => event.preventDefault()}
      ondrop={() => dragged !== undefined && move(dragged, at)}
    >
      <div
        class="line"
        role="group"
        aria-label={section.title}
        draggable="true"
        ondragstart={() => (dragged = at)}
        ondragend={() => (dragged = undefined)}
      >
        <div class="name" class:muted={!included}>
          {#if choosing}<Checkbox
              label={section.title}
              bind:checked={() => included, (ticked) => change(at, { included: Boolean(ticked) })}
            />{:else}{section.title}{/if}
        </div>
        <span class="muted small">{origin}</span>
        <span class:unseen={commented || !included}>
          <Button kind="quiet" onclick={({ currentTarget }) => write(ref, currentTarget)}>
            Add commentary
          </Button>
        </span>
        <Button
          kind="quiet"
          aria-label="Move up"
          onclick={() =>
            move(
              at,
              outline.findLastIndex((entry, other) => other < at && (entry.included || choosing)),
            )}
        >
          <Icon path="M10 15V5M6 9l4-4 4 4" />
        </Button>
        <Button
          kind="quiet"
          aria-label="Move down"
          onclick={() =>
            move(
              at,
              outline.findIndex((entry, other) => other > at && (entry.included || choosing)),
            )}
        >
          <Icon path="M10 5v10M6 11l4 4 4-4" />
        </Button>
      </div>
      {#if commented && included}
        <div class="commentary" onfocusin={() => writing.includes(ref) || writing.push(ref)}>
          <TextField
            label="Commentary on {section.title}"
            hideLabel
            rows={3}
            maxlength={20_000}
            hint={stale.some((entry) => entry.ref === ref)
              ? 'Carried over from the last issue: check that it still holds.'
              : undefined}
            bind:value={() => commentary, (typed) => change(at, { commentary: typed ?? '' })}
          />
        </div>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding-block: 6px;
    list-style: none;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 0;
    cursor: grab;
  }
  .name {
    flex: 1;
  }
  .unseen {
    visibility: hidden;
  }
  .commentary {
    padding: 0 0 8px 20px;
  }
</style>
