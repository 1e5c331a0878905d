<script lang="ts">
  import type { Snippet } from 'svelte';
  import Glyph from './Glyph.svelte';

  let { icon, title, text, children }: { icon: string; title: string; text: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <span class="badge"><Glyph {icon} size={30} /></span>
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {#if children}<span class="row wrap">{@render children()}</span>{/if}
</div>

<style>
  div {
    align-items: center;
    max-width: 400px;
    margin: 0 auto;
    padding: 14vh 20px 40px;
    text-align: center;
  }

  .badge {
    display: grid;
    place-items: center;
    width: 56px;
    height: 56px;
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
  }

  .row {
    justify-content: center;
    margin-top: 6px;
  }
</style>
