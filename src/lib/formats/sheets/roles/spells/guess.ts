import type { World } from '../../../../model/resolve/world';
import { columnCells } from '../../guess/guess-column';
import { cellText, dataRows, isBlank, isPlaceholder } from '../../table/cells';
import { wordsOf, type Mapping, type Role } from '../../table/mapping';
import { nameColumn, type SheetSet } from '../read-row';
import { meaningOf, roleReader } from './read-rows';
import { poolName } from './words';

const DAMAGE = '(damage|dmg)';
const HEALING = 'heal(s|ing)?';
const VAGUE = '(power|value|val|amount|potency)';
const CHANCE = '(chance|rate|prob(ability)?|odds|percent|pct)';
const STATUS = '(status( effect)?|effect|ailment|debuff|buff|condition|inflict|proc)';
const POOL = '(mana|mp|sp|ap|tp|energy|stamina|rage)';

const title = (pattern: string) => new RegExp(`^(${pattern})$`);
const least = (what: string) => title(`min(imum)? ${what}|${what} (min(imum)?|low)`);
const most = (what: string) => title(`max(imum)? ${what}|${what} (max(imum)?|high)`);
const growth = (what: string) => title(`${what} ((per )?(level|lvl?)|growth( per (level|lvl?))?)`);

/** The most certain come first. A column takes the first role that fits, and a role goes to only one column. */
const TITLES: [Role, RegExp][] = [
  ['element', /^(element|damage type|dmg type|attribute)( id)?$/],
  ['damage', least(DAMAGE)],
  ['damage', title(`(base )?${DAMAGE}( base| dice| amount| roll)?`)],
  ['maxDamage', most(DAMAGE)],
  ['damageGrowth', growth(DAMAGE)],
  ['healing', least(HEALING)],
  ['healing', title(`(base )?${HEALING}( dice| amount)?`)],
  ['maxHealing', most(HEALING)],
  ['healingGrowth', growth(HEALING)],
  ['critChance', title(`crit(ical)?( hit| strike)?( ${CHANCE})?`)],
  ['critMultiplier', title(`crit(ical)?( hit)?( ${DAMAGE})?( mult(i|iplier)?| mod(ifier)?| factor| x)?`)],
  ['hitChance', title(`(accuracy|acc|hit|success)( ${CHANCE})?|(chance )?to hit`)],
  ['hits', title('hits|hit count|(number|num|no)( of)? hits|strikes|repeats')],
  [
    'status',
    title('(status( effects?)?|statuses|ailment|debuff|inflicts?|applies|(applied|apply|inflicts?) status)( id| name)?')
  ],
  ['statusChance', title(`${STATUS} ${CHANCE}|status`)],
  [
    'statusDuration',
    title(`(${STATUS} )?(duration|turns|rounds)( (in )?(m?s|secs?|seconds|mins?|minutes|hours|turns|rounds))?`)
  ],
  ['statusStacks', title(`(${STATUS} )?stacks`)],
  ['statusChance', title('chance')],
  ['status', title('effect|condition|buff')],
  ['block', title('(base )?(block|shield)( amount| gain)?')],
  ['draw', title('draws?|(cards? draw|draw cards?)n?|draw count')],
  ['copies', title('copies|(count|copies) in deck|deck count')],
  ['exhaust', title('(is )?exhausts?')],
  ['cooldown', /^(cool ?down|cd|recharge)\b(?!.*\b(level|lvl|reduction)\b)/],
  ['castTime', /^cast(ing)?( time| s| ms|$)/],
  ['range', /^(range|reach)\b/],
  ['area', /^(area|aoe|radius)\b/],
  ['target', title('target(ing)?( type| side| team)?')],
  ['target', title('targets')],
  ['targets', title('targets|(max|number|num|no)( of)? targets|target (count|size)|reach')],
  ['damage', least(VAGUE)],
  ['damage', title(`(base )?${VAGUE}|min`)],
  ['maxDamage', title(`${most(VAGUE).source.slice(1, -1)}|max`)],
  ['damageGrowth', title(`${growth(VAGUE).source.slice(1, -1)}|per (level|lvl)|growth`)],
  ['element', /^(type|school)( id)?$/]
];

const COST = title(`(\\w+ )?costs?|cost \\w+|${POOL}`);
const NOT_CAST = /\b(gold|coins?|shop|xp|exp|upgrade|learn|unlock|buy|craft(ing)?|type|growth|scal(e|ing))\b/;
/** A column called Status often says how far the designer has got. */
const PROGRESS =
  /^(done|wip|to ?do|draft|final|(not )?implemented|in progress|planned|approved|cut|live|(in)?active|ok)$/i;
/** These keep their role whatever the cells hold, so that each cell that does not fit is pointed out. */
const ALWAYS: Role[] = ['damage', 'healing', 'element', 'cooldown', 'castTime'];

/** The pool that a cost's title names, if it names one. */
function titledPool(header: string): string | undefined {
  const word = wordsOf(header).replace(/ ?\bcosts?\b ?/, '');
  return word && !/^(base|spell|cast|casting|card|skill)$/.test(word) ? word : undefined;
}

/** The name of a pool that the project has under this word, or else of the one to make. */
export function poolCalled(world: World, word: string): string {
  const names = world.instancesOf('core:Stat').flatMap((stat) => (stat.flag('pool') ? stat.name : []));
  return (
    [word, poolName(word)].flatMap((each) => names.filter((name) => name.toLowerCase() === each.toLowerCase()))[0] ??
    poolName(word)
  );
}

