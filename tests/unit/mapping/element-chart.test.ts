import { expect, test } from 'vitest';
import { entityOf, pack, resolved, worldOf } from '../kit';
import { importing } from './kit';

const HEADER = 'Attacker,Defender,Multiplier\n';

test('a long table becomes elements with factors, of which 1 is left unsaid', async () => {
  const chart = `${HEADER}fire,ice,2\nFIRE,water,1/2\nice,fire,50%\nwater,fire,×3\nice,ice,0\nwater,ice,1\n`;
  const { world, result, problems } = await importing({ chart });
  expect(['fire', 'ice', 'water'].map((id) => resolved(world, id).against)).toEqual([
    { 't:ice': 2, 't:water': 0.5 },
    { 't:fire': 0.5, 't:ice': 0 },
    { 't:fire': 3 }
  ]);
  expect(result).toMatchObject({ added: 5, unchanged: 1 });
  expect(problems).toEqual([]);
});

test('percentages, with the elements named in another sheet', async () => {
  const { world } = await importing(
    {
      type_efficacy: 'damage_type_id,target_type_id,damage_factor\n1,2,200\n2,1,50\n2,2,100\n',
      types: 'id,identifier\n1,rock\n2,bug\n'
    },
    { correct: (_, plans) => (plans[1].skip = true) }
  );
  expect(['rock', 'bug'].map((id) => resolved(world, id).against)).toEqual([{ 't:bug': 2 }, { 't:rock': 0.5 }]);
});

test('importing again changes the pairs given, and no others', async () => {
  const { world: into } = await importing({ chart: `${HEADER}fire,ice,2\nfire,fire,0.5\nfire,oil,4\n` });
  const { world, result } = await importing({ chart: `${HEADER}fire,ice,3\nfire,fire,1\n` }, { into });
  expect(resolved(world, 'fire').against).toEqual({ 't:ice': 3, 't:oil': 4 });
  expect(result).toMatchObject({ added: 0, updated: 2 });
  expect(world.countOf('core:Element')).toBe(3);
});

test('whatever is left out is reported', async () => {
  const chart = 'Attacker,Defender,Multiplier,Note\nfire,ice,2,melts\nfire,ice,3,\nfire,oil,lots,\nfire,,2,\n';
  const { world, result } = await importing({ chart });
  expect(resolved(world, 'fire').against).toEqual({ 't:ice': 3 });
  expect(result.notes.filter(({ heading }) => heading !== 'New elements')).toMatchObject([
    { heading: 'Pairs given twice', subject: 'Row 3' },
    { subject: 'Row 4', message: '“lots” is not a factor from 0 up.' },
    { subject: 'Row 5' },
    { message: 'Note' }
  ]);
});

test('a chart needs all three columns', async () => {
  const chart = `${HEADER}fire,ice,2\n`;
  await expect(importing({ chart }, { correct: ([{ columns }]) => delete columns.factor })).rejects.toThrow(
    'Choose the column of chart that holds the factor.'
  );
});

test('elements can be named by records that were imported earlier', async () => {
  const start = worldOf(pack({ instances: { rock: { $class: 'core:Element', name: 'Rock' } } }));
  const { world: into } = await importing({ types: 'id,identifier\n1,rock\n2,bug\n' }, { into: start });
  const { world } = await importing({ chart: 'damage_type_id,target_type_id,factor\n1,2,2\n' }, { into });
  expect(
    world
      .instancesOf('core:Element')
      .map(({ name }) => name)
      .sort()
  ).toEqual(['Bug', 'Rock']);
  expect([...entityOf(world, 'rock').map('against').values()]).toEqual([2]);
});
