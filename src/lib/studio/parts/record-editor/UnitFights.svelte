<script lang="ts">
  import { setupOf, teamsOf } from '$lib/engine/state/setup';
  import type { Entity } from '$lib/model/resolve/entity';
  import { actorsOf } from '$lib/model/scope/unit-actors';
  import { joinWords } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import { clearPlayer, listOf } from '../scenario/list-edits';
  import { joinTeam } from '../scenario/scenario-edits';

  /** What keeps a unit from fighting as its form says: it is in no fight, or its list is set aside there. */
  let { unit }: { unit: Entity } = $props();
  const studio = useStudio();
  const { world } = $derived(studio);
  const places = $derived(actorsOf(world, unit.id));
  /** With more fights than one, the Arena is the place to choose. */
  const only = $derived(world.countOf('core:Scenario') === 1 ? world.instancesOf('core:Scenario')[0] : undefined);
  const teams = $derived(only && !places.length ? teamsOf(setupOf(world, only).actors).filter(Boolean) : []);
  const played = $derived(listOf(unit).length ? places.filter(({ actor }) => actor.builtIn.text('player')) : []);

  function join(scenario: Entity, team: string) {
    if (joinTeam(studio, scenario, unit, team)) studio.announce(`${unit.name} joined ${team} in ${scenario.name}.`);
  }

  const followList = () =>
    studio.edit(`Have ${unit.name} follow its list`, (draft) => {
      for (const { scenario, index } of played) clearPlayer(draft, scenario.id, index);
    });
</script>

{#if only && teams.length}
  <div class="row wrap">
    <span class="muted">It is not in {only.name} yet.</span>
    {#each teams as team (team)}
      <button type="button" class="button small" onclick={() => join(only, team)}>Join {team}</button>
    {/each}
  </div>
{:else if played.length}
  <p class="notice">
    <span>
      In {joinWords([...new Set(played.map(({ scenario }) => scenario.name))])} it chooses its own casts, so its priority
      list is not used.
      <button type="button" class="link" onclick={followList}>Follow the list</button>
    </span>
  </p>
{/if}
