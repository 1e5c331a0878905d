<script lang="ts" module>
  /** Whom the designer last chose to try spells against, kept from record to record. */
  let against = $state<string>();
</script>

<script lang="ts">
  import type { Preview } from '$lib/lab/preview/preview';
  import { useStudio } from '../../state/studio.svelte';
  import { WorkerQuery } from '../../state/worker-query.svelte';
  import Fold from '../../ui/Fold.svelte';
  import Picker from '../../ui/Picker.svelte';
  import LanguagePicker from '../languages/LanguagePicker.svelte';
  import Blocked from '../playback/Blocked.svelte';
  import Log from '../playback/Log.svelte';
  import { paced } from '../playback/pacing';
  import { Playhead } from '../playback/playhead.svelte';
  import { lookOfId } from '../records/looks';
  import { chosenRecord, recordChoices } from '../records/record-choices';
  import RecordLink from '../records/RecordLink.svelte';
  import Outcome from './Outcome.svelte';
  import { provideTranslatedNames, withTranslatedUnits } from './in-language';
  import Player from './Player.svelte';
  import type { Subject } from './subject';
  import WhatIf from './WhatIf.svelte';

  /** `borrowed` is set when the spell is not the record being edited, but one that shows it at work. */
  let { subject, borrowed }: { subject: Subject; borrowed: boolean } = $props();
  const studio = useStudio();
  provideTranslatedNames(studio);
  let chosen = $state.raw<Subject>({});
  let assume = $state.raw<Record<string, number>>({});
  let run = $state(0);
  const singleCast = $derived({ ...subject, against: studio.world.instance(against)?.id, ...chosen, assume });

  const playhead: Playhead = new Playhead(() => trace);
  const query = new WorkerQuery<Preview>(
    studio,
    () => {
      const question = [singleCast, run] as const;
      return (api) => api.preview(...question);
    },
    () => playhead.replay()
  );
  const named = $derived(query.result && withTranslatedUnits(studio.world, query.result.trace, singleCast.against));
  const trace = $derived(named && paced(named));

  const grouped = (of: string, group: string) =>
    recordChoices(studio.world, of).map((choice) => ({ ...choice, group }));
  const record = (id?: string) => chosenRecord(studio.world, id);
  const supposed = $derived(Object.keys(assume).length + Number(singleCast.status !== subject.status));
  const opponents = () => [...grouped('core:Unit', 'Units'), ...grouped('core:Scenario', 'The enemies in a scenario')];
</script>

<div class="stack">
  {#if borrowed && singleCast.spell}
    <p class="muted small">
      {#if query.result && !query.result.spell}
        Shown by itself, since <RecordLink id={singleCast.spell} /> does not apply it here.
      {:else if query.result?.isShown === false}
        Shown with <RecordLink id={singleCast.spell} />, but it does not come into play here.
      {:else}
        Shown with <RecordLink id={singleCast.spell} />.
      {/if}
    </p>
  {/if}
  <div class="row sides">
    <Picker
      label="Caster"
      chosen={record(singleCast.caster)}
      placeholder="Plain caster"
      none="Plain caster"
      choices={() => recordChoices(studio.world, 'core:Unit')}
      onpick={(caster) => (chosen = { ...chosen, caster })}
    />
    <span class="muted">on</span>
    <Picker
      label="Against"
      chosen={record(singleCast.against)}
      placeholder="Training dummies"
      none="Training dummies"
      choices={opponents}
      onpick={(id) => (against = id)}
    />
    <LanguagePicker label="Preview in" />
  </div>
  <Blocked source={query} />
  {#if query.result && trace}
    {@const { focus, run: shown } = query.result}
    <div class="stack" class:stale={query.isStale} inert={query.isStale}>
      <Player {trace} {playhead} lanes={[0, focus]} onreroll={() => (run = shown + 1)} />
      <Outcome
        preview={query.result}
        name={trace.units[focus].name}
        question={JSON.stringify(singleCast)}
        color={lookOfId(studio.world, singleCast.spell ?? singleCast.status).color}
      />
      <Fold title="What if…" note={supposed ? `${supposed} changed for this preview` : 'try other values, just here'}>
        <div class="row">
          <span class="grow small">Targets start with</span>
          <Picker
            label="Targets start with"
            chosen={record(singleCast.status)}
            placeholder="No status"
            none="No status"
            choices={() => recordChoices(studio.world, 'core:Status')}
            onpick={(status) => (chosen = { ...chosen, status })}
          />
        </div>
        <WhatIf preview={query.result} bind:assume />
      </Fold>
      <Log {trace} {playhead} />
    </div>
  {/if}
</div>

<style>
  /* One long name does not squeeze out the other. */
  .sides > :global(.control) {
    flex: 1 1 0;
    max-width: max-content;
  }
</style>
