<script lang="ts">
  import { untrack } from 'svelte';
  import { setupOf } from '$lib/engine/state/setup';
  import { buildText, findBuilds, type Builds } from '$lib/lab/builds/builds';
  import {
    BUILD_LIMITS,
    candidatesOf,
    neverChosen,
    seatsOf,
    spaceOf,
    wearableBy,
    whyNoBuilds
  } from '$lib/lab/builds/choices';
  import { BUILD_NOUNS, ownBuild, type BuildKind } from '$lib/lab/builds/subject';
  import type { Cursor } from '$lib/model/editing/cursor';
  import type { Entity } from '$lib/model/resolve/entity';
  import { article, joinWords, plural } from '$lib/model/wording/words';
  import { bareId } from '$lib/model/data/ids';
  import { lookOfId } from '../../../parts/records/looks';
  import { enumChoices, recordChoice, recordChoices } from '../../../parts/records/record-choices';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import { plainChoices } from '../../../ui/choices';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Select from '../../../ui/Select.svelte';
  import Severity from '../../../ui/Severity.svelte';
  import { whole } from '../common/figures';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import { buildRows } from './build-rows';
  import BuildResults from './BuildResults.svelte';
  import { BuildChoices, type FoundBuilds } from './choices.svelte';
  import RecordPills from './RecordPills.svelte';

  const KINDS: Record<BuildKind, string> = { spells: 'Spells', equipment: 'Equipment', deck: 'Deck' };
  const BY_PREFERENCE: BuildKind[] = ['deck', 'spells', 'equipment'];

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const { world } = $derived(studio);
  const scenario = untrack(() => cursor.subject.id);
  const [chosen, job] = retained(
    studio,
    `builds ${scenario}`,
    () => [new BuildChoices(), new Job<FoundBuilds>(studio)] as const
  );

  const actors = $derived(
    setupOf(world, cursor.entity).actors.flatMap(({ id, name, unit: unitId }) => {
      const unit = world.instanceOf('core:Unit', unitId);
      return unit ? { id, name, unit } : [];
    })
  );
  const kindFor = (unit: Entity<'core:Unit'>) =>
    BY_PREFERENCE.find((each) => candidatesOf(world, each, unit).length > 1);
  const actor = $derived(
    actors.find(({ id }) => id === chosen.actor) ?? actors.find(({ unit }) => kindFor(unit)) ?? actors.at(0)
  );
  const kind = $derived(chosen.kind ?? (actor && kindFor(actor.unit)) ?? 'spells');
  const noun = $derived(BUILD_NOUNS[kind]);
  const candidates = $derived(
    (chosen.candidates ?? (actor ? candidatesOf(world, kind, actor.unit) : [])).filter((id) => world.instance(id))
  );
  const others = $derived(seatsOf(world, actor?.unit.id, chosen.others));
  const seats = $derived(actor ? [{ scenario, actor: actor.id }, ...others] : []);
  const unnamed = $derived(neverChosen(world, { kind, seats }, candidates));
  const playedBy = $derived(
    chosen.player ?? (unnamed.length && unnamed.length === candidates.length ? 'greedy' : 'written')
  );
  const space = $derived(
    actor && spaceOf(world, kind, actor.unit, { candidates, size: chosen.size, copies: chosen.copies })
  );
  const refusal = $derived(
    actor && space ? whyNoBuilds(kind, actor.unit, space) : `${cursor.entity.name} has no combatants.`
  );

  const plan = $derived.by((): Plan<FoundBuilds> | undefined => {
    if (!actor || !space || refusal) return undefined;
    const { seed, runs } = chosen;
    const subject = { kind, seats, player: playedBy === 'written' ? undefined : playedBy };
    const [allowed, ids, own, unit] = [space, candidates, ownBuild(kind, actor.unit), actor.unit.id];
    const label = (builds: Builds) => ({ ...builds, subject, unit, runs });
    return {
      seed,
      choices: [subject, allowed.options, allowed.size, seed, runs],
      content: (api) => api.buildContent(subject, ids),
      work: async (workers, _, progress) =>
        label(
          await findBuilds(workers, subject, allowed, own, { seed, runs }, (partial, done) =>
            progress(label(partial), done)
          )
        )
    };
  });

  function rerun(change: () => void) {
    change();
    if (plan) void job.start(plan);
  }

  const moreCandidates = () =>
    kind === 'equipment' && actor
      ? wearableBy(world, actor.unit).map((item) => recordChoice(world, item))
      : recordChoices(world, 'core:Spell');
  const moreScenarios = () =>
    recordChoices(world, 'core:Scenario', (id) => id !== scenario && seatsOf(world, actor?.unit.id, [id]).length > 0);
  const summary = ({ tried, searched, fights }: FoundBuilds) =>
    `${searched ? 'a search' : plural(tried, 'build')} in ${plural(fights, 'fight')}`;
  const figures = ({ ranking, own, unit }: FoundBuilds) =>
    [
      ...ranking.slice(0, 1).map(({ wins }) => ({ id: 'best', name: 'its best build', wins })),
      ...(own ? [{ id: 'own', name: 'its own build', wins: own.wins }] : []),
      ...ranking.map(({ build, wins }) => ({ id: build.toSorted().join(), name: buildText(world, build), wins }))
    ].map(({ id, name, wins }) => ({
      id: `${unit} ${id}`,
      name: `Win rate of ${world.nameOf(unit)} with ${name}`,
      estimate: wins,
      isShare: true
    }));
