import { describe, expect, it } from 'vitest';
import { runtimeData } from '../../../src/lib/formats/runtime/runtime-data';
import { exportFiles } from '../../../src/lib/formats/export-file';
import { finishedText } from '../../../src/lib/model/description/finished';
import { keepNames } from '../../../src/lib/model/description/keep-names';
import { offeredValues } from '../../../src/lib/model/description/offered-values';
import { moveItem } from '../../../src/lib/model/editing/values';
import { extractEffect } from '../../../src/lib/model/refactor/extract';
import { renameField, renameRecord } from '../../../src/lib/model/refactor/rename';
import { Validator } from '../../../src/lib/validation/validator';
import { entityOf, pack, worldOf } from '../kit';
import { fieldOf, hit, named, run, slotOf, written } from './refactor/kit';

const game = (description, more = {}, instances = {}) =>
  worldOf(
    pack({
      classes: { Magic: { extends: 'core:Spell', fields: { rank: { type: 'integer', default: 3 } } } },
      instances: {
        power: { $class: 'core:Stat', name: 'Power' },
        mana: { $class: 'core:Stat', name: 'Mana', pool: true, base: 50 },
        burning: {
          $class: 'core:Status',
          name: 'Aflame',
          duration: 4,
          period: 1,
          onTick: [hit('magnitude * 2', 'tick')]
        },
        bolt: {
          $class: 'Magic',
          description,
          cooldown: 1.5,
          costs: { mana: 'rank * 10' },
          area: { size: 4 },
          effects: [
            { ...hit('6d6 + caster.power', 'damage_k3f9'), critChance: 0.25 },
            { $class: 'core:ApplyStatus', $id: 'apply_status_k3f9', status: 'burning', magnitude: 'rank + 1' }
          ],
          ...more
        },
        ...instances
      }
    })
  );
const read = (world, id = 'bolt') => finishedText(world, entityOf(world, id), 'description');
const stored = (world, id = 'bolt') => written(world, 'instances', id).description;
const problems = (world) => new Validator(world).problems();

describe('a placeholder', () => {
  it.each([
    ['{damage} {damage_k3f9} {damage.critChance}', '6d6 + Power 6d6 + Power 25%'],
    ['{cooldown} {rank} {costs.mana} {costs} {area.size} {self.name}', '1.5 3 30 30 Mana 4 Bolt'],
    ['{burning} {burning.duration} {burning.period} {burning.tick}', 'Aflame 4 1 8']
  ])('fills %s', (text, finished) => {
    expect([read(game(text)), problems(game(text))]).toEqual([finished, []]);
  });

  it.each([
    ['(rank)d6 + rank * 2', '3d6 + 6'],
    ['0.5 * (caster.power + 1d4)', '0.5 × (Power + 1d4)'],
    ['target.max.health / 10 - target.power', 'target’s max Health / 10 - target’s Power'],
    ["2 * cards(caster, 'discard')", '2 × (cards in caster’s discard pile)'],
    ['count(enemies, it.power > 2)', 'the number of enemies where its Power > 2'],
    ['nth(caster.power, 10, 20, 30)', '10, 20 or 30, by Power'],
    ['shield(caster) + random(1, 4)', '(caster’s shield) + (1 to 4)'],
    ['2 * max(1, caster.power)', '2 × (the higher of 1 and Power)'],
    ['if(rank > 2, 2d8, 1d8)', '2d8'],
    ['roll * 2', '(1d20 + 3) × 2'],
    ['10 / 3', '3.33']
  ])('reads %s as %s', (amount, words) => {
    const effects = [{ $class: 'core:Let', variable: 'roll', value: '1d20 + rank' }, hit(amount)];
    expect(read(game('{hit}', { effects }))).toBe(words);
  });

  it('gives a chance in percent, and writes numbers as the language does', () => {
    const world = game('{hit.chance}', { effects: [{ ...hit(1), chance: '0.1 + caster.power / 100' }] });
    expect(read(world)).toBe('10% + Power%');
    expect(finishedText(world, entityOf(world, 'bolt'), 'description', '{cooldown}', { language: 'de' })).toBe('1,5');
  });

  it('follows a variant, even one that adds an effect of the same kind', () => {
    const effects = { $edit: { damage_k3f9: { amount: 9 } }, $append: [hit(1, 'damage_x2b7')] };
    const world = game('{damage} for {costs.mana}', {}, { big: { $base: 'bolt', rank: 5, effects } });
    expect(read(world, 'big')).toBe('9 for 50');
  });

  it('warns, with a fix, where it names nothing or several things', () => {
    expect(problems(game('Deals {damge}.'))).toMatchObject([
      { severity: 'warning', path: '/description', fix: { value: 'Deals {damage}.' } }
    ]);
    const twice = game('{damage}', { effects: [hit(1, 'damage_k3f9'), hit(2, 'damage_x2b7')] });
    expect(read(twice)).toBe('{damage}');
    expect(problems(twice)[0].otherFixes.map(({ value }) => value)).toEqual(['{damage_x2b7}', 'damage']);
    const mild = { $base: 'bolt', effects: { $remove: ['damage_k3f9'] } };
    expect(problems(game('{damage} {range}', {}, { mild })).map(({ record, message }) => [record, message])).toEqual([
      ['t:bolt', expect.stringContaining('{range} names Range, which has no value')],
      ['t:mild', expect.stringContaining('{damage} names no value')]
    ]);
  });

  it('leaves a game’s own braces as they are', () => {
    const text = '{0} {name} hits {target}: {{damage}} {@dice 2d6} {"a":1} {player} {constructor} {} {';
    expect(read(game(text))).toBe(text);
    expect(problems(game(text)).map(({ severity }) => severity)).toEqual(Array(4).fill('warning'));
  });

  it('is offered for each number that the designer wrote', () => {
    expect(offeredValues(slotOf(game(''), 'bolt', 'name').cursor).map(({ name }) => name)).toEqual([
      ...['damage', 'damage.critChance', 'burning', 'burning.magnitude', 'burning.duration', 'burning.period'],
      ...['burning.tick', 'cooldown', 'costs.mana', 'area.size', 'rank']
    ]);
  });
});

