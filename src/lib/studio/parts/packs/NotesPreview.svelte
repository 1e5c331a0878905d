<script lang="ts">
  import type { PatchNotes } from '$lib/formats/writers/notes/document';
  import { formatNumber } from '$lib/model/wording/words';

  let { notes }: { notes: PatchNotes } = $props();
  const MOST_SHOWN = 100;
</script>

<article class="card stack" aria-label="The notes">
  <h3>{notes.title}</h3>
  {#each notes.intro as sentence (sentence)}<p class="muted">{sentence}</p>{/each}
  {#each notes.sections as { heading, items, remarks = [] }, index (index)}
    <section class="stack tight">
      <h4>{heading}</h4>
      <ul>
        {#each items.slice(0, MOST_SHOWN) as { name, lines }, index (index)}
          <li>
            <strong>{name}</strong>:
            {#if lines.length > 1}
              <ul>
                {#each lines as line, index (index)}<li>{line}</li>{/each}
              </ul>
            {:else}{lines[0]}{/if}
          </li>
        {/each}
        {#if items.length > MOST_SHOWN}<li class="muted">
            {formatNumber(items.length - MOST_SHOWN)} more in the file
          </li>{/if}
      </ul>
      {#each remarks as sentence (sentence)}<p class="muted">{sentence}</p>{/each}
    </section>
  {/each}
</article>

<style>
  article {
    overflow-wrap: anywhere;
  }

  h4 {
    margin: 0;
    border-bottom: 1px solid var(--line);
  }

  ul {
    margin: 0;
    padding-left: 18px;
    list-style: disc;
  }
</style>
