<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { currentScreen } from '../state/current-screen';
  import { screenLink } from '../state/links';
  import { useStudio } from '../state/studio.svelte';
  import { theme } from '../state/theme.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import GameButton from './GameButton.svelte';
  import HelpMenu from './HelpMenu.svelte';
  import { openHistory, openSearch } from './open-dialogs';
  import ProjectMenu from './ProjectMenu.svelte';
  import SaveStatus from './SaveStatus.svelte';
  import { LAB_TABS, SCREENS } from './screens';

  const studio = useStudio();
  const route = $derived(currentScreen());
  const [done, undone] = $derived([studio.screenUndo ?? studio.history.done.at(-1), studio.history.undone.at(0)]);
  const isDark = $derived(theme.current === 'dark');

  /** Balancing goes back and forth between a spell and one tab of the Lab, so its link returns there. */
  let labTab = $state('');
  $effect(() => {
    if (LAB_TABS.includes(route)) labTab = route;
  });
</script>

<header>
  <ProjectMenu />
  <nav aria-label="Main">
    {#each SCREENS as { name, routes } (name)}
      <a
        href={screenLink(routes.includes(labTab) ? labTab : routes[0])}
        aria-current={routes.includes(route) ? 'page' : undefined}
      >
        {name}
      </a>
    {/each}
  </nav>
  <div class="row tools">
    <GameButton />
    <button type="button" class="button quiet search" aria-label="Search Ctrl+K" onclick={openSearch}>
      <Search /><span>Search</span> <kbd>Ctrl+K</kbd>
    </button>
    <IconButton
      icon={Undo}
      label="Undo"
      title={done ? `Undo: ${done.label}` : 'Nothing to undo'}
      disabled={!done}
      onclick={() => studio.undo()}
    />
    <IconButton
      icon={Redo}
      label="Redo"
      title={undone ? `Redo: ${undone.label}` : 'Nothing to redo'}
      disabled={!undone}
      onclick={() => studio.redo()}
    />
    <IconButton icon={History} label="History" onclick={openHistory} />
    <HelpMenu />
    <IconButton
      icon={isDark ? Sun : Moon}
      label="Switch to the {isDark ? 'light' : 'dark'} theme"
      onclick={() => theme.toggle()}
    />
    <SaveStatus />
  </div>
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 0 14px;
    min-height: 44px;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
  }

  nav {
    display: flex;
    gap: 2px;
  }

  a {
    padding: 5px 10px;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 550;
    text-decoration: none;
  }

  a:hover {
    color: var(--text);
  }

  a[aria-current] {
    background: var(--accent-soft);
    color: var(--text);
  }

  .tools {
    flex: none;
    gap: 2px;
    margin-left: auto;
  }

  .tools > :global(:last-child) {
    margin-left: 8px;
  }

  @media (max-width: 1000px) {
    .search span,
    .search kbd {
      display: none;
    }
  }

  @media (max-width: 760px) {
    header {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      justify-items: start;
      gap: 4px;
      padding: 6px;
    }

    nav {
      grid-area: 2 / 1 / 3 / 3;
      gap: 0;
      max-width: 100%;
      overflow-x: auto;
    }

    a {
      padding: 5px 8px;
    }
  }

  /* On a phone, the logo and the gaps make way for the project's name. */
  @media (max-width: 480px) {
    header :global(img) {
      display: none;
    }

    .tools {
      gap: 0;
    }

    .tools > :global(.button) {
      width: 26px;
      padding: 0;
    }
  }
</style>
