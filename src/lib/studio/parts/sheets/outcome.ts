import type { Mapping } from '$lib/formats/sheets/table/mapping';
import type { SheetResult } from '$lib/formats/sheets/table/plan';
import { capitalise } from '$lib/model/data/ids';
import { formatNumber, plural } from '$lib/model/wording/words';
import { screenLink } from '../../state/links';

const VERBS = { future: ['add', 'update', 'set'], past: ['added', 'updated', 'set'] };

/** "Add 49, update 3", or nothing if no record or factor changes. */
export function outcomeText(results: SheetResult[], mappings: Mapping[], tense: keyof typeof VERBS): string {
  const total = (isChart: boolean, key: 'added' | 'updated') =>
    results.reduce((sum, result, index) => sum + ((mappings[index].as === 'chart') === isChart ? result[key] : 0), 0);
  const [added, updated] = [total(false, 'added'), total(false, 'updated')];
  const factors = total(true, 'added') + total(true, 'updated');
  const [add, update, set] = VERBS[tense];
  const parts = [
    added && `${add} ${formatNumber(added)}`,
    updated && `${update} ${formatNumber(updated)}`,
    factors && `${set} ${plural(factors, 'factor')}`
  ];
  return capitalise(parts.filter(Boolean).join(', '));
}

/** Where to look at what came in: what has roles, or else the chart, or else the largest table. */
export function linkAfterSheets(results: SheetResult[], mappings: Mapping[]): string | undefined {
  const largest = (as: Mapping['as']) =>
    results
      .filter(({ classId }, index) => classId && mappings[index].as === as)
      .sort((a, b) => b.ids.length - a.ids.length)
      .at(0);
  const played = largest('spells') ?? largest('units') ?? largest('items') ?? largest('statuses');
  if (!played && largest('chart')) return screenLink('rules');
  const table = played ?? largest('records');
  return table && screenLink('table', table.classId);
}
