<script lang="ts">
  import { setupOf, teamsOf } from '$lib/engine/state/setup';
  import { compareNames } from '$lib/model/data/ids';
  import type { Entity } from '$lib/model/resolve/entity';
  import { actorsOf } from '$lib/model/scope/unit-actors';
  import { joinWords } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import Menu from '../../ui/Menu.svelte';
  import type { MenuEntry } from '../../ui/menu';
  import { clearPlayer, listOf } from '../scenario/list-edits';
  import { joinTeam } from '../scenario/scenario-edits';

  /** What keeps a unit from fighting as its form says: it is in no fight, or its list is set aside there. */
  let { unit }: { unit: Entity } = $props();
  const studio = useStudio();
  /** With more fights than this, the Arena is the place to choose. */
  const MOST_LISTED = 20;
  const { world } = $derived(studio);
  const places = $derived(actorsOf(world, unit.id));
  const count = $derived(places.length ? 0 : world.countOf('core:Scenario'));
  const only = $derived(count === 1 ? world.instancesOf('core:Scenario')[0] : undefined);
  const teamsIn = (scenario: Entity) => teamsOf(setupOf(world, scenario).actors).filter(Boolean);
  const teams = $derived(only ? teamsIn(only) : []);
  const played = $derived(listOf(unit).length ? places.filter(({ actor }) => actor.builtIn.text('player')) : []);

  function join(scenario: Entity, team: string) {
    if (joinTeam(studio, scenario, unit, team)) studio.announce(`${unit.name} joined ${team} in ${scenario.name}.`);
  }

  const fights = (): MenuEntry[] =>
    world
      .instancesOf('core:Scenario')
      .toSorted((a, b) => compareNames(a.name, b.name))
      .flatMap((scenario) =>
        teamsIn(scenario).flatMap((team, at) => [
          at === 0 && { heading: scenario.name },
          { label: `Join ${team}`, run: () => join(scenario, team) }
        ])
      );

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
{:else if count > 1 && count <= MOST_LISTED}
  <div class="row wrap">
    <span class="muted">It is in no fight yet.</span>
    <Menu label="Join a fight" class="button small" entries={fights}>Join a fight</Menu>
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
