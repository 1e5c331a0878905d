import { expect, it } from 'vitest';
import { compileFight, Fight } from '../../../src/lib/engine';
import { setupOfCast } from '../../../src/lib/lab/content/single-cast';
import { pack, worldOf } from '../kit';

it('wounds a caster whom the spell heals, so that the healing shows', () => {
  const effects = [
    { $class: 'core:Damage', amount: 20 },
    { $class: 'core:Heal', amount: 'dealt / 2', to: 'caster' }
  ];
  const world = worldOf(pack({ instances: { drain: { $class: 'core:Spell', effects } } }));
  const fight = new Fight(compileFight(world, setupOfCast(world, { spell: 't:drain', assume: {} }).setup));
  fight.run(1, 0);
  expect(fight.units[0].healed).toBe(10);
});
