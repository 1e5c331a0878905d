import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { isForBattle, PARAMETERS, SCOPES } from './codes';
import type { Conversion } from './conversion';
import type { Row } from './database';
import { atRandom, mpCostOf, sealsOn } from './skills';
import { playTraits, statsFrom, traitStatuses } from './traits';
import { hasState, shareOf } from './vocabulary';

type Action = Row<'Enemies'>['actions'][number];

const CONDITIONS = { turn: 1, hp: 2, mp: 3, state: 4, partyLevel: 5, switch: 6 };

/** Actions this far below the best rating are never chosen. */
const RATING_RANGE = 3;

function conditionOf(game: Conversion, action: Action): string | undefined {
  const { conditionType: type, conditionParam1: first, conditionParam2: second } = action;
  if (type === CONDITIONS.turn) {
    // MV's enemies choose before the turn is counted, so its first round is turn 0.
    const late = game.data.isMz ? 0 : 1;
    if (!second) return `round == ${first + late}`;
    return `round >= ${Math.max(first, 1) + late} and round % ${second} == ${(first + late) % second}`;
  }
  if (type === CONDITIONS.hp || type === CONDITIONS.mp) {
    const share = shareOf('self', type === CONDITIONS.hp ? 'health' : 'mp');
    return `${first > 0 ? `${share} >= ${first} and ` : ''}${share} <= ${second}`;
  }
  if (type === CONDITIONS.state) return hasState(game, 'self', first);
  return type === CONDITIONS.partyLevel ? `any(enemies, it.level >= ${first})` : undefined;
}

/** An action whose skill cannot be paid for or is sealed does not count toward the best rating. */
function usableWhen(game: Conversion, skill: Row<'Skills'>): string[] {
  return [
    ...(skill.mpCost > 0 ? [`self.mp >= ${mpCostOf(game, skill)}`] : []),
    ...(skill.tpCost > 0 ? [`self.tp >= ${skill.tpCost}`] : []),
    ...sealsOn(game, skill).map(({ seal }) => `not has(self, @${seal})`)
  ];
}

/** One weighted choice. The best rating among the actions that are possible weighs 3, the next lower 2, and the next 1. */
function priorityOf(game: Conversion, enemy: Row<'Enemies'>, name: string): JsonObject[] {
  const actions = enemy.actions.flatMap((action) => {
    const skill = game.find('Skills', action.skillId, name);
    if (!skill || !isForBattle(skill)) return [];
    if (action.conditionType === CONDITIONS.switch) {
      const message = `${game.nameOf('Skills', skill.id)} waits for switch ${action.conditionParam1}, which stays off.`;
      game.note('unplayed', name, message);
      return [];
    }
    const when = conditionOf(game, action);
    const possible = [...(when ? [when] : []), ...usableWhen(game, skill)].join(' and ');
    return [{ skill, rating: action.rating, when, possible }];
  });
  const leastBest = Math.max(...actions.filter(({ possible }) => !possible).map(({ rating }) => rating));

  return actions.map(({ skill, rating, when }) => {
    const weightBeside = (best: number) => Math.max(RATING_RANGE + rating - best, 0);
    const floor = Math.max(rating, leastBest);
    const rivals = actions.filter((other) => other.rating > floor);
    let weight: string | number = weightBeside(floor);
    for (const best of weight ? [...new Set(rivals.map((other) => other.rating))].sort((a, b) => a - b) : []) {
      const tests = new Set(rivals.filter((other) => other.rating === best).map(({ possible }) => possible));
      weight = `if(${[...tests].join(' or ')}, ${weightBeside(best)}, ${weight})`;
    }
    const { side, count, life } = SCOPES[skill.scope] ?? {};
    const isAimed = count === 'one' && (side === 'enemies' || side === 'allies');
    const aim = !isAimed || life === 'any' ? undefined : life ? { among: life, random: true } : atRandom(game, side);
    if (life === 'fallen')
      game.note('simplified', name, `It does not waste ${game.nameOf('Skills', skill.id)} when no ally has fallen.`);
    return compact({ spell: game.id('Skills', skill.id), when, weight, aim });
  });
}

const DROPS = [undefined, 'Items', 'Weapons', 'Armors'] as const;

export function convertEnemy(game: Conversion, enemy: Row<'Enemies'>): JsonObject {
  const [id, name] = [game.id('Enemies', enemy.id), game.nameOf('Enemies', enemy.id)];
  const played = playTraits(game, enemy.traits, name);
  const priority = priorityOf(game, enemy, name);
  const parameters = PARAMETERS.map(([stat], index) => [stat, Math.max(enemy.params[index] ?? 0, index ? 0 : 1)]);
  const drops = enemy.dropItems.flatMap(({ kind, dataId, denominator }) => {
    const table = DROPS[kind];
    if (!table || !game.find(table, dataId, name)) return [];
    return [compact({ item: game.id(table, dataId), chance: denominator > 1 ? `1 / ${denominator}` : undefined })];
  });
  return compact({
    $class: 'Enemy',
    exp: enemy.exp,
    gold: enemy.gold,
    stats: { ...(Object.fromEntries(parameters) as JsonObject), level: 0, ...statsFrom(played.modifiers) },
    spells: [...new Set(priority.map(({ spell }) => spell))],
    priority: unlessEmpty(priority),
    statuses: ['battle_rules', ...traitStatuses(game, id, name, played)],
    drops: unlessEmpty(drops)
  });
}
