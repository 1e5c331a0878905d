import { KEYWORDS } from '../formula/tokens';
import type { CoreClass } from '../model/core/types';
import { isId } from '../model/data/ids';
import { isMap, type Entity } from '../model/resolve/entity';
import type { World } from '../model/resolve/world';
import { actorId, type Setting } from '../model/scope/setting';
import { checkActorList, checkMoveCards, checkUnitLists } from './check-cards';
import { checkCasting, checkChannel, checkHolder, checkTickRate, checkZone } from './check-casting';
import { checkWinByHealth } from './check-expectation';
import { GENERATOR_CHECKS } from './check-generator';
import { checkDrop, checkHoldings, checkSharedUnits, checkStack } from './check-items';
import { checkMagnitude, checkStartingStatuses } from './check-magnitude';
import { checkRevive, checkSwap, checkTeams } from './check-reserves';
import { checkGame, checkPace } from './check-rounds';
import { checkActorStats, checkCurve, checkGrowth, checkStat } from './check-stats';
import { checkFooting, checkGrid, checkPaint } from './check-terrain';
import { checkTicks } from './check-timing';
import { checkEventChange, checkTrigger } from './check-triggers';
import { ANY_CLASS, placeOf, type Check, type Findings } from './findings';
import { checkLoops, findCycle } from './loops';
import { within } from './problem';

/** A field's stat, or each of its keys, must be a pool. */
const pools =
  (field: string): Check =>
  (found, entity) => {
    const value = entity.get(field);
    for (const id of isMap(value) ? value.keys() : [entity.text(field)]) {
      const stat = found.world.instanceOf('core:Stat', id);
      if (!stat || stat.flag('pool')) continue;
      const place = placeOf(entity, field, isMap(value) ? [stat.id] : []);
      found.add(
        place,
        'reference',
        `${stat.name} is not a resource, so it cannot be spent or filled. Turn on its Resource switch.`
      );
    }
  };

const acyclic =
  (field: string, what: string, next: (world: World, entity: Entity) => (string | undefined)[]): Check =>
  (found, entity) => {
    const { world } = found;
    const cycle = entity.isOwned
      ? undefined
      : findCycle(entity.id, (id) => {
          const other = world.instance(id);
          return other ? next(world, other).filter((each) => each !== undefined) : [];
        });
    if (cycle)
      found.add(placeOf(entity, field), 'cycle', `${what}: ${cycle.map((id) => world.nameOf(id)).join(' → ')}.`);
  };

const letName: Check = (found, entity, setting) => {
  const name = entity.text('variable');
  if (name === undefined) return;
  const taken = KEYWORDS.includes(name) || setting.stage?.units.has(name) || /^d\d+$/i.test(name);
  if (isId(name) && !taken) return;
  const why = taken
    ? 'already means something in formulas'
    : 'must be one word of letters and digits, starting with a letter';
  found.add(placeOf(entity, 'variable'), 'type', `The name "${name}" ${why}.`);
};

const scriptedActors: Check = (found, cast, setting) => {
  const scenario = setting.outer?.holder;
  if (!scenario?.cls.is('core:Scenario')) return;
  const actors = scenario.children('actors').map((actor, index) => actorId(actor, index));
  for (const field of ['actor', 'target']) {
    const id = cast.text(field);
    if (id !== undefined && !actors.includes(id)) {
      found.add(placeOf(cast, field), 'reference', `There is no combatant "${id}" in ${scenario.name}.`);
    }
  }
};

const removesSomething: Check = (found, effect) => {
  if (effect.get('status') || effect.get('tag')) return;
  found.add(within(effect.layer.site, 'status'), 'required', 'Choose a status or a tag to remove.');
};

/** What the engine needs of the built-in classes, beyond the types of their fields. */
const CHECKS: [CoreClass, Check[]][] = [
  ...GENERATOR_CHECKS,
  ['core:Tag', [acyclic('parent', 'These tags are each other’s parents', (_, tag) => [tag.text('parent')])]],
  [
    'core:Stat',
    [
      pools('spillsInto'),
      acyclic('spillsInto', 'These resources pass excess damage to each other', (_, stat) => [stat.text('spillsInto')]),
      checkStat
    ]
  ],
  ['core:Spell', [pools('costs'), checkLoops, checkCasting]],
  ['core:Channel', [checkChannel]],
  ['core:Status', [checkTicks, checkTickRate, checkLoops]],
  ['core:Reaction', [checkLoops]],
  ['core:Damage', [pools('pool')]],
  ['core:Heal', [pools('pool')]],
  ['core:Adjust', [pools('pool')]],
  ['core:ApplyStatus', [checkMagnitude, checkHolder]],
  ['core:Summon', [checkHolder]],
  ['core:Place', [checkHolder]],
  ['core:MoveCards', [checkMoveCards]],
  ['core:Revive', [checkRevive]],
  ['core:Swap', [checkSwap]],
  ['core:Trigger', [checkTrigger]],
  ['core:Change', [checkEventChange]],
  ['core:Cancel', [checkEventChange]],
  ['core:Favour', [checkEventChange]],
  ['core:Zone', [checkTicks, checkZone]],
  ['core:Let', [letName]],
  ['core:RemoveStatus', [removesSomething]],
  ['core:Unit', [checkHoldings, checkGrowth, checkUnitLists, checkStartingStatuses]],
  ['core:Item', [checkStartingStatuses]],
  ['core:Stack', [checkStack]],
  ['core:Drop', [checkDrop]],
  ['core:Scenario', [checkSharedUnits, checkFooting, checkTeams, checkPace]],
  ['core:Actor', [pools('start'), checkActorStats, checkActorList]],
  ['core:Game', [checkGame]],
  ['core:Curve', [checkCurve]],
  ['core:Grid', [checkGrid]],
  ['core:Paint', [checkPaint]],
  ['core:Expectation', [checkWinByHealth]],
  ['core:ScriptedCast', [scriptedActors]]
];

export function checkCore(found: Findings, setting: Setting): void {
  for (const [classId, checks] of CHECKS) {
    if (!setting.holder.cls.is(classId)) continue;
    found.reads.add(ANY_CLASS);
    for (const check of checks) check(found, setting.holder, setting);
  }
}
