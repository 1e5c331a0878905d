<script lang="ts">
  import { asText, withKey } from '$lib/model/json';
  import { packName, requirementsOf, type PackHeader } from '$lib/model/pack';
  import Download from '@lucide/svelte/icons/download';
  import House from '@lucide/svelte/icons/house';
  import Trash from '@lucide/svelte/icons/trash-2';
  import ProblemNotes from '../form/ProblemNotes.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Labelled from '../ui/Labelled.svelte';
  import type { MenuEntry } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import Contents from './Contents.svelte';
  import { exportPack } from './transfer';

  let { header }: { header: PackHeader } = $props();
  const studio = useStudio();
  const { id } = $derived(header);
  const name = $derived(packName(header));
  const { settings, packs } = $derived(studio.world.project);
  const required = $derived(
    Object.entries(requirementsOf(header)).map(
      ([other, range]) => `${packName(packs.get(other)?.header ?? { ...header, id: other, name: other })} ${range}`
    )
  );

  function set(key: string, text: string | undefined) {
    studio.edit(
      `Change the ${key} of ${name}`,
      (draft) => draft.setHeader(id, withKey(header, key, text) as PackHeader),
      `${id} ${key}`
    );
  }

  function remove() {
    const message = `Removed ${name}.`;
    studio.edit(`Remove ${name}`, (draft) => draft.removePack(id));
    studio.announce(message);
  }

  const entries = (): MenuEntry[] => [
    settings.home !== id && {
      label: 'Put new records here',
      icon: House,
      run: () => studio.edit(`Work in ${name}`, (draft) => draft.updateSettings({ home: id }))
    },
    { label: 'Remove from project', icon: Trash, danger: true, run: remove }
  ];
</script>

<section class="card stack" aria-label={name}>
  <div class="row wrap">
    <h2 class="truncate">{name}</h2>
    {#if settings.home === id}<span class="chip"><House />New records go here</span>{/if}
    <span class="grow"></span>
    <button type="button" class="button" onclick={() => exportPack(studio, id)}><Download />Export</button>
    {#if packs.size > 1}<Menu label="Actions for {name}" class="button quiet icon" {entries} />{/if}
  </div>
  <Contents world={studio.world} pack={id} />
  <div class="field-grid">
    <Labelled label="Name">
      <TextInput
        label="Pack name"
        value={asText(header.name)}
        placeholder={id}
        onchange={(text) => set('name', text || undefined)}
      />
    </Labelled>
    <Labelled label="Version" path="/version">
      <TextInput label="Version" value={header.version} onchange={(text) => set('version', text)} />
    </Labelled>
    <Labelled label="Description" wide>
      <TextInput
        label="Description"
        multiline
        value={asText(header.description)}
        onchange={(text) => set('description', text || undefined)}
      />
    </Labelled>
  </div>
  {#if required.length}<p class="muted">Needs {required.join(', ')}.</p>{/if}
  <ProblemNotes problems={studio.problems.of('packs', id)} />
</section>
