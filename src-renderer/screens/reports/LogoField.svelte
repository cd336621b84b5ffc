<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';

  // Sharp in print at the size that the cover gives it, and small enough to keep with every issue.
  const MOST = { width: 840, height: 300 };

  let { value = $bindable() }: { value: string | null } = $props();
  let input: HTMLInputElement;
  let error = $state('');

  async function take(): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const picture = await createImageBitmap(file).catch(() => null);
    input.value = '';
    error = picture ? '' : `${file.name} is not a PNG or JPEG picture.`;
    if (!picture) return;
    const scale = Math.min(1, MOST.width / picture.width, MOST.height / picture.height);
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
    canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
    value = canvas.toDataURL('image/png');
  }
</script>

<Field label="Logo" group {error}>
  <input bind:this={input} type="file" accept="image/png,image/jpeg" hidden onchange={take} />
  <div class="row">
    {#if value}<img src={value} alt="The logo" />{/if}
    <Button onclick={() => input.click()}>{value ? 'Change…' : 'Choose a picture…'}</Button>
    {#if value}<Button kind="quiet" onclick={() => (value = null)}>Remove</Button>{/if}
  </div>
</Field>

<style>
  img {
    max-width: 80px;
    max-height: 30px;
    background: white;
  }
</style>
