<script lang="ts">
  import { nameOfPack } from '$lib/model/project';
  import { joinWords, plural } from '$lib/model/words';
  import { useStudio } from '../state/studio.svelte';
  import { toasts } from '../state/toasts.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { download } from '../ui/files';
  import { mendDamage } from './recovery';

  const studio = useStudio();
  const { damaged } = $derived(workspace.keeper);
  const packs = $derived([...new Set(damaged.map(({ pack }) => nameOfPack(studio.world.project, pack)))]);
  const save = () =>
    download(
      'damaged-pages.txt',
      damaged.map(({ pack, section, text }) => `${pack} ${section}\n${text}\n`).join('\n'),
      'text/plain'
    );
</script>

<section class="card stack" aria-label="Damage">
  <h2>Damage</h2>
  <p>
    Records are stored in pages, and {plural(damaged.length, 'page')} of {joinWords(packs)} could not be read. What was left
    is kept as it was found.
  </p>
  <div class="row wrap">
    <button
      type="button"
      class="button primary"
      onclick={() => mendDamage(studio, damaged).catch((error) => toasts.fail(error))}
    >
      Bring the records back from a snapshot
    </button>
    <button type="button" class="button" onclick={save}>Save what was left</button>
  </div>
</section>
