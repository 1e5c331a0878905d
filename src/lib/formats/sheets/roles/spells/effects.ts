import { idFromName } from '../../../../model/data/ids';
import { asArray, asObject, compact, type Json, type JsonObject } from '../../../../model/data/json';
import type { World } from '../../../../model/resolve/world';
import { rolesOf, type Mapping } from '../../table/mapping';
import type { Reading } from '../read-row';
import { feedOf, SPELL } from './feeds';
import { between } from './figures';
import type { SpellNeeds } from './needs';
import { aimIn, AMOUNTS, valueIn } from './read-rows';
import { MOST_STATUSES } from './words';

/** One effect that a row stands for. Its `$id` is `sheet_` and the name, wherever the designer has since moved it. */
export interface SheetEffect {
  name: string;
  label: string;
  classId: string;
  /** The field that decides whether there is such an effect. Without one, any field does. */
  main?: string;
  /** Those that the sheet has columns for. Undefined is a blank cell. */
  fields: Record<string, Json | undefined>;
  /** It is an amount that only some rows of another amount's column stand for. */
  hasNoColumn?: boolean;
  /** Written only as the effect is added. */
  initial?: JsonObject;
  /** `target` effects go inside the `around` ones, so that they miss or repeat together. `once` effects stay outside. */
  runs: 'target' | 'around' | 'once';
}

export const isGiven = ({ main, fields }: SheetEffect): boolean =>
  (main ? [fields[main]] : Object.values(fields)).some((value) => value !== undefined);

function amountIn(readings: Reading[], role: keyof typeof AMOUNTS, needs: SpellNeeds): Json | undefined {
  const [least, most, gain] = [role, ...Object.values(AMOUNTS[role])].map((each) => valueIn(readings, each));
  const isFromZero = readings.some((each) => each.role === role && each.value === null);
  const amount = most === undefined ? least : between(least ?? (isFromZero ? 0 : most), most);
  return gain === undefined ? amount : needs.grown(amount, gain);
}

/** Whom a spell is aimed at, if its row does not say. */
export function usualSide(has: (effect: string) => boolean): string {
  if (has('damage')) return 'enemy';
  if (has('healing')) return 'ally';
  return !has('status') && (has('block') || has('draw')) ? 'self' : 'enemy';
}

/** The target comes first, and then those nearest to the caster, or the allies who are most hurt. */
function selection(side: Json, { count, random }: JsonObject): JsonObject | undefined {
  if (side === 'self' || ((count ?? 1) === 1 && !random)) return undefined;
  const among = side === 'ally' ? 'allies' : 'enemies';
  if (count === 'all') return { among };
  const order = side === 'ally' ? 'it.health / it.max.health' : 'distanceTo(it)';
  return { among, count: count ?? 1, ...(random ? { random } : { by: `if(it == target, -1, ${order})` }) };
}

/** Every effect that the sheet's columns could give, in order, as one row has it. Those around others come last. */
export function sheetEffects(world: World, mapping: Mapping, readings: Reading[], needs: SpellNeeds): SheetEffect[] {
  const value = (role: string) => valueIn(readings, role);
  const has = (...roles: string[]) => roles.some((role) => role in mapping.columns);
  const from = (role: string, fields: SheetEffect['fields']) => (has(role) ? fields : {});
  const fed = new Map<string, SheetEffect['fields']>();
  for (const [role] of rolesOf(mapping)) {
    const feed = feedOf(world, role);
    if (feed && feed.cls.id !== SPELL) fed.set(feed.cls.id, { ...fed.get(feed.cls.id), [feed.field.id]: value(role) });
  }
  const [damage, healing, block] = (['damage', 'healing', 'block'] as const).map((role) =>
    amountIn(readings, role, needs)
  );
  const given: Record<string, Json | undefined> = {
    damage,
    healing,
    block,
    status: value('status'),
    draw: value('draw')
  };
  const aim = aimIn(readings);
  const side = aim.side ?? usualSide((name) => given[name] !== undefined);
  // One column of amounts may be damage in some rows, and healing or block in others.
  const hasAmounts = has('damage', 'maxDamage', 'damageGrowth', 'healing', 'maxHealing', 'healingGrowth');

  const effects: SheetEffect[] = [];
  const add = (
    name: string,
    label: string,
    kind: string,
    main: string,
    fields: SheetEffect['fields'],
    more?: Partial<SheetEffect>
  ) => effects.push({ name, label, classId: `core:${kind}`, main, fields, runs: 'target', ...more });
  if (hasAmounts) {
    add('damage', 'Damage', 'Damage', 'amount', {
      amount: damage,
      ...from('critChance', { critChance: value('critChance') }),
      ...from('critMultiplier', { critMultiplier: value('critMultiplier') }),
      ...fed.get('core:Damage')
    });
    add('healing', 'Healing', 'Heal', 'amount', { amount: healing, ...fed.get('core:Heal') });
  }
  const { duration, turns } = asObject(value('statusDuration'));
  for (let at = 0; has('status') && at < MOST_STATUSES; at++) {
    const name = asArray(value('status')).at(at);
    add(at ? `status_${at + 1}` : 'status', 'Status', 'ApplyStatus', 'status', {
      status: name === undefined ? undefined : needs.status(String(name)),
      // A status with a chance of 0 is never given, which is not the same as a blank cell.
      ...from('statusChance', {
        chance: readings.some((each) => each.role === 'statusChance' && each.value === null) ? 0 : value('statusChance')
      }),
      ...from('statusDuration', { duration, turns }),
      ...from('statusStacks', { stacks: value('statusStacks') }),
      ...fed.get('core:ApplyStatus')
    });
  }
  if (hasAmounts || has('block')) {
    const initial = block === undefined ? undefined : { status: needs.block() };
    const isShared = side === 'ally';
    const fields = { magnitude: block, to: isShared ? undefined : 'caster' };
    add('block', 'Block', 'ApplyStatus', 'magnitude', fields, { initial, runs: isShared ? 'target' : 'once' });
  }
  for (const effect of effects) effect.hasNoColumn = effect.name in AMOUNTS && !has(effect.name, 'kind');
  for (const [classId, fields] of fed) {
    if (['core:Damage', 'core:Heal', 'core:ApplyStatus'].includes(classId)) continue;
    const label = world.schema.className(classId);
    const runs = fields.to === 'caster' || classId === 'core:Summon' ? 'once' : 'target';
    effects.push({ name: idFromName(`fed ${classId.split(':')[1]}`, () => false), label, classId, fields, runs });
  }
  if (has('draw'))
    add(
      'draw',
      'Draw',
      'MoveCards',
      'count',
      { count: value('draw') },
      { initial: { from: 'draw', to: 'caster' }, runs: 'once' }
    );

  const acts = effects.some((effect) => effect.runs === 'target' && isGiven(effect));
  const around = (name: string, label: string, kind: string, main: string, json: Json | undefined) =>
    add(name, label, kind, main, { [main]: acts && json !== 1 ? json : undefined }, { runs: 'around' });
  if (has('hitChance')) around('hit', 'Hit chance', 'Group', 'chance', value('hitChance'));
  if (has('hits')) around('hits', 'Hits', 'Repeat', 'times', value('hits'));
  if (has('target', 'targets'))
    around('targets', 'Targets', 'Each', 'who', value('area') ? undefined : selection(side, compact(aim)));
  return effects;
}

export const givesEffects = ({ columns }: Pick<Mapping, 'columns'>): boolean =>
  Object.keys(columns).some((role) => /^((max)?(damage|healing)|status$|block|draw|feeds:(?!core:Spell))/i.test(role));
