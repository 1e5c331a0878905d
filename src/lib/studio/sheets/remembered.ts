import { replan } from '$lib/formats/sheets/guess';
import type { Sheet, SheetPlan } from '$lib/formats/sheets/plan';
import type { Mapping } from '$lib/formats/sheets/spell-mapping-plan';
import { readPreference, writePreference } from '../state/preferences';
import type { Studio } from '../state/studio.svelte';

// A sheet that comes again with the same header is read as it was the last time, corrections included.

interface Remembered {
  header: string;
  classId: string;
  plan: SheetPlan;
  mapping: Mapping;
}

const keyOf = (studio: Studio, { name }: Sheet) => `sheet.${studio.id}.${name}`;

const headerOf = ({ rows }: Sheet, { headerRow }: SheetPlan) =>
  JSON.stringify((headerRow === undefined ? rows[0]?.length : rows[headerRow]) ?? null);

export function remember(studio: Studio, sheet: Sheet, plan: SheetPlan, mapping: Mapping, classId: string): void {
  const entry: Remembered = { header: headerOf(sheet, plan), classId, plan, mapping };
  writePreference(keyOf(studio, sheet), JSON.stringify(entry));
}

export function recall(
  studio: Studio,
  sheet: Sheet,
  guess: SheetPlan
): { plan: SheetPlan; mapping: Mapping } | undefined {
  const entry: Remembered | null = JSON.parse(readPreference(keyOf(studio, sheet)) ?? 'null');
  if (!entry || entry.header !== headerOf(sheet, entry.plan) || !studio.world.schema.classes.has(entry.classId))
    return undefined;
  const { headerRow, firstDataRow, keyColumn } = entry.plan;
  const target = entry.mapping.as === 'chart' ? guess.target : ({ kind: 'existing', classId: entry.classId } as const);
  const fresh = replan(sheet, { ...guess, headerRow, firstDataRow, target }, studio.world);
  const columns = fresh.columns.map((column, at) => {
    const { skip, field, type, decimal } = entry.plan.columns[at];
    // The rows may have changed, so numbers and references are guessed again.
    const isSettled = !['integer', 'number', 'formula', 'ref'].includes(type);
    return { ...column, skip, field, decimal, ...(isSettled && { type }) };
  });
  return { plan: { ...fresh, keyColumn, columns }, mapping: entry.mapping };
}
