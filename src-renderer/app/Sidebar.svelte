<script lang="ts">
  import Button from '../components/Button.svelte';
  import Icon from '../components/Icon.svelte';
  import { call } from './bridge';
  import { goTo } from './navigation.svelte';
  import { SCREEN_GROUPS, SCREENS } from './screens';

  const { current }: { current: string } = $props();
</script>

<nav aria-label="Screens">
  <p class="brand"><Icon path="M1 16c4 0 3-12 6-12s2 10 12 12M14 11v7" /> Tailmark</p>
  {#each SCREEN_GROUPS as group (group)}
    <p class="group">{group}</p>
    {#each SCREENS.filter((screen) => screen.group === group) as { id, title, icon } (id)}
      <button type="button" aria-current={id === current ? 'page' : undefined} onclick={() => goTo(id)}>
        <Icon path={icon} />{title}
      </button>
    {/each}
  {/each}
  <div class="foot stack">
    <Button onclick={() => goTo('data', 'import')}>Import rates</Button>
    {#await call('workspace.info') then { name }}
      <p class="muted small" title="The open workspace: {name}">{name}</p>
    {/await}
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 1px;
    padding: 14px 8px 10px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  .brand,
  button {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 4px 8px;
  }
  .brand {
    color: var(--accent);
    font-size: 1.25em;
    font-weight: 600;
  }
  .group {
    padding: 12px 8px 2px;
    color: var(--muted);
    font-size: 0.85em;
    font-weight: 500;
  }
  button {
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--line);
  }
  button[aria-current] {
    color: var(--accent);
    background: var(--surface);
    font-weight: 600;
  }
  .foot {
    gap: 6px;
    margin-top: auto;
    padding-top: 16px;
  }
  .foot p {
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