</script>

<RunBar {job} {plan} {summary} csv={{ name: `${bareId(scenario)}-builds`, rows: (found) => buildRows(world, found) }}>
  <Labelled label="Scenario"><ScenarioPicker screen="builds" id={scenario} /></Labelled>
  <Labelled label="For">
    <Select
      label="For"
      choices={actors.map(({ id, name, unit }) => ({ value: id, label: name, ...lookOfId(world, unit.id) }))}
      value={actor?.id}
      onchange={(id) => rerun(() => chosen.turnTo(id))}
    />
  </Labelled>
  <Labelled label="The best">
    <Select
      label="The best"
      choices={plainChoices(KINDS)}
      value={kind}
      onchange={(picked) => rerun(() => chosen.turnTo(chosen.actor, picked))}
    />
  </Labelled>
  {@const sizeLabel = kind === 'equipment' ? 'Items at most' : `How many ${noun}s`}
  <Labelled label={sizeLabel}>
    <NumberInput
      label={sizeLabel}
      value={space?.size}
      onchange={(value) => (chosen.size = value === undefined ? value : whole(value, 1, BUILD_LIMITS.size))}
    />
  </Labelled>
  {#if kind === 'deck'}
    <Labelled label="Copies at most">
      <NumberInput
        label="Copies at most"
        value={space?.options.at(0)?.copies}
        onchange={(value) => (chosen.copies = value === undefined ? value : whole(value, 1, BUILD_LIMITS.size))}
      />
    </Labelled>
  {/if}
  <Labelled label="Played by">
    <Select
      label="Played by"
      choices={[{ value: 'written', label: 'As in the scenario' }, ...enumChoices(world, 'core:Player')]}
      value={playedBy}
      onchange={(player) => (chosen.player = player)}
    />
  </Labelled>
  <RunsChoice label="Runs for the best" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
{#if actor}
  <RecordPills
    label="Choose from"
    adds="Add {article(noun)}"
    ids={candidates}
    choices={moreCandidates}
    onchange={(ids) => (chosen.candidates = ids)}
  />
  {#if moreScenarios().length}
    <RecordPills
      label="Also fight in"
      adds="Add a scenario"
      ids={others.map((seat) => seat.scenario)}
      choices={moreScenarios}
      onchange={(ids) => (chosen.others = ids)}
    />
  {/if}
{/if}
{#if refusal}
  <p class="notice">{refusal}</p>
{:else if playedBy === 'written' && unnamed.length}
  <p class="notice warning">
    <Severity severity="warning" />
    <span>
      {actor?.name} never casts {joinWords(
        unnamed.map((id) => world.nameOf(id)),
        'or'
      )}, which its priority list does not name.
      <button type="button" class="link" onclick={() => rerun(() => (chosen.player = 'greedy'))}>
        Let a greedy player choose
      </button>
    </span>
  </p>
{/if}
<BaselineChanges key="builds {scenario}" {job} {figures} />
{#if job.result}<BuildResults found={job.result} seed={job.from?.seed} />{/if}
