<script lang="ts">
  import { goto } from '$app/navigation';
  import { Refusal, tryOut } from '$lib/model/editing/draft';
  import { joinWords } from '$lib/model/wording/words';
  import { linkTo, screenLink } from '../../../state/links';
  import { useStudio } from '../../../state/studio.svelte';
  import Glyph from '../../../ui/Glyph.svelte';
  import { addExample } from './examples';
  import Marked from './Marked.svelte';
  import { RECIPES, type RecipeId } from './recipes';

  let { id }: { id: RecipeId } = $props();
  const studio = useStudio();
  const recipe = $derived(RECIPES[id]);
  const plan = $derived(tryOut(studio.world, (draft) => addExample(draft, id)));

  async function add() {
    const example = studio.edit(`Add the example of ${recipe.title.toLowerCase()}`, (draft) => addExample(draft, id));
    if (!example) return;
    studio.announce(
      `Added the example. To see how it is built, click ${studio.world.nameOf(example.spell)} in the log.`
    );
    // A spell’s own preview shows too little: its caster is unhurt and has no points, and its target has no armour.
    await goto(screenLink('arena', example.fight));
  }
</script>

<section class="stack loose" aria-label={recipe.title}>
  <div class="stack">
    <a class="link start" href={screenLink('help', 'recipes')}>All recipes</a>
    <h2 class="row"><Glyph icon={recipe.icon} size={24} />{recipe.title}</h2>
    <p class="muted">{recipe.summary}</p>
  </div>
  <ol>
    {#each recipe.steps as text (text)}<li><Marked {text} /></li>{/each}
  </ol>
  <div class="card stack">
    <h3>The example</h3>
    <p>{recipe.outcome}</p>
    {#if plan instanceof Refusal}
      <p class="error-text">{plan.message}</p>
    {:else if plan.added.length}
      <p class="muted">It adds {joinWords(plan.added)}. Nothing of yours is changed.</p>
      <button type="button" class="button primary start" onclick={add}>Add the example</button>
    {:else}
      <p class="muted">It is in your project.</p>
      <div class="row wrap">
        <a class="button" href={linkTo(plan.spell)}>Open {studio.world.nameOf(plan.spell)}</a>
        <a class="button" href={screenLink('arena', plan.fight)}>Watch the fight</a>
      </div>
    {/if}
  </div>
  <div class="stack">
    <h3>Variations</h3>
    <ul>
      {#each recipe.variations as text (text)}<li><Marked {text} /></li>{/each}
    </ul>
  </div>
</section>

<style>
  section {
    max-width: 680px;
  }

  ol,
  ul {
    padding-left: 22px;
    list-style: revert;
    line-height: 1.6;
  }

  li + li {
    margin-top: 6px;
  }
</style>
