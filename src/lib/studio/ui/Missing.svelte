<script lang="ts">
  import EmptyState from './EmptyState.svelte';
</script>

<EmptyState
  icon="magic-broom"
  title="This is not here"
  text="It was deleted or renamed, or belongs to another project. Choose something else from the list."
/>
