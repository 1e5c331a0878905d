import { compact, type JsonObject } from '../../../model/data/json';
import { shorten } from '../../../model/wording/words';
import { DAMAGE, HIT, TRAITS } from './codes';
import { effect, product, type Conversion } from './conversion';
import type { Usable } from './database';
import { translateFormula, type Who } from './formula';
import { namedByTraits } from './traits';
import type { Using } from './using';
import { vocabularyOf } from './vocabulary';

const isRecovery = ({ damage: { type } }: Usable): boolean => type === DAMAGE.hpRecover || type === DAMAGE.mpRecover;

/** A normal attack has the best rate of its user's attack elements. */
function elementRate(game: Conversion, element: number): string | undefined {
  if (element >= 0) return game.read('target', `element ${element}`);
  const elements = namedByTraits(game, TRAITS.attackElement).flatMap((each) => {
    const has = game.read('caster', `attack element ${each}`);
    return has ? [{ has, rate: game.read('target', `element ${each}`) ?? 1 }] : [];
  });
  if (!elements.length) return undefined;
  if (elements.length === 1) return `if(${elements[0].has} > 0, ${elements[0].rate}, 1)`;
  const rates = elements.map(({ has, rate }) => `if(${has} > 0, ${rate}, 0)`);
  return `if(${elements.map(({ has }) => has).join(' + ')} > 0, max(${rates.join(', ')}), 1)`;
}

/** The formula in Spellwright's words. One that cannot be translated is reported, and gives nothing. */
function formulaOf({ game, usable, id, name, isEnemys }: Using): { text: string; rolls: boolean } | undefined {
  const levelsRead = new Set<Who>();
  const { formula } = usable.damage;
  const translation = translateFormula(formula, vocabularyOf(game, levelsRead));
  if ('cause' in translation) {
    const loss = isRecovery(usable) ? 'restores nothing' : 'deals no damage';
    game.note('formula', name, `It ${loss}, because ${translation.cause}. Its formula is: ${shorten(formula, 200)}`);
    game.untranslated.set(id, name);
    return undefined;
  }
  const levelless = [...levelsRead].filter((who) => who === 'target' || isEnemys);
  if (!levelless.length) return translation;
  const outcome = translation.branches
    ? 'which counts as 0 here'
    : 'so for them it gives 0, as it does without plugins';
  game.note('simplified', name, `Its formula reads a level. Enemies have none, ${outcome}.`);
  if (translation.branches) return translation;
  const test = levelless.map((who) => `has(${who}, @enemy)`).join(' or ');
  return { ...translation, text: `if(${test}, 0, ${translation.text})` };
}

/** Recovering HP also revives, if the skill can reach the fallen. */
export function healOrRevive({ reaches }: Using, heal: JsonObject, revive: JsonObject): JsonObject {
  if (reaches === 'standing') return heal;
  return effect('If', { condition: 'target.health > 0', then: [heal], else: [revive] });
}

/** The effects of a skill's Damage box. */
export function damageEffects(using: Using): JsonObject[] {
  const { game, usable } = using;
  const { type, elementId, variance } = usable.damage;
  const formula = type >= DAMAGE.hp && type <= DAMAGE.mpDrain ? formulaOf(using) : undefined;
  if (!formula) return [];
  const rate = product(
    elementRate(game, elementId),
    usable.hitType === HIT.physical && game.read('target', 'pdr'),
    usable.hitType === HIT.magical && game.read('target', 'mdr'),
    isRecovery(usable) && game.read('target', 'rec')
  );
  // The blocks read their formula more than once, so one that rolls is worked out beforehand.
  const rolled = formula.rolls ? [effect('Let', { variable: 'rolled', value: formula.text })] : [];
  const fields = compact({
    formula: formula.rolls ? 'rolled' : Number.isFinite(+formula.text) ? +formula.text : formula.text,
    rate: rate === 1 ? undefined : rate,
    variance: Math.max(variance, 0)
  });
  const block = ($class: string) => ({ $class, ...fields });
  switch (type) {
    case DAMAGE.hp:
      return [...rolled, block('SkillDamage')];
    case DAMAGE.hpDrain:
      return [...rolled, block('SkillDamage'), effect('Heal', { amount: 'dealt', to: 'caster' })];
    case DAMAGE.hpRecover:
      return [...rolled, healOrRevive(using, block('SkillRecovery'), block('SkillRevival'))];
    case DAMAGE.mpRecover:
      return [...rolled, { ...block('SkillRecovery'), pool: 'mp' }];
    case DAMAGE.mp:
      return [...rolled, block('MpDamage')];
    default:
      return [
        ...rolled,
        effect('Let', { variable: 'mp_before', value: 'target.mp' }),
        block('MpDamage'),
        effect('Heal', { pool: 'mp', amount: 'mp_before - target.mp', to: 'caster' })
      ];
  }
}
