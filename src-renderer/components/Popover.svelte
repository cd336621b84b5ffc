<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Gets the attributes to spread on the button that opens it. */
    trigger: Snippet<[{ popovertarget: string; style: string }]>;
    children: Snippet;
    /** Closes on any click inside, as a menu does. */
    menu?: boolean;
  }
  const { trigger, children, menu = false }: Props = $props();
  const id = $props.id();

  function closeOnClick(panel: HTMLElement): void {
    if (menu) panel.addEventListener('click', () => panel.hidePopover());
  }
</script>

{@render trigger({ popovertarget: id, style: `anchor-name: --${id}` })}
<span {id} popover class:menu style:position-anchor="--{id}" {@attach closeOnClick}>
  {@render children()}
</span>

<style>
  [popover] {
    inset: auto;
    position-area: bottom span-right;
    position-try-fallbacks:
      flip-inline,
      flip-block,
      flip-inline flip-block;
    width: max-content;
    max-width: 380px;
    margin: 4px 0;
    padding: 10px 12px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    color: var(--ink);
    background: var(--surface);
    box-shadow: 0 4px 16px #0003;
    font-size: 1rem;
    font-weight: 400;
    text-align: left;
    white-space: pre-line;
  }
  .menu {
    position-area: bottom span-left;
    padding: 4px;
    white-space: normal;
  }
</style>
