<script lang="ts">
  import { screenLink } from '../../../state/links';
  import Glyph from '../../../ui/Glyph.svelte';
  import { RECIPES, type RecipeId } from './recipes';

  let { ids }: { ids: RecipeId[] } = $props();
</script>

<ul aria-label="Recipes">
  {#each ids as id (id)}
    {@const { title, icon, summary } = RECIPES[id]}
    <li>
      <a class="card row" href={screenLink('help', id)}>
        <Glyph {icon} size={32} />
        <span class="stack tight grow"><strong>{title}</strong><span class="muted">{summary}</span></span>
      </a>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
    gap: 10px;
  }

  a {
    align-items: start;
    gap: 12px;
    height: 100%;
    color: var(--ink);
    text-decoration: none;
  }

  a:hover {
    border-color: var(--line-strong);
  }
</style>
