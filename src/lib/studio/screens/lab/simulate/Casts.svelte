<script lang="ts">
  import { landedBy } from '$lib/lab/content/landed-spells';
  import { useStudio } from '../../../state/studio.svelte';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import Severity from '../../../ui/Severity.svelte';
  import Panel from '../common/Panel.svelte';
  import Bars from './Bars.svelte';
  import type { Finding } from './findings';

  let { casts }: { casts: (Finding & { spell: string; actor: { name: string } })[] } = $props();
  const studio = useStudio();
  const cast = $derived(casts.filter(({ mean }) => mean > 0).sort((a, b) => b.mean - a.mean));
  const unused = $derived(
    casts.filter(({ mean, actor, spell }) => {
      if (mean) return false;
      const used = cast.flatMap((each) => (each.actor === actor ? each.spell : []));
      return !landedBy(studio.world, used).has(spell);
    })
  );
  const idlers = $derived([...new Set(unused.map(({ actor }) => actor))]);
</script>

<Panel title="Casts" help="How often each spell is started in an average run.">
  <Bars findings={cast} none="No one casts anything." />
  {#each idlers as idler (idler)}
    <p class="row">
      <Severity severity="warning" />
      <span>
        {idler.name} never cast
        {#each unused.filter(({ actor }) => actor === idler) as { spell }, index (spell)}{index ? ', ' : ''}<RecordLink
            id={spell}
          />{/each}.
      </span>
    </p>
  {/each}
</Panel>
