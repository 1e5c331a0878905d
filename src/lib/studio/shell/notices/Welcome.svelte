<script lang="ts">
  import { PICKER_ENDINGS } from '$lib/formats/readers';
  import X from '@lucide/svelte/icons/x';
  import { importFiles } from '../../parts/import/importing';
  import { DATA_ONLY, projectFrom, STARTERS, type Starter } from '../../state/starters';
  import { workspace } from '../../state/workspace.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import { chooseFiles } from '../../ui/files';
  import IconButton from '../../ui/IconButton.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import NewProjectDialog from '../../parts/projects/NewProjectDialog.svelte';

  const [shown, ...others] = STARTERS;
  const report = (error: unknown) => toasts.fail(error);
  const open = async (starter: Starter, name = starter.name) => workspace.create(await projectFrom(starter, name));

  /** The file gets a project of its own, so that its rows are not mixed with the starter's. */
  async function bringSpreadsheet() {
    const files = await chooseFiles(PICKER_ENDINGS);
    if (!files.length) return;
    await open(DATA_ONLY, files[0].name.replace(/(?<=.)\.[^.]*$/, ''));
    if (workspace.studio) await importFiles(workspace.studio, files);
  }
</script>

<section class="row" aria-label="Welcome">
  <div class="row wrap grow">
    <p>
      <strong>This is {shown.name}, a starter game.</strong>
      Change anything, or explore
      {#each others as starter, index (starter.name)}
        {index ? ' or ' : ''}<button
          type="button"
          class="link"
          title={starter.description}
          onclick={() => open(starter).catch(report)}
        >
          {starter.name}
        </button>
        ({starter.kind}){/each}.
    </p>
    <button type="button" class="button small primary" onclick={() => dialogs.open(NewProjectDialog, {})}>
      Start your own game
    </button>
    <button type="button" class="button small" onclick={() => bringSpreadsheet().catch(report)}>
      Bring your spreadsheet
    </button>
  </div>
  <IconButton small icon={X} label="Hide the welcome" onclick={() => workspace.endWelcome()} />
</section>

<style>
  section {
    padding: 6px 8px 6px 14px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
  }

  p {
    flex: 1 1 320px;
  }

  .link {
    color: var(--text);
    text-decoration: underline;
  }
</style>
