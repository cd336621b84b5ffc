<script lang="ts">
  interface Props {
    type: 'radio' | 'checkbox';
    name: string;
    label: string;
    checked: boolean;
    disabled?: boolean;
    tabindex?: number;
    onfocus?(): void;
    onchange(): void;
  }
  const { label, ...input }: Props = $props();
</script>

<label><input {...input} />{label}</label>

<style>
  label {
    position: relative;
    display: grid;
    place-items: center;
    min-width: 28px;
    min-height: 26px;
    padding: 2px 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    color: var(--muted);
    background: var(--surface);
    text-align: center;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent);
    color: var(--accent);
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 0.5px var(--accent);
  }
  label:has(:disabled) {
    opacity: 0.55;
  }
</style>
