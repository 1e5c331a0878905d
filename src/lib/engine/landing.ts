import { floor } from '../formula/rounding';
import type { Frame } from './frame';
import type { Wall } from './ground';
import type { Action } from './program';
import type { AreaSpec, SpellSpec } from './specs';
import { covers, nearestEnemy, type Point } from './targeting';
import type { Unit } from './unit';

function hit(frame: Frame, spell: SpellSpec, unit: Unit, jump: number): void {
  if (!unit.standing || !spell.effects) return;
  frame.target = unit;
  frame.jump = jump;
  frame.fight.count(spell);
  spell.effects(frame);
}

/** Who is inside is settled first, so that one unit's being pushed or felled does not change it. */
function gather(frame: Frame, spell: SpellSpec, area: AreaSpec): void {
  const { fight, caster, target } = frame;
  const size = area.size(frame);
  fight.trace?.area(frame, area, size);
  for (const unit of fight.units) {
    const affected = area.affects === 'all' || (unit.team === caster.team) === (area.affects === 'allies');
    if (affected && unit.standing && covers(area, size, caster, target, unit)) fight.pendingUnits.push(unit);
  }
  if (spell.elements.length) fight.ground?.touchArea(frame, spell.elements, area, size);
}

/** Lands a spell once on the frame's target: on its area and, if `chains`, along its chain. */
export function strike(frame: Frame, spell: SpellSpec, chains: boolean): void {
  const { fight, caster, target } = frame;
  const chain = chains ? spell.chain : undefined;
  frame.jump = 0;
  fight.trace?.log({
    kind: 'land',
    unit: caster.index,
    target: target.index,
    source: spell.id,
    missed: !target.standing && !spell.area
  });
  if (!spell.area && !chain) return hit(frame, spell, target, 0);

  const struck = fight.pendingUnits;
  const first = struck.length;
  const jumps = chain ? floor(chain.jumps(frame)) : 0;
  if (spell.area) gather(frame, spell, spell.area);
  else struck.push(target);
  for (let index = first, end = struck.length; index < end; index++) hit(frame, spell, struck[index], 0);
  for (let jump = 1, last = target; chain && jump <= jumps; jump++) {
    const next = nearestEnemy(fight, caster, last, chain.range, first);
    if (next === null) break;
    struck.push(next);
    fight.trace?.log({ kind: 'jump', unit: last.index, target: next.index, source: spell.id });
    hit(frame, spell, next, jump);
    last = next;
  }
  while (struck.length > first) struck.pop();
  frame.target = target;
  fight.ground?.settle(frame.quiet);
}

/** What lands in place of a spell that flies into a wall. The frame's source is that spell. */
export const landOn =
  ({ tile, cell }: Wall, at: Point): Action =>
  (frame) => {
    const { fight, caster, source } = frame;
    fight.trace?.log({ kind: 'stopped', unit: caster.index, source: source.id, tile: tile.id, at });
    for (const element of (source as SpellSpec).elements) fight.ground?.touch(frame, element, [cell]);
    fight.ground?.settle(false);
  };

/** A completed cast arrives. The frame's source is its spell. */
export function land(frame: Frame): void {
  const spell = frame.source as SpellSpec;
  // The usual spell, once on one target, needs none of what follows.
  if (!spell.projectiles && !spell.area && !spell.chain && frame.fight.trace === null) {
    frame.fight.count(spell);
    frame.dealt = 0;
    return hit(frame, spell, frame.target, 0);
  }
  const count = spell.projectiles ? floor(spell.projectiles(frame)) : 1;
  for (let projectile = 0; projectile < count; projectile++) {
    frame.fight.count(spell);
    frame.dealt = 0;
    strike(frame, spell, true);
  }
}
