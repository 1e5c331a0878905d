<script lang="ts">
  import type { Trace } from '$lib/engine/trace/types';
  import { asWritten } from '$lib/lab/preview/play';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import { WorkerQuery } from '../../state/worker-query.svelte';
  import LanguagePicker from '../languages/LanguagePicker.svelte';
  import Blocked from '../playback/Blocked.svelte';
  import Log from '../playback/Log.svelte';
  import { paced } from '../playback/pacing';
  import { Playhead } from '../playback/playhead.svelte';
  import { provideTranslatedNames, withTranslatedUnits } from './in-language';
  import Player from './Player.svelte';

  let { id }: { id: string } = $props();
  const studio = useStudio();
  provideTranslatedNames(studio);
  let run = $state(0);
  const playhead: Playhead = new Playhead(() => trace);
  const query = new WorkerQuery<Trace>(
    studio,
    () => {
      const playing = asWritten(id, run);
      return (api) => api.play(playing);
    },
    () => playhead.replay()
  );
  const trace = $derived(query.result && paced(withTranslatedUnits(studio.world, query.result, id)));
</script>

<div class="stack">
  <div class="row wrap">
    <a class="button" href={screenLink('arena', id)}>Play it in the Arena</a>
    <LanguagePicker label="Preview in" />
  </div>
  <Blocked source={query} />
  {#if trace}
    <div class="stack" class:stale={query.isStale} inert={query.isStale}>
      <Player {trace} {playhead} onreroll={() => (run += 1)} />
      <Log {trace} {playhead} />
    </div>
  {/if}
</div>
