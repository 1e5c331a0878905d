<script lang="ts">
  import { fuzzyFind } from '$lib/model/data/fuzzy';
  import Search from '@lucide/svelte/icons/search';
  import { Command as Box } from 'bits-ui';
  import { WorkerQuery } from '../state/worker-query.svelte';
  import type { DialogProps } from '../ui/dialogs.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Glyph from '../ui/Glyph.svelte';
  import { commandsOf, placeCommand, recipeCommands, type Command } from './commands';

  let { close }: DialogProps = $props();
  const studio = useStudio();
  const id = $props.id();
  const MOST = 12;
  const commands = commandsOf(studio);
  let query = $state('');
  let marked = $state('');
  /** Enter was pressed before the results were in. */
  let hurried = false;

  const workerQuery = new WorkerQuery(
    studio,
    () => {
      const typed = query;
      return async (api) => ({ errors: [], result: { typed, ids: typed.trim() ? await api.search(typed, MOST) : [] } });
    },
    ({ typed }) => hurried && typed === query && run(found.at(0))
  );

  const found: Command[] = $derived.by(() => {
    const { typed = '', ids = [] } = workerQuery.result ?? {};
    const { world } = studio;
    const all = [
      ...ids.map((each) =>
        placeCommand(studio, 'instances', each, world.nameOf(each), world.instance(each)?.cls.name ?? '')
      ),
      ...commands
    ];
    const ranked = fuzzyFind(
      all.map(({ label }) => label.toLowerCase()),
      typed,
      MOST
    );
    const others = [...new Set([...ranked, ...ids.keys()])].map((index) => all[index]);
    // Recipes come after what is called just that, and before what is only spelt a little like it.
    const loose = others.findIndex(({ label }) => !label.toLowerCase().includes(typed.trim().toLowerCase()));
    const place = Math.min(loose < 0 ? others.length : loose, MOST / 2);
    return others.toSpliced(place, 0, ...recipeCommands(typed)).slice(0, MOST);
  });
  const keyOf = (index: number) => `${workerQuery.result?.typed} ${index}`;
  const isBusy = $derived(workerQuery.result?.typed !== query);

  function run(command: Command | undefined) {
    hurried = false;
    if (!command) return;
    close();
    command.run();
  }

  function onkeydown(event: KeyboardEvent) {
    // The list marks its first result a moment after showing it.
    if (event.key !== 'Enter' || (!isBusy && found.some((_, index) => marked === keyOf(index)))) return;
    event.preventDefault();
    event.stopPropagation();
    if (isBusy) hurried = true;
    else run(found.at(0));
  }
</script>

<Dialog title="Search" width={560} {close}>
  <Box.Root
    bind:value={marked}
    shouldFilter={false}
    loop
    vimBindings={false}
    label="Search records and commands"
    class="stack"
  >
    <span class="control">
      <Search class="muted" /><Box.Input
        bind:value={query}
        placeholder="A record, a command or a recipe"
        aria-controls={id}
        {onkeydown}
      />
    </span>
    <Box.List {id} aria-label="Results" aria-busy={isBusy}>
      {#each found as command, index (keyOf(index))}
        <Box.Item class="popup-item" value={keyOf(index)} onSelect={() => run(command)}>
          <Glyph icon={command.icon} color={command.color} />
          <span class="grow truncate">{command.label}</span>
          <span class="muted small">{command.hint}</span>
        </Box.Item>
      {/each}
    </Box.List>
    {#if !found.length}<p class="muted">Nothing is called anything like that.</p>{/if}
  </Box.Root>
</Dialog>
