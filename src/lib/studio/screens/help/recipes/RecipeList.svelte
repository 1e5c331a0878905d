<script lang="ts">
  import SearchBox from '../../../ui/SearchBox.svelte';
  import RecipeCards from './RecipeCards.svelte';
  import { findRecipes } from './recipes';

  let search = $state('');
  const found = $derived(findRecipes(search));
</script>

<div class="stack">
  <p class="muted">How to build a common mechanic. Each recipe can add a working example to your project.</p>
  <div class="row"><SearchBox label="Find a recipe" bind:value={search} /></div>
</div>
{#if found.length}
  <RecipeCards ids={found} />
{:else}
  <p class="muted">No recipe is about “{search}”. Fields, above, explains everything that a form can set.</p>
{/if}
