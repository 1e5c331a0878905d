import { goto } from '$app/navigation';
import type { Slot } from '$lib/model/editing/cursor';
import type { Draft } from '$lib/model/editing/draft';
import { createInstance } from '$lib/model/editing/records';
import type { World } from '$lib/model/resolve/world';
import { isDeclaredBy, namesPools } from '$lib/model/schema/field';
import { ROOT_CLASS } from '$lib/model/schema/schema';
import { targetOf } from '$lib/model/scope/generator-flow';
import { allows, choicesIn, pairMessage, rulesFor } from '$lib/model/scope/rules';
import { linkTo } from '../../../state/links';
import type { Studio } from '../../../state/studio.svelte';
import type { Choice } from '../../../ui/choices';
import { dialogs } from '../../../ui/dialogs.svelte';
import NameDialog from '../../../ui/NameDialog.svelte';
import { toasts } from '../../../ui/toasts.svelte';
import { enumChoices, recordChoices } from '../../records/record-choices';
import { passElementOn } from './new-effects';
import { makeResource, plainStats } from './resources';

function wantsPool({ field, cursor }: Slot): boolean {
  const written =
    isDeclaredBy(field, 'core:FieldStep') && targetOf(cursor.world, cursor.setting.generator, cursor.entity);
  return namesPools(written || field);
}

function leadsTo(world: World, from: string, field: string, id: string): boolean {
  const line = new Set([from]);
  for (const each of line) line.add(world.instance(each)?.text(field) ?? each);
  return line.has(id);
}

function fits(at: Slot, id: string): boolean {
  const { field, cursor } = at;
  const makesCircle =
    isDeclaredBy(field, 'core:Tag', 'core:Stat') && leadsTo(cursor.world, id, field.id, cursor.subject.id);
  const isOwnTable = isDeclaredBy(field, 'core:RollOn') && id === cursor.subject.id;
  return !makesCircle && !isOwnTable;
}

function fittingRecords(at: Slot, of: string): Choice[] {
  const { world } = at.cursor;
  const needsPool = wantsPool(at);
  const isPool = (id: string) => world.instanceOf('core:Stat', id)?.flag('pool') ?? true;
  return recordChoices(world, of, (id) => fits(at, id) && (!needsPool || isPool(id)));
}

/** Why a compatibility table rules a value out, given the other field's value. */
function forbidden({ cursor: { world, entity }, field }: Slot, value: string): string | undefined {
  for (const { table } of rulesFor(world, entity.cls)) {
    if (!table || (table.rows.id !== field.id && table.columns.id !== field.id)) continue;
    const isRow = table.rows.id === field.id;
    for (const other of choicesIn(world, entity, isRow ? table.columns : table.rows)) {
      const [row, column] = isRow ? [value, other] : [other, value];
      if (!allows(table, row, column)) return pairMessage(world, table, row, column);
    }
  }
  return undefined;
}

/** What an enum or reference field can be set to. */
export function valueChoices(at: Slot): Choice[] {
  const { field, cursor } = at;
  const choices =
    field.type === 'enum' ? enumChoices(cursor.world, field.of) : fittingRecords(at, field.of ?? ROOT_CLASS);
  if (!rulesFor(cursor.world, cursor.entity.cls).some(({ table }) => table)) return choices;
  return choices.map((choice) => ({ ...choice, forbidden: choice.forbidden ?? forbidden(at, choice.value) }));
}

export function keyChoices(at: Slot): Choice[] {
  const { keys } = at.field;
  if (!keys) return [];
  return keys.kind === 'enum' ? enumChoices(at.cursor.world, keys.id) : fittingRecords(at, keys.id);
}

const MAX_OFFERS = 4;
const MAX_CONVERSIONS = 8;

/** Where a resource is needed, the other stats are offered as ones to turn into it, so that none seems missing. */
function conversions(studio: Studio, at: Slot, typed: string, use: (draft: Draft, id: string) => void) {
  const stats = wantsPool(at) ? plainStats(studio.world) : [];
  return stats
    .filter(({ id, name }) => fits(at, id) && name.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, MAX_CONVERSIONS)
    .map(({ id, name }) => ({
      label: `Make ${name} a resource, and use it`,
      run() {
        const isDone = studio.edit(`Make ${name} a resource`, (draft) => {
          use(draft, id);
          makeResource(draft, id);
          return true;
        });
        if (isDone) showWithLink(`${name} is now a resource.`, id);
      }
    }));
}

const showWithLink = (message: string, id: string) =>
  toasts.show({ message, action: { label: 'Open', run: () => void goto(linkTo(id)) } });

/** Offers to create a record of a class on the spot, and to `use` it in the same undoable step. */
export function creators(studio: Studio, at: Slot, of: string | undefined, use: (draft: Draft, id: string) => void) {
  if (!of || of === ROOT_CLASS) return undefined;
  const classes = studio.world.schema.concrete(of).sort((a, b) => a.lineage.length - b.lineage.length);
  return (typed: string) => [
    ...conversions(studio, at, typed, use),
    ...classes.slice(0, MAX_OFFERS).map((cls) => ({
      label: typed ? `Create ${cls.name.toLowerCase()} “${typed}”` : `New ${cls.name.toLowerCase()}…`,
      async run() {
        const name = typed || (await dialogs.open(NameDialog, { title: `New ${cls.name.toLowerCase()}` }));
        if (!name) return;
        const id = studio.edit(`Create ${name}`, (draft) => {
          const id = createInstance(draft, cls.id, name, at.pack);
          if (wantsPool(at)) makeResource(draft, id);
          passElementOn(draft, at, id);
          use(draft, id);
          return id;
        });
        if (id) showWithLink(`Created ${name}.`, id);
      }
    }))
  ];
}
