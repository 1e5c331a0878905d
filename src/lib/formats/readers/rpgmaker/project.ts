import { idFromName } from '../../../model/data/ids';
import { compact, type JsonObject } from '../../../model/data/json';
import { PACK_FORMAT } from '../../../model/data/pack';
import { joinWords, shorten } from '../../../model/wording/words';
import type { Imported } from '../../files/imported';
import { classesOf } from './classes';
import { DEATH_STATE } from './codes';
import { Conversion } from './conversion';
import { TABLE_NAMES, type Database, type Row, type Table } from './database';
import { convertEnemy } from './enemies';
import { convertGear } from './equipment';
import { convertActor, convertClass } from './party';
import { defineParameters, defineRules } from './rules';
import { convertItem, convertSkill } from './skills';
import { convertState } from './states';
import { defineTraitStats } from './traits';
import { convertTroop, startingParty } from './troops';

const CONVERTERS: { [Name in Table]: (game: Conversion, row: Row<Name>) => JsonObject } = {
  Actors: convertActor,
  Classes: convertClass,
  Skills: convertSkill,
  Items: convertItem,
  Weapons: convertGear,
  Armors: convertGear,
  Enemies: convertEnemy,
  Troops: convertTroop,
  States: convertState
};

const ASSUMPTIONS = [
  'The party is the first four starting members, at their starting levels, with their starting equipment and no items.',
  'The party is played by the greedy player, which does what does most right now and saves no MP. Each scenario can name another player.',
  'No one is surprised, the party does not flee, and a battle stops after 100 rounds.',
  'Plugins and events are not read, so the rules are those of RPG Maker as it comes.'
];

function convert<Name extends Table>(game: Conversion, table: Name, number: number): void {
  const row = game.data[table].get(number) as Row<Name> | undefined;
  if (!row) return;
  const name = game.nameOf(table, number);
  const note = table === 'Troops' ? '' : row.note.trim();
  const record = CONVERTERS[table](game, row);
  // An actor would otherwise inherit its class's note.
  const inherits = table === 'Actors' && game.data.Classes.get((row as Row<'Actors'>).classId)?.note.trim();
  game.instances.set(game.id(table, number), compact({ name, ...record, note: note || (inherits ? null : undefined) }));
  const tags = new Set([...note.matchAll(/<([^<>:/\n][^<>:\n]{0,60})[:>]/g)].map(([, tag]) => `<${tag.trim()}>`));
  if (tags.size) game.note('plugins', name, shorten([...tags].join(' '), 200));
}

function convertWaiting(game: Conversion): void {
  for (let next; (next = game.waiting.shift());) convert(game, ...next);
}

/** The editor's blank rows and dividing lines, which are left out unless something refers to them. */
const isPlaceholder = ({ name }: { name: string }) => /^\s*($|[-=]{3})/.test(name);

function noteAssumptions(game: Conversion): void {
  const { isMz, system, Skills } = game.data;
  game.note('assumed', undefined, `The files are those of RPG Maker ${isMz ? 'MZ' : 'MV'}.`);
  for (const message of ASSUMPTIONS) game.note('assumed', undefined, message);
  if (system.battleSystem)
    game.note('simplified', undefined, 'The game has time progress battles. Here they are played turn by turn.');
  if (!game.usesTp && [...Skills.values()].some(({ tpGain }) => tpGain))
    game.note('unplayed', undefined, 'TP, since no skill spends or reads it.');
  if (!startingParty(game).length)
    game.note('missing', undefined, 'The game starts with no party. Add characters to a scenario to play it.');
}

/** `passedOver` names the other files of the folder, and `absent` the tables that were not among them. */
export function importProject(data: Database, passedOver: string[], absent: Table[]): Imported {
  const game = new Conversion(data);
  // The game's own records get their ids first, so that they have the plain ones.
  for (const table of TABLE_NAMES.filter((each) => each !== 'Troops'))
    for (const row of data[table].values())
      if (!isPlaceholder(row) && !(table === 'States' && row.id === DEATH_STATE)) game.id(table, row.id);
  const troops = [...data.Troops.values()].filter(({ members }) => members.length);
  for (const { enemyId } of troops.flatMap(({ members }) => members))
    if (data.Enemies.has(enemyId)) game.id('Enemies', enemyId);
  noteAssumptions(game);
  defineParameters(game);
  defineTraitStats(game);
  defineRules(game);
  convertWaiting(game);
  for (const { id } of troops) game.id('Troops', id);
  convertWaiting(game);

  for (const table of absent) game.note('missing', undefined, `${table}.json was not among the files.`);
  if (passedOver.length) game.note('files', undefined, `${joinWords(passedOver)}.`);
  const name = data.system.gameTitle.trim() || 'RPG Maker game';
  const classes = classesOf(game);
  const document = {
    format: PACK_FORMAT,
    id: idFromName(name, (id) => id === 'core'),
    name,
    version: '1.0.0',
    description: `Imported from RPG Maker ${data.isMz ? 'MZ' : 'MV'}.`,
    classes,
    instances: Object.fromEntries(game.instances)
  };
  return { document, notes: game.report };
}
