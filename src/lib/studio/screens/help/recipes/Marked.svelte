<script lang="ts">
  let { text }: { text: string } = $props();
</script>

{#each text.split(/(`.+?`|\*.+?\*)/) as piece, index (index)}
  {#if piece.startsWith('`')}<code>{piece.slice(1, -1)}</code>{:else if piece.startsWith('*')}<strong>
      {piece.slice(1, -1)}
    </strong>{:else}{piece}{/if}
{/each}

<style>
  code {
    padding: 1px 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    font: 12px var(--font-code);
    white-space: nowrap;
  }
</style>