describe('a description keeps its meaning', () => {
  const text = '{rank} {costs.mana} {burning.duration} {damage}';
  const finished = '3 30 4 6d6 + Power';
  const record = (id) => ({ section: 'instances', id });

  it.each([
    [(draft) => renameField(draft, fieldOf(draft.world, 'Magic', 'rank'), named('tier')), '{tier} {costs.mana}'],
    [(draft) => renameField(draft, fieldOf(draft.world, 'Magic', 'rank'), named('damage')), '{damage_k3f9}'],
    [(draft) => renameRecord(draft, record('t:mana'), named('ether')), '{costs.ether}'],
    [(draft) => renameRecord(draft, record('t:burning'), named('lit')), '{lit.duration}'],
    [(draft) => renameRecord(draft, record('t:burning'), named('cooldown')), '{apply_status_k3f9.duration}']
  ])('through rename %#', (rename, piece) => {
    const { after } = run(game(text), rename);
    expect([stored(after), read(after)]).toEqual([expect.stringContaining(piece), finished]);
  });

  it.each(['Blast', 'Damage'])('when its effects become a shared one called %s', (name) => {
    const world = game(`${text} {damage.critChance}`);
    const blocks = slotOf(world, 'bolt', 'effects').items;
    const parameters = ['amount', 'critChance'].map((id) => ({ at: blocks[0].object.slot(id), name: `My ${id}` }));
    expect(read(run(world, (draft) => extractEffect(draft, blocks, name, parameters)).after)).toBe(`${finished} 25%`);
  });

  it('when a move gives an effect another id', () => {
    const effects = [hit(1, 'damage'), hit(2, 'damage_2'), { $class: 'core:Group', $id: 'all', effects: [] }];
    const world = game('{damage} then {damage_2}', { effects }, { big: { $base: 'bolt' } });
    const list = slotOf(world, 'big', 'effects');
    const { after } = run(world, (draft) => {
      moveItem(draft, list.item(1), list.item(2).object.slot('effects'), 0);
      keepNames(draft, list.cursor.subject);
    });
    expect(entityOf(after, 'big').children('effects')[1].children('effects')[0].key).not.toBe('damage_2');
    expect(read(after, 'big')).toBe('1 then 2');
  });
});

it('finishes the text for games, generates one only for engines, and keeps placeholders in packs and sheets', async () => {
  const world = game('Deals {damage}.', {}, { jab: { $class: 'core:Spell', effects: [hit(3)] } });
  const exported = async (format, ending = '') => {
    const files = await exportFiles(format, { world, id: 't', stamped: [] });
    return files.flatMap(({ name, bytes }) => (name.endsWith(ending) ? new TextDecoder().decode(bytes) : [])).join('');
  };
  const texts = (records) => ['t:bolt', 't:jab'].map((id) => records[id].description);
  expect(texts(JSON.parse(await exported('json')).instances)).toEqual(['Deals 6d6 + Power.', undefined]);
  for (const records of [runtimeData(world).records, JSON.parse(await exported('unity', 'records.json')).instances])
    expect(texts(records)).toEqual(['Deals 6d6 + Power.', 'Deals 3 damage.']);
  for (const format of ['pack', 'csv']) expect(await exported(format)).toContain('Deals {damage}.');
});

it.each([
  [hit('6d6 + caster.power'), 'Deals 6d6 + Power damage.'],
  [{ $class: 'core:RemoveStatus', status: 'burning', stacks: 1 }, 'Removes 1 stack of Aflame.'],
  [{ $class: 'core:RemoveStatus', status: 'burning', stacks: 2 }, 'Removes 2 stacks of Aflame.'],
  [hit('dealt / 2'), 'Deals (damage dealt / 2) damage.'],
  [hit('caster.power * 0.75 ^ jump'), 'Deals (Power × 0.75 per jump) damage.'],
  [hit('floor(caster.power / rank)'), 'Deals (Power / 3, rounded down) damage.'],
  [{ ...hit(4), when: 'target.power < caster.power * 2' }, 'Deals 4 damage if the target’s power is below Power × 2.']
])('words a generated sentence’s formulas for players: %#', (effect, sentence) => {
  expect(read(game(undefined, { effects: [effect], area: undefined }))).toBe(sentence);
});

it.each([
  [0.2, 'Health increased by 20%.'],
  [-0.1, 'Health reduced by 10%.'],
  ['0.05 * stacks', 'Health increased by 5% × its stacks.']
])('tells players an increase of %s as a percentage', (value, sentence) => {
  const modifiers = [{ stat: 'core:health', op: 'increase', value }];
  const world = worldOf(pack({ instances: { vigour: { $class: 'core:Status', modifiers } } }));
  expect(finishedText(world, world.instance('t:vigour'), 'description')).toBe(sentence);
});