export const isCards = (sheetName: string, { columns }: Pick<Mapping, 'columns'>): boolean =>
  /\b(cards?|deck)\b/.test(wordsOf(sheetName)) || ['draw', 'copies', 'exhaust'].some((role) => role in columns);

/** The pool that a cost's title names. Failing that, cards cost energy, and spells the project's first pool but health. */
export function poolFor(
  { world, sheets, plans }: SheetSet,
  sheet: number,
  mapping: Pick<Mapping, 'columns'>,
  at: number
): string {
  const word =
    titledPool(plans[sheet].columns[at].header) ?? (isCards(sheets[sheet].name, mapping) ? 'energy' : undefined);
  if (word) return poolCalled(world, word);
  const isSpare = (id: string) => {
    const stat = world.instance(id);
    return stat?.flag('pool') && !stat.flag('vital') && !stat.text('spillsInto');
  };
  return world.instance(world.idsOf('core:Stat').find(isSpare))?.name ?? 'Mana';
}

export function spellColumns(sheetSet: SheetSet, sheet: number): Mapping['columns'] {
  const plan = sheetSet.plans[sheet];
  const rows = dataRows(sheetSet.sheets[sheet], plan);
  const titles = plan.columns.map(({ header }) => wordsOf(header));
  const filled = (at: number) => columnCells(rows, at).filter((cell) => !isBlank(cell) && !isPlaceholder(cell));
  const kind = titles.findIndex((words, at) => {
    if (!/\b(type|kind|category|effect|action)$/.test(words) || /^(damage|dmg) /.test(words)) return false;
    const meanings = filled(at).map((cell) => meaningOf({ meanings: {} }, cellText(cell)));
    return meanings.includes('damage') && (meanings.includes('healing') || meanings.includes('block'));
  });
  const found: Mapping['columns'] = {};
  const isFree = (at: number) => at !== kind && !Object.values(found).includes(at);

  function fits(role: Role, at: number): boolean {
    const cells = filled(at);
    // A type such as Attack or Heal says what a spell does, and is no element.
    if (role === 'element' && titles[at] === 'type') {
      const saysKind = cells.some((cell) => meaningOf({ meanings: {} }, cellText(cell)) === 'damage');
      return !saysKind && !isCards(sheetSet.sheets[sheet].name, { columns: found });
    }
    if (ALWAYS.includes(role)) return true;
    if (role === 'status' && cells.some((cell) => PROGRESS.test(cellText(cell)))) return false;
    // A word such as Effect means a status only beside its chance or duration.
    if (
      role === 'status' &&
      /^(effect|condition|buff)$/.test(titles[at]) &&
      !('statusChance' in found || 'statusDuration' in found)
    )
      return false;
    const read = roleReader(sheetSet, sheet, { columns: found }, role, at)?.[0];
    const fitting = cells.filter((cell) => read?.(cell, plan.columns[at], sheetSet.world) !== undefined).length;
    return (
      fitting >=
      (['range', 'area', 'target', 'cost'].includes(role) && titles[at] !== 'reach'
        ? Math.min(1, cells.length)
        : cells.length / 2)
    );
  }

  for (const [role, pattern] of TITLES) {
    const at =
      role in found ? -1 : titles.findIndex((words, at) => isFree(at) && pattern.test(words) && fits(role, at));
    if (at >= 0) found[role] = at;
  }
  if (isCards(sheetSet.sheets[sheet].name, { columns: found }) && !('copies' in found)) {
    const at = titles.findIndex((words, at) => /^(count|quantity|qty)$/.test(words) && fits('copies', at));
    if (at >= 0) found.copies = at;
  }
  const pools = new Set<string>();
  for (const [at, words] of titles.entries()) {
    if (!isFree(at) || !COST.test(words) || NOT_CAST.test(words) || !fits('cost', at)) continue;
    const pool = poolFor(sheetSet, sheet, { columns: found }, at);
    if (!pools.has(pool)) found[pools.size ? (`cost:${pool}` as const) : 'cost'] = at;
    pools.add(pool);
  }
  if (!('status' in found)) {
    delete found.statusChance;
    delete found.statusDuration;
    delete found.statusStacks;
  }
  if (!('damage' in found) && 'maxDamage' in found) {
    found.damage = found.maxDamage;
    delete found.maxDamage;
  }
  const name = nameColumn(plan);
  const isShared = kind >= 0 && 'damage' in found && !('healing' in found) && !('block' in found);
  return { ...found, ...(isShared && { kind }), ...(name !== undefined && isFree(name) && { name }) };
}

const FIGHT_WORDS = new RegExp(
  `\\b(${DAMAGE}|${HEALING}|${VAGUE}|${CHANCE}|${STATUS}s?|${POOL}|crit\\w*|accuracy|hits?|cost|cool ?down|duration|turns|` +
    'range|reach|radius|area|aoe|targets?|stacks?|scal(e|ing)|ratio|coef\\w*|mult\\w*|bonus|boost|growth|per (level|lvl|rank)|' +
    'upgraded?|speed|priority|charges|pp|hp|ticks?|dot|block|shield|armou?r|draw|discard|exhaust|keywords?|stun|slow|poison|burn|' +
    'bleed|freeze|weak|vulnerable|strength|knockback|push|pierc(e|ing)|penetration|life ?steal|drain|recoil|summons?|save|dice)\\b'
);

/** Whether a designer would expect a fight to read a column with this title. */
export const soundsLikeFighting = (header: string): boolean =>
  FIGHT_WORDS.test(wordsOf(header)) && !/\b(icon|animation|sound|sfx|vfx|text|price)\b/.test(wordsOf(header));
