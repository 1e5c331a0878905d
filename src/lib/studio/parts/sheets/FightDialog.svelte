<script lang="ts">
  import { goto } from '$app/navigation';
  import { untrack } from 'svelte';
  import { fightAssumptions, fightWarnings, idleColumns } from '$lib/formats/sheets/fight-assumptions';
  import { addFirstFight, teamsIn, type FirstFight } from '$lib/formats/sheets/first-fight';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import Segments from '../../ui/Segments.svelte';
  import Severity from '../../ui/Severity.svelte';
  import { someOf } from '../../ui/some-of';

  let { offer, close }: DialogProps & { offer: FirstFight } = $props();
  const studio = useStudio();
  let fight = $state.raw(untrack(() => offer));
  const hasSides = $derived(fight.sides.length > 1);
  const assumptions = $derived(fightAssumptions(studio.world, fight));
  const warnings = $derived(fightWarnings(studio.world, fight));
  const idle = $derived(idleColumns(studio.world, fight));

  async function run() {
    const study = hasSides ? 'lab' : 'matchups';
    const id = studio.edit('Set up a fight', (draft) => addFirstFight(draft, fight, assumptions.join('\n')));
    close();
    if (id) await goto(screenLink(study, id));
  }
</script>

<Dialog title="Try a fight?" width={600} {close} action={{ label: hasSides ? 'Run the fight' : 'Run Matchups', run }}>
  <div class="sides">
    {#each hasSides ? teamsIn(fight) : fight.sides as { name, units } (name)}
      <section aria-label={name}>
        <strong>{name}</strong>
        <p>
          {someOf(
            units.map((unit) => unit.name),
            12
          )}
        </p>
      </section>
    {/each}
  </div>
  <div class="row">
    <Labelled label="Played">
      <Segments
        label="Played"
        options={{ time: 'In real time', rounds: 'In rounds' }}
        value={fight.inRounds ? 'rounds' : 'time'}
        onchange={(played) => (fight = { ...fight, inRounds: played === 'rounds' })}
      />
    </Labelled>
  </div>
  {#each warnings as warning (warning)}
    <p class="notice warning"><Severity severity="warning" />{warning}</p>
  {/each}
  <section>
    <strong>What is assumed</strong>
    <ul>
      {#each assumptions as assumption (assumption)}<li>{assumption}</li>{/each}
    </ul>
  </section>
  {#if idle.length}
    <section>
      <strong>Columns that do nothing yet</strong>
      <p>{someOf(idle)}.</p>
      <p class="muted">A stat counts once a spell reads it, as in “caster.attack - target.defence”.</p>
    </section>
  {/if}
  <p class="muted">This adds a scenario, which you can change in the Arena. The import is already done.</p>
</Dialog>

<style>
  .sides {
    display: flex;
    gap: 10px;
  }

  .sides section {
    flex: 1;
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  ul {
    margin: 2px 0 0;
    padding-left: 18px;
    list-style: disc;
  }
</style>
