<script lang="ts">
  import { classLook } from '../../parts/records/looks';
  import { useStudio } from '../../state/studio.svelte';
  import Glyph from '../../ui/Glyph.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import { builtInFields } from './built-in-fields';
  import RecipeCards from './recipes/RecipeCards.svelte';
  import { findRecipes } from './recipes/recipes';

  const studio = useStudio();
  let search = $state('');
  const found = $derived(builtInFields(studio.world.schema, search));
  const recipes = $derived(search.trim().length > 2 ? findRecipes(search) : []);
</script>

<div class="stack">
  <p class="muted">
    What each built-in field means. In a form, the line for the field that you are on shows at the foot of the window.
  </p>
  <div class="row"><SearchBox label="Find a field" bind:value={search} /></div>
</div>
{#if recipes.length}<RecipeCards ids={recipes} />{/if}
{#each found as { cls, description, fields } (cls.id)}
  <section class="stack tight" aria-label={cls.name}>
    <h2 class="row"><Glyph {...classLook(cls)} />{cls.name}</h2>
    <p class="muted">{description}</p>
    <dl>
      {#each fields as field (field.id)}
        <div>
          <dt>{field.name}</dt>
          <dd>{field.description}</dd>
        </div>
      {/each}
    </dl>
  </section>
{:else}
  <p class="muted">No built-in field mentions “{search}”.</p>
{/each}

<style>
  p {
    overflow-wrap: anywhere;
  }

  dl > div {
    display: grid;
    grid-template-columns: min(190px, 35%) minmax(0, 1fr);
    gap: 12px;
    padding: 5px 0;
    border-top: 1px solid var(--line);
  }

  dt {
    font-weight: 550;
  }
</style>
