<script lang="ts">
  import { goto } from '$app/navigation';
  import { packName } from '$lib/model/data/pack';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Gamepad from '@lucide/svelte/icons/gamepad-2';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import Plus from '@lucide/svelte/icons/plus';
  import Shield from '@lucide/svelte/icons/shield-check';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Upload from '@lucide/svelte/icons/upload';
  import { exportPack, openGameExport } from '../parts/packs/exporting';
  import { importByPicker } from '../parts/import/importing';
  import { dialogs } from '../ui/dialogs.svelte';
  import { screenLink } from '../state/links';
  import { useStudio } from '../state/studio.svelte';
  import { toasts } from '../ui/toasts.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ConfirmDialog from '../ui/ConfirmDialog.svelte';
  import type { MenuEntry } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import NameDialog from '../ui/NameDialog.svelte';
  import NewProjectDialog from '../parts/projects/NewProjectDialog.svelte';

  const studio = useStudio();
  const { settings, packs } = $derived(studio.world.project);
  const report = (error: unknown) => toasts.fail(error);

  async function rename() {
    const name = await dialogs.open(NameDialog, { title: 'Rename the project', name: settings.name, action: 'Rename' });
    if (name) studio.edit('Rename the project', (draft) => draft.updateSettings({ name }));
  }

  async function remove() {
    const message = 'It can be brought back from Backups, in this menu.';
    if (await dialogs.open(ConfirmDialog, { title: `Delete ${settings.name}?`, message, action: 'Delete project' }))
      await workspace.deleteCurrent().catch(report);
  }

  function entries(): MenuEntry[] {
    const home = packs.get(settings.home);
    const others = workspace.projects.filter(({ id }) => id !== studio.id);
    return [
      { label: 'Import…', icon: Upload, run: () => importByPicker(studio) },
      home && {
        label: `Export ${packName(home.header)}`,
        icon: Download,
        run: () => exportPack(studio, settings.home)
      },
      { label: 'Export for the game…', icon: Gamepad, run: () => openGameExport(studio) },
      { label: 'Backups and snapshots', icon: Shield, run: () => goto(screenLink('backups')) },
      'rule',
      { label: 'New project…', icon: Plus, run: () => dialogs.open(NewProjectDialog, {}) },
      { label: 'Rename project…', icon: PenLine, run: rename },
      { label: 'Delete project…', icon: Trash, danger: true, run: remove },
      'rule',
      others.length > 0 && { heading: 'Other projects' },
      ...others.map(({ id, name }) => ({ label: name, icon: FolderOpen, run: () => workspace.open(id).catch(report) }))
    ];
  }
</script>

<Menu label="Project: {settings.name}" class="button quiet project" align="start" {entries}>
  <img src="./icon.svg" alt="" width="20" height="20" />
  <strong class="truncate">{settings.name}</strong>
  <ChevronDown />
</Menu>

<style>
  :global(.button.project) {
    flex: 0 1 auto;
    min-width: 0;
    max-width: min(240px, 100%);
  }

  strong {
    color: var(--text);
  }
</style>
