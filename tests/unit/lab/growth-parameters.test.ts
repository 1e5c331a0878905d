import { expect, test } from 'vitest';
import { parametersOf, setParameter } from '../../../src/lib/lab/scenario/parameters';
import { Draft } from '../../../src/lib/model/editing/draft';
import { worldOf } from '../kit';

const world = worldOf({
  format: 1,
  id: 't',
  version: '1.0.0',
  instances: {
    level: { $class: 'core:Stat', base: 1 },
    wolf: { $class: 'core:Unit', growth: { 'core:health': '40 + 12 * self.level' } },
    bear: { $class: 'core:Unit', growth: { 'core:health': 'self.level * self.level' } }
  }
});
const growthOf = (id) => parametersOf(world, world.instance(id)).filter(({ growth }) => growth);

test('steady growth is two numbers, which move apart', () => {
  const [first, gain] = growthOf('t:wolf');
  expect([first.value, gain.value]).toEqual([52, 12]);
  const draft = new Draft(world);
  setParameter(draft, first, 30);
  setParameter(draft, gain, 2.5);
  expect(draft.current.instance('t:wolf').map('growth').get('core:health').text).toBe('30 + 2.5 * (self.level - 1)');
});

test('other growth has neither', () => expect(growthOf('t:bear')).toEqual([]));
