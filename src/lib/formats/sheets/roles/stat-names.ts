import { FUNCTIONS } from '../../../formula/functions';
import { tryParse } from '../../../formula/parse';
import { tidy } from '../../../formula/rounding';
import { tokenize } from '../../../formula/tokens';
import { bareId } from '../../../model/data/ids';
import type { World } from '../../../model/resolve/world';
import { memoriesOf } from '../memory/memory';
import { wordsOf } from '../table/mapping';

export const HEALTH = 'core:health';

/** The usual stats, each with its other spellings. */
const SPELLINGS = [
  'health hp hitpoints life healthpoints',
  'mana mp manapoints magicpoints',
  'level lvl lv',
  'attack atk att attackpower',
  'damage dmg attackdamage',
  'defence defense def',
  'armour armor arm',
  'magic mag',
  'magicattack matk mat spatk spattack specialattack',
  'magicdefence magicdefense mdef mdf spdef spdefense specialdefense',
  'resistance res',
  'strength str',
  'intelligence int intellect',
  'dexterity dex',
  'agility agi',
  'constitution con',
  'vitality vit',
  'wisdom wis',
  'charisma cha',
  'spirit spr',
  'speed spd spe',
  'initiative init',
  'luck luk lck',
  'evasion eva dodge',
  'accuracy acc',
  'crit critchance critrate',
  'power pow',
  'spellpower'
].map((line) => line.split(' '));

const USUAL = new Map(SPELLINGS.flatMap((words) => words.map((word) => [word, words[0]])));
const DEFENSIVE = ['defence', 'armour', 'magicdefence', 'resistance', 'evasion'];

/** The same for "HP", "Max health" and "hit_points". */
export function statKey(name: string): string {
  const word = wordsOf(name)
    .replace(/^(max(imum)?|base) | (max|base)$/, '')
    .replaceAll(' ', '')
    .replace(/^m(ax)?(?=[hm]p$)/, '');
  return USUAL.get(word) ?? word;
}

export const isUsualStat = (name: string): boolean => USUAL.has(statKey(name));

/** Where a sheet's memory keeps the stat that a name stood for. */
export const statWord = (name: string): string => `@stat/${statKey(name)}`;

const indexes = new WeakMap<World, Map<string, string>>();

/** The stat that a name means in any of its spellings, or that it meant before the studio renamed it. */
export function findStat(world: World, name: string): string | undefined {
  let index = indexes.get(world);
  if (!index) {
    const named = world
      .instancesOf('core:Stat')
      .flatMap(({ id, name }) => [bareId(id), name].map((each) => [statWord(each), id] as const));
    const remembered = memoriesOf(world)
      .flatMap(({ words }) => [...words])
      .filter(([word, id]) => word.startsWith('@stat/') && world.instanceOf('core:Stat', id));
    indexes.set(world, (index = new Map([...named, ...remembered])));
  }
  return index.get(statWord(name));
}

const OWNERS = new Map([
  ...['caster', 'user', 'self', 'attacker', 'a'].map((word) => [word, 'caster'] as const),
  ...['target', 'enemy', 'defender', 'b'].map((word) => [word, 'target'] as const)
]);

/**
 * A formula over stats as a sheet writes it, such as `atk * 2 - def` or `150% ATK`, with each stat's owner spelt out.
 * A stat is the caster's, except for a defence that comes after a minus or a division.
 */
export function statFormula(written: string, world: World): string | undefined {
  const text = written
    .replace(/×|(?<=[\d)\s])x(?=[\s\d(])/g, '*')
    .replace(/(\d+(?:\.\d+)?)\s*%\s*(?:of\s+|\*\s*)?(?=\p{L})/giu, (_, share) => `${tidy(Number(share) / 100)} * `)
    .replace(/(\d+(?:\.\d+)?)%/g, (_, share) => String(tidy(Number(share) / 100)))
    .replace(/\bmax[ .](?=\p{L})/giu, 'max_');
  const tokens = tokenize(text);
  let [formula, from, isAgainst, readsStat] = ['', 0, false, false];
  for (const [at, token] of tokens.entries()) {
    const [word, next] = [token.text.toLowerCase(), tokens.at(at + 1)?.text];
    isAgainst ||= word === '-' || word === '/';
    if (token.kind === 'symbol' ? /[=<>]/.test(word) : !['dice', 'number', 'word'].includes(token.kind))
      return undefined;
    if (token.kind !== 'word' || (next === '.' && OWNERS.has(word)) || (next === '(' && FUNCTIONS.has(word))) continue;
    const stat = findStat(world, token.text);
    const written = tokens[at - 1]?.text === '.' ? tokens[at - 2] : undefined;
    const usual = isAgainst && DEFENSIVE.includes(statKey(token.text)) ? 'target' : 'caster';
    const owner = written ? OWNERS.get(written.text.toLowerCase()) : usual;
    if (!stat || !owner) return undefined;
    const most = /^(max|mhp|mmp)/.test(word) && world.instance(stat)?.flag('pool') ? 'max.' : '';
    formula += `${text.slice(from, (written ?? token).from)}${owner}.${most}${bareId(stat)}`;
    [from, readsStat] = [token.to, true];
  }
  formula += text.slice(from);
  return readsStat && !formula.startsWith('-') && tryParse(formula) ? formula : undefined;
}
