import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { ATTACK_SKILL, DEATH_STATE, PARAMETERS, RESTRICTION } from './codes';
import { effect, product, type Conversion } from './conversion';
import { regeneration } from './regeneration';
import { atRandom, counterattack, physicalTag } from './skills';
import { cannotMove, isConfusing, lostTurn, restrictionTag } from './states';

// The rules of a battle that belong to no one record.

/** Speed is agility, a random part, and the skill's own. One who cannot move goes first, and the party wins ties. */
export function roundsOf(game: Conversion): JsonObject {
  const speed = 'self.agi + random(0, floor(4 + self.agi / 4)) + if(has(self, @party_member), 0.5, 0)';
  const extra = game.read('self', 'action times');
  return compact({
    order: `if(${cannotMove(game, 'self')}, 1000000, ${speed})`,
    choose: 'together',
    addsPrecedence: true,
    actions: extra && `1 + floor(${extra} + random(0, 99) / 100)`
  });
}

/** A confused unit cannot choose, and this attacks for it. Of several restrictions, the highest counts. */
function confusion(game: Conversion): JsonObject {
  const has = (restriction: number) => `has(self, @${restrictionTag(game, restriction)})`;
  const [enemy, anyone, ally] = [RESTRICTION.attackEnemy, RESTRICTION.attackAnyone, RESTRICTION.attackAlly].map(has);
  const attack = (among: string) => [
    effect('Each', {
      who: atRandom(game, among),
      effects: [effect('Cast', { spell: game.id('Skills', ATTACK_SKILL) })]
    })
  ];
  return {
    on: 'turn_start',
    when: `(${enemy} or ${anyone} or ${ally}) and not ${cannotMove(game, 'self')} and not has(self, @${lostTurn(game)})`,
    chains: true,
    effects: [
      effect('If', { condition: `${ally} or ${anyone} and d2 == 1`, then: attack('allies'), else: attack('enemies') })
    ]
  };
}

/** Only the triggers that this game has a use for. */
function triggersOf(game: Conversion): JsonObject[] {
  const triggers = regeneration(game);
  const attack = game.data.Skills.get(ATTACK_SKILL);
  const [counters, isImmortal] = [game.read('self', 'cnt'), game.read('self', `resist ${DEATH_STATE}`)];
  if (game.usesTp) {
    const value = `floor(${product('50 * amount / self.max.health', game.read('self', 'tcr'))})`;
    triggers.push({ on: 'damaged', effects: [effect('Adjust', { pool: 'tp', value, to: 'caster' })] });
  }
  if (attack && [...game.data.States.values()].some(isConfusing)) triggers.push(confusion(game));
  if (attack && counters)
    triggers.push({
      on: 'checked',
      before: true,
      tag: physicalTag(game),
      when: `${counters} > 0 and not ${cannotMove(game, 'self')}`,
      chance: counters,
      chains: true,
      effects: [effect('Cancel'), effect('Cast', { spell: counterattack(game, attack) })]
    });
  if (isImmortal) triggers.push({ on: 'fell', before: true, when: `${isImmortal} > 0`, effects: [effect('Cancel')] });
  return triggers;
}

export function defineParameters(game: Conversion): void {
  const stat = (id: string, name: string, fields: JsonObject) =>
    game.shared(id, name, () => ({ $class: 'core:Stat', ...fields }));
  const { isMz } = game.data;
  stat('level', 'Level', { base: 1 });
  stat('mp', 'MP', { pool: true, base: 100, rounding: 'nearest', color: '#4d8fe0', ...(!isMz && { max: 9999 }) });
  if (game.usesTp)
    stat('tp', 'TP', { pool: true, base: 100, start: 'random(0, 24)', rounding: 'down', color: '#e0a84d' });
  for (const [id, name] of PARAMETERS.slice(2))
    stat(id, name, { base: 10, rounding: 'nearest', ...(isMz ? { min: 0 } : { min: 1, max: 999 }) });
  game.tag('party_member', 'Party member');
  game.tag('enemy', 'Troop member');
  game.tag('guarding', 'Guarding');
}

export function defineRules(game: Conversion): void {
  game.shared('game', 'Game', () => ({ $class: 'core:Game', rounds: roundsOf(game) }));
  game.shared('battle_rules', 'Battle rules', () =>
    compact({
      $class: 'core:Status',
      description: 'Every character and enemy bears this. It plays the rules that RPG Maker applies to all of them.',
      triggers: unlessEmpty(triggersOf(game))
    })
  );
}
