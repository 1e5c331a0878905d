<script lang="ts">
  import { groupBy } from '$lib/model/change';
  import { writtenWords, type Difference } from '$lib/model/sharing/diff';
  import { formatNumber, plural } from '$lib/model/words';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { PAGE, RECORD_KINDS } from './record-kinds';

  let { differences }: { differences: Difference[] } = $props();
  const records = $derived([...groupBy(differences, ({ section, key }) => `${section} ${key}`)]);
  let shown = $state(PAGE);
</script>

<section class="stack" aria-label="Differences">
  <h3>What will change: {plural(records.length, 'record')}</h3>
  <ul class="card">
    {#each records.slice(0, shown) as [id, list] (id)}
      {@const { name, section, path, after } = list[0]}
      <li class="record">
        <div class="row">
          <strong class="truncate">{name}</strong>
          <span class="muted small grow">{RECORD_KINDS[section]}</span>
          {#if !path.length}<span class="small {after ? 'success' : 'error'}-text">
              {after ? 'Added' : 'Removed'}
            </span>{/if}
        </div>
        {#each path.length ? list : [] as { words, before, after }, index (index)}
          <div class="field">
            <span class="muted">{words.join(' › ')}</span>
            <span>
              {#if before !== undefined}<del>{writtenWords(before)}</del>{/if}
              {#if before !== undefined && after !== undefined}<ArrowRight class="muted" aria-label="becomes" />{/if}
              {#if after !== undefined}<ins>{writtenWords(after)}</ins>{/if}
            </span>
          </div>
        {/each}
      </li>
    {/each}
  </ul>
  {#if records.length > shown}
    <button type="button" class="button start" onclick={() => (shown *= 4)}>
      Show more of {formatNumber(records.length)}
    </button>
  {/if}
</section>

<style>
  ul {
    padding: 0;
  }

  .record {
    padding: 8px 12px;
  }

  .record + .record {
    border-top: 1px solid var(--line);
  }

  .field {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 12px;
    padding-top: 4px;
    overflow-wrap: anywhere;
  }

  .field :global(svg) {
    display: inline;
    vertical-align: -3px;
  }

  del,
  ins {
    padding: 1px 5px;
    border-radius: 4px;
    box-decoration-break: clone;
  }

  del {
    background: var(--danger-soft);
  }

  ins {
    background: var(--success-soft);
    text-decoration: none;
  }
</style>
