import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileFight } from '../../src/lib/engine/compile-fight';
import { setupOf } from '../../src/lib/engine/state/setup';
import { simulate } from '../../src/lib/lab/simulate/simulate';
import { Validator } from '../../src/lib/validation/validator';
import { worldOf } from './kit';

describe.each(readdirSync('static/kinds'))('a new project from %s', (file) => {
  const world = worldOf({ ...JSON.parse(readFileSync(`static/kinds/${file}`, 'utf8')), id: 'mine' });

  test('has no problems', () => expect(new Validator(world).problems()).toEqual([]));

  test('has one close fight, in which every spell is cast', () => {
    const [scenario, ...others] = world.instancesOf('core:Scenario');
    const { teams, actors, truncated } = simulate(compileFight(world, setupOf(world, scenario)), 400, 1);
    expect([others, truncated]).toEqual([[], 0]);
    expect(Math.abs(teams.Heroes.wins - 0.6)).toBeLessThan(0.15);
    expect(teams.Heroes.wins + teams.Monsters.wins).toBeGreaterThan(0.9);
    const isCast = (spell) => Object.values(actors).some(({ casts }) => casts[spell]);
    expect(world.idsOf('core:Spell').filter((spell) => !isCast(spell))).toEqual([]);
  });
});
