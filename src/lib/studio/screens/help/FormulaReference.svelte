<script lang="ts">
  import { article } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import Example from './Example.svelte';
  import { exampleFor, FORMULA_TOPICS, PLACE_NAMES } from './formula-topics';
  import { SampleFight } from './sample-fight';

  const studio = useStudio();
  const sample = $derived(new SampleFight(studio.world));
</script>

<div class="stack">
  <p>
    Most number boxes take a formula as well. Start typing a name to see what fits there, or press <kbd>
      Ctrl+Space
    </kbd>.
  </p>
  <p class="muted">The examples use your project’s names, with made-up numbers. Change any to try it. {sample.words}</p>
</div>
{#each Object.entries(FORMULA_TOPICS) as [title, entries] (title)}
  <section class="stack tight">
    <h2>{title}</h2>
    <dl>
      {#each entries as entry (entry.usage)}
        {@const { usage, help } = entry}
        {@const example = exampleFor(entry, sample.names)}
        <div>
          <dt><code>{usage}</code></dt>
          <dd>{help}</dd>
          {#if 'formula' in example}<dd><Example {usage} example={example.formula} {sample} /></dd>{:else}<dd
              class="muted small"
            >
              An example appears once your project has {article(example.lacks)}.
            </dd>{/if}
        </div>
      {/each}
    </dl>
  </section>
{/each}
<section class="stack tight">
  <h2>Names that depend on where the formula is</h2>
  <dl>
    {#each PLACE_NAMES as [name, meaning] (name)}
      <div>
        <dt><code>{name}</code></dt>
        <dd class="rest">{meaning}</dd>
      </div>
    {/each}
  </dl>
</section>

<style>
  dl > div {
    display: grid;
    grid-template-columns: 170px minmax(0, 2fr) minmax(0, 3fr);
    align-items: baseline;
    gap: 4px 14px;
    padding: 6px 0;
    border-top: 1px solid var(--line);
  }

  .rest {
    grid-column: 2 / -1;
  }

  code {
    font: 12px var(--font-code);
  }

  @media (max-width: 760px) {
    dl > div {
      grid-template-columns: minmax(0, 1fr);
    }

    .rest {
      grid-column: auto;
    }
  }
</style>
