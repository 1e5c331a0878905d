<script lang="ts">
  import { goto } from '$app/navigation';
  import { screenLink } from '../../state/links';
  import Segments from '../../ui/Segments.svelte';
  import FieldReference from './FieldReference.svelte';
  import FormulaReference from './FormulaReference.svelte';
  import RecipeList from './recipes/RecipeList.svelte';
  import RecipePage from './recipes/RecipePage.svelte';
  import { RECIPE_IDS } from './recipes/recipes';

  let { topic }: { topic?: string } = $props();
  const TOPICS = { recipes: 'Recipes', formulas: 'Formulas', fields: 'Fields' };
  const shown = $derived(topic === 'fields' || topic === 'formulas' ? topic : 'recipes');
  const recipe = $derived(RECIPE_IDS.find((id) => id === topic));
</script>

<svelte:head><title>Help · Spellwright</title></svelte:head>

<div class="scroll screen">
  <div class="page stack loose">
    <div class="row">
      <h1 class="grow">Help</h1>
      <Segments label="Topic" options={TOPICS} value={shown} onchange={(next) => goto(screenLink('help', next))} />
    </div>
    {#if shown === 'fields'}<FieldReference />{:else if shown === 'formulas'}<FormulaReference
      />{:else if recipe}<RecipePage id={recipe} />{:else}<RecipeList />{/if}
  </div>
</div>
