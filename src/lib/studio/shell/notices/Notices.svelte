<script lang="ts">
  import { plural } from '$lib/model/wording/words';
  import { backUp } from '../../parts/backups/backups';
  import { importFiles } from '../../parts/import/importing';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import { update } from '../../state/update.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { someOf } from '../../ui/some-of';
  import LossNotices from './LossNotices.svelte';
  import Notice from './Notice.svelte';
  import Welcome from './Welcome.svelte';

  const studio = useStudio();
  const { saver } = workspace;
  const { folder } = saver;
  const isDamaged = $derived(saver.damaged.some(({ isNew }) => isNew));
  const backup = { 'Back up now': () => backUp(studio) };
  const isOwnFile = $derived(folder.next.some((file) => folder.packOf(file)));
  const changedFiles = $derived(folder.next.map(({ name }) => name));
</script>

{#if workspace.isOutdated}
  <Notice tone="error" title="This tab can no longer save." actions={{ Reload: () => update.reload(), ...backup }}>
    A newer version of Spellwright is open in another tab. Reload to carry on there, with your edits.
  </Notice>
{:else if saver.state.kind === 'failed'}
  <Notice
    tone="error"
    title="Your latest edits are not saved."
    actions={{ 'Try again': () => saver.flush(), ...backup }}
  >
    {saver.state.cause} They are kept while this tab is open, and saving will be tried again.
  </Notice>
{:else if workspace.whyNotStored}
  <Notice tone="warning" title="Nothing is kept when this tab closes." actions={backup}>
    {workspace.whyNotStored}
  </Notice>
{:else if update.isReady}
  <Notice
    title="A new version is ready."
    actions={{ Reload: () => saver.flush().then(() => update.reload()), Later: () => update.dismiss() }}
  />
{/if}
{#if workspace.welcomeIn === studio.id}<Welcome />{/if}
<LossNotices />
{#if isDamaged}
  <Notice tone="error" title="Part of this project was damaged." actions={{ Dismiss: () => saver.acknowledgeDamage() }}>
    Some records could not be read. The rest is intact.
    <a href={screenLink('backups')}>See what can be brought back</a>
  </Notice>
{/if}
{#if folder.needsPermission}
  <Notice
    tone="warning"
    title="The folder “{folder.handle?.name}” is not being updated."
    actions={{ Allow: () => folder.allow() }}
  >
    The browser needs your permission again.
  </Notice>
{:else if folder.failure}
  <Notice
    tone="warning"
    title="The folder “{folder.handle?.name}” is not being updated."
    actions={{ Unlink: () => folder.unlink() }}
  >
    {folder.failure}
  </Notice>
{:else if folder.next.length}
  <Notice
    title="Changed in the folder “{folder.handle?.name}”:"
    actions={{
      'Review…': () => folder.review(importFiles),
      [isOwnFile ? 'Overwrite with mine' : 'Ignore']: () => folder.pass(folder.next)
    }}
  >
    {someOf(changedFiles, 5)}
  </Notice>
{/if}
{#if folder.handle && !folder.needsPermission && !folder.failure}
  {@const { failed, errors } = folder.exports}
  {#if failed}
    <Notice
      tone="warning"
      title="{failed.label} in “{folder.handle.name}” is not being updated."
      actions={failed.state.isBlocked ? { Overwrite: () => folder.overwrite(failed.format) } : {}}
    >
      {failed.state.failure} <a href={screenLink('backups')}>See the folder’s exports</a>
    </Notice>
  {:else if errors}
    <Notice
      tone="warning"
      title="The exports in “{folder.handle.name}” come from content with {plural(errors, 'error')}."
      actions={{}}
    >
      The game may get wrong or missing values.
    </Notice>
  {/if}
{/if}
