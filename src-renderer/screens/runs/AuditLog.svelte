<script lang="ts">
  import { counted } from '#shared/document/format';
  import type { AuditEntry } from '#shared/report/audit';
  import { filterLog, type LogFilter } from '#shared/report/audit-log';
  import { ACTIONS, auditTable } from '#shared/report/run-tables';
  import { logVerdictNotes, type LogVerdict } from '#shared/signing/log-verdict';
  import { call, onMainEvent } from '../../app/bridge';
  import { announceSaved } from '../../app/files';
  import Blocks from '../../blocks/Blocks.svelte';
  import Button from '../../components/Button.svelte';
  import DateField from '../../components/DateField.svelte';
  import { choicesOf } from '../../components/field';
  import Menu from '../../components/Menu.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';

  const PAGE = 200;
  const ALL = { value: undefined, label: 'All' };
  let entries = $state.raw<AuditEntry[]>([]);
  let verdict = $state.raw<LogVerdict>();
  let most = $state(PAGE);
  const filter = $state<LogFilter>({});
  const found = $derived(filterLog(entries, filter));
  const actions = $derived(
    Object.entries(ACTIONS)
      .filter(([action]) => entries.some((entry) => entry.action === action))
      .map(([value, label]) => ({ value, label })),
  );
  const users = $derived([...new Set(entries.map(({ user }) => user))].sort());

  async function refresh(): Promise<void> {
    [entries, verdict] = await Promise.all([call('audit.list'), call('audit.verify')]);
  }

  async function save(format: 'csv' | 'json'): Promise<void> {
    announceSaved(await call('audit.export', { filter, format }));
  }

  void refresh();
  $effect(() => onMainEvent(({ type }) => type === 'workspace-changed' && void refresh()));
</script>

{#if verdict}
  <Blocks blocks={logVerdictNotes(verdict)} />
  <div class="filters">
    <TextField label="Words" maxlength={200} bind:value={filter.text} />
    <SelectField label="Action" choices={[ALL, ...actions]} bind:value={filter.action} />
    <SelectField label="User" choices={[ALL, ...choicesOf(users)]} bind:value={filter.user} />
    <DateField label="From" optional bind:value={filter.from} />
    <DateField label="To" optional bind:value={filter.to} />
    <Menu
      label="Export"
      items={[
        { label: 'These entries as CSV…', action: () => save('csv') },
        { label: 'These entries as JSON…', action: () => save('json') },
      ]}
    />
  </div>
  <Blocks
    blocks={[
      {
        ...auditTable(found.slice(0, most), verdict.olderThrough),
        title: `Audit log, newest first: ${found.length} of ${counted(entries.length, 'entry', 'entries')}`,
      },
    ]}
  />
  {#if found.length > most}<div><Button onclick={() => (most += PAGE)}>Show older entries</Button></div>{/if}
{/if}

<style>
  .filters {
    display: grid;
    grid-template-columns: 2fr repeat(4, 1fr) auto;
    gap: 12px;
    align-items: end;
  }
</style>
