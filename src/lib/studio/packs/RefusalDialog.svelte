<script lang="ts">
  import type { DialogProps } from '../state/dialogs.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Severity from '../ui/Severity.svelte';

  let { file, cause, close }: DialogProps & { file: string; cause: string } = $props();
</script>

<Dialog title="{file} cannot be imported" {close}>
  <p class="notice error" role="alert"><Severity severity="error" />{cause}</p>
  <p class="muted">Nothing in your project has changed.</p>
</Dialog>
