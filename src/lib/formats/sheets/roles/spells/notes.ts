import { asObject } from '../../../../model/data/json';
import type { World } from '../../../../model/resolve/world';
import { gameRounds } from '../../../../model/scope/game';
import { joinWords } from '../../../../model/wording/words';
import type { ImportNote } from '../../../files/imported';
import { columnCells } from '../../guess/guess-column';
import { dataRows, isBlank } from '../../table/cells';
import { roleAt, type Mapping } from '../../table/mapping';
import { bareFigures } from '../read-cell';
import type { SheetSet } from '../read-row';
import { isGiven } from './effects';
import type { SpellRow } from './fields';
import { soundsLikeFighting } from './guess';
import { CHANCES, valueIn } from './read-rows';

/** What a designer would otherwise take to be in the fight, or to be read another way. `world` has the spells. */
export function fightNotes(
  world: World,
  { sheets, plans }: SheetSet,
  index: number,
  mapping: Mapping,
  rows: SpellRow[]
): ImportNote[] {
  const notes: ImportNote[] = [];
  const data = dataRows(sheets[index], plans[index]);
  const spells = rows.flatMap(({ id }) => world.instance(id) ?? []);
  const effects = JSON.stringify(spells.map((spell) => spell.children('effects').map(({ layer }) => layer.raw)));
  const formulaWords = new Set(effects.replace(/"[$\w]+":|"core:\w+"/g, '').match(/[\p{L}\p{N}_]+/gu));
  const unused: string[] = [];
  for (const [at, column] of plans[index].columns.entries()) {
    const [role, cells] = [roleAt(mapping, at), columnCells(data, at)];
    const isRead = plans[index].target.kind === 'existing' && formulaWords.has(column.field);
    if (!role && !column.skip && !isRead && soundsLikeFighting(column.header) && !cells.every(isBlank))
      unused.push(`“${column.header}”`);
    const figures = role && CHANCES.includes(role) ? bareFigures(cells, column) : [];
    const [small, large] = [figures.find((each) => each > 0 && each < 1), figures.find((each) => each > 1)];
    const read = rows.flatMap(({ readings }) => readings).some((each) => each.column === at && each.value === small);
    if (small && large && read) {
      const message = `In “${column.header}”, ${large} is read as ${large}%, and ${small} as a share of 1. Write ${small}% if that is meant.`;
      notes.push({ heading: 'Chances written in two ways', message });
    }
  }
  if (unused.length) {
    const message = `${joinWords(unused)}. ${unused.length > 1 ? 'They look as if they matter to a fight, but have' : 'It looks as if it matters to a fight, but has'} no role.`;
    notes.push({ heading: 'Columns that are not used', message });
  }
  const name = (heading: string, test: (row: SpellRow) => unknown) => {
    for (const row of rows) if (row.spell && test(row)) notes.push({ heading, message: world.nameOf(row.id) });
  };
  name('Spells that do nothing yet', ({ id }) => !world.instance(id)?.children('effects').length);
  name(
    'Block and draw happen once for each unit in the area',
    ({ readings, effects }) =>
      valueIn(readings, 'area') &&
      effects.some((effect) => ['block', 'draw'].includes(effect.name) && effect.runs === 'once' && isGiven(effect))
  );
  if (!gameRounds(world) && rows.some(({ readings }) => asObject(valueIn(readings, 'statusDuration')).turns)) {
    const message =
      'Statuses last some turns, and this game is in real time. They run out only in a scenario with rounds.';
    notes.push({ heading: 'Durations', message });
  }
  return notes;
}
