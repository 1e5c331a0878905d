<script lang="ts">
  import { feedClasses, feedFields, feedOf, feedRole, SPELL } from '$lib/formats/sheets/roles/spells/feeds';
  import { splitRole, type Role } from '$lib/formats/sheets/table/mapping';
  import Select from '../../ui/Select.svelte';
  import { classChoice } from '../records/record-choices';
  import type { SheetJob } from './job.svelte';
  import PoolPicker from './PoolPicker.svelte';

  /** The pool that a column is paid from, or the effect and field that it feeds. */
  let { job, at, role }: { job: SheetJob; at: number; role: Role } = $props();
  const { world } = $derived(job.sheetSet);
  const { header } = $derived(job.plan.columns[at]);
  const [family, detail] = $derived(splitRole(role));
  const feed = $derived(feedOf(world, role));

  function pickEffect(classId: string) {
    const cls = world.schema.classes.get(classId);
    // The fields that every effect has, such as its chance, are the least likely to be meant.
    const fields = (cls ? feedFields(cls) : []).sort(
      (a, b) => Number(a.owner === 'core:Effect') - Number(b.owner === 'core:Effect')
    );
    const roles = fields.map(({ id }) => feedRole(classId, id));
    job.setRole(at, roles.find((each) => each.startsWith('feeds:') && !(each in job.mapping.columns)) ?? role);
  }
</script>

{#if family === 'cost' && detail}
  <PoolPicker {world} label="Resource of {header}" name={detail} onpick={(name) => job.setRole(at, `cost:${name}`)} />
{:else if family === 'feeds'}
  <Select
    label="Effect that {header} feeds"
    choices={feedClasses(world).map((cls) => ({
      ...classChoice(cls),
      ...(cls.id === SPELL && { label: 'The spell itself' })
    }))}
    value={feed?.cls.id}
    onchange={pickEffect}
  />
  {#if feed}
    <Select
      label="Field that {header} feeds"
      choices={feedFields(feed.cls).map(({ id, name, description }) => ({ value: id, label: name, help: description }))}
      value={feed.field.id}
      onchange={(id) => job.setRole(at, feedRole(feed.cls.id, id))}
    />
  {/if}
{/if}
