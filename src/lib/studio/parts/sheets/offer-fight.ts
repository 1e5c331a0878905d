import { planFirstFight } from '$lib/formats/sheets/first-fight';
import type { SheetResult } from '$lib/formats/sheets/table/plan';
import type { Studio } from '../../state/studio.svelte';
import { dialogs } from '../../ui/dialogs.svelte';
import FightDialog from './FightDialog.svelte';

/** Offers a fight after an import that has added units. */
export async function offerFight(studio: Studio, results: SheetResult[]): Promise<void> {
  const grown = results.filter(({ added }) => added).map(({ classId }) => classId);
  const offer = planFirstFight(studio.world, grown);
  if (offer) await dialogs.open(FightDialog, { offer });
}
