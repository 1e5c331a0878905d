import { describe, expect, it } from 'vitest';
import { writeCsv, writeFigures } from '$lib/formats/delimited/csv';
import { FormulaError } from '$lib/formula/syntax';
import { parameterHeading, parametersOf } from '$lib/lab/scenario/parameters';
import { createInstance } from '$lib/model/editing/records';
import { appendItem } from '$lib/model/editing/values';
import { fieldVocabulary } from '$lib/model/scope/vocabulary';
import { choicesText } from '$lib/model/wording/words';
import { aimNewDamage, aimNewHeal, elementOffer, passElementOn } from '$lib/studio/parts/form/slots/new-effects';
import { makeResource } from '$lib/studio/parts/form/slots/resources';
import { spreadLabels } from '$lib/studio/parts/playback/labels';
import { estimateWords } from '$lib/studio/screens/lab/common/figures';
import { entityOf } from '../kit';
import { hit, must, problems, richWorld, run, slotOf, spell, written } from '../model/refactor/kit';

const heal = { $class: 'core:Heal', amount: 10 };
const firstPart = (world, field = 'effects') => must(slotOf(world, 'it', field).item(0).object);

describe('a new heal', () => {
  function withHeal(record, list = (world) => slotOf(world, 'it', 'effects')) {
    const world = richWorld({ it: record });
    const { after } = run(world, (draft) => {
      appendItem(draft, list(world), () => heal);
      aimNewHeal(draft, list(world));
    });
    expect(problems(after)).toEqual([]);
    return [entityOf(after, 't:it').text('target'), list(after).items.at(-1).object.entity.text('to')];
  }

  it('makes an empty spell one for allies', () => expect(withHeal(spell())).toEqual(['ally', undefined]));
  it('heals the caster of an attack', () => expect(withHeal(spell(hit(5)))).toEqual(['enemy', 'caster']));
  it('leaves a chosen target as it is', () => {
    expect(withHeal({ ...spell(), target: 'enemy' })).toEqual(['enemy', 'caster']);
    expect(withHeal({ ...spell(), target: 'self' })).toEqual(['self', undefined]);
  });
  it('heals the bearer who was hit, and not the attacker', () => {
    const status = { $class: 'core:Status', triggers: [{ on: 'damaged' }] };
    expect(withHeal(status, (world) => firstPart(world, 'triggers').slot('effects'))[1]).toBe('caster');
  });
});

it('does not aim damage at the ally whom a lone heal was for', () => {
  const world = richWorld({ it: { ...spell(heal), target: 'ally' } });
  const list = slotOf(world, 'it', 'effects');
  const { after } = run(world, (draft) => {
    appendItem(draft, list, () => hit(5));
    aimNewDamage(draft, list);
  });
  expect([entityOf(after, 't:it').text('target'), firstPart(after).entity.text('to')]).toEqual(['enemy', 'caster']);
});

describe('the element of a spell', () => {
  const applying = (status) =>
    richWorld({
      it: { ...spell({ $class: 'core:ApplyStatus', status: 'burn' }), element: 'fire' },
      burn: { $class: 'core:Status', period: 1, ...status }
    });

  it('goes to a status that is created from it', () => {
    const world = applying({});
    const { after } = run(world, (draft) =>
      passElementOn(draft, firstPart(world).slot('status'), createInstance(draft, 'core:Status', 'Scorch', 't'))
    );
    expect(written(after, 'instances', 'scorch').element).toBe('fire');
  });
  it('is offered to a status whose damage has none', () => {
    const offered = (status) => elementOffer(firstPart(applying(status)))?.element;
    expect(offered({ onTick: [hit(1)] })).toBe('t:fire');
    for (const status of [{}, { element: 'ice', onTick: [hit(1)] }, { onTick: [{ ...hit(1), element: 'ice' }] }])
      expect(offered(status)).toBeUndefined();
  });
});

it('gives a new resource 100, unless it or a unit has a figure already', () => {
  const made = (mana, more = {}) => {
    const world = richWorld({ mana: { $class: 'core:Stat', ...mana }, ...more });
    const { pool, base } = written(run(world, (draft) => makeResource(draft, 't:mana')).after, 'instances', 'mana');
    return [pool, base];
  };
  expect(made({})).toEqual([true, 100]);
  expect(made({ base: 7 })).toEqual([true, 7]);
  expect(made({}, { mage: { $class: 'core:Unit', stats: { mana: 30 } } })).toEqual([true, undefined]);
});

it('names the entry or item that is wrong, and lists the choices', () => {
  const message = (record) => problems(richWorld({ it: record })).join();
  expect(message({ $class: 'core:Unit', stats: { 'core:health': 'lots' } })).toContain('Health in Stats must be a');
  expect(message({ $class: 'core:Unit', stats: { fire: 1 } })).toContain('Each entry of Stats must be for a Stat');
  expect(message({ $class: 'core:Unit', spells: ['zap', 3] })).toContain('Item 2 of Spells must be');
  expect(message({ $class: 'core:Status', triggers: [{ on: 'ouch' }] })).toMatch(/must be .*"damaged".*, not "ouch"/);
  expect(choicesText(Array.from({ length: 35 }, (_, at) => `c${at}`))).toMatch(/c29 or one of 5 more$/);
});

it('accepts a number as one side of a condition, though not as the whole', () => {
  const world = richWorld({ it: spell(hit(1)) });
  const { cursor, field } = firstPart(world).slot('when');
  const { check, checkPart } = fieldVocabulary(world, cursor.setting, field, 't');
  expect(check('caster.power')).toBeInstanceOf(FormulaError);
  expect(checkPart('caster.power')).toMatchObject({ type: { kind: 'number' } });
  expect(checkPart('caster.powr')).toBeInstanceOf(FormulaError);
});

it('keeps floating numbers apart and on the field', () => {
  for (const y of [200, -30]) {
    const labels = spreadLabels([0, 3, 7, 7].map((rise, at) => ({ text: '128', x: 100 + 5 * at, y: y + rise })));
    const heights = labels.map((label) => label.y).sort((a, b) => a - b);
    expect(heights).toHaveLength(4);
    expect(heights[0]).toBeGreaterThan(14);
    for (const at of [1, 2, 3]) expect(heights[at] - heights[at - 1]).toBeGreaterThanOrEqual(18);
  }
  const apart = [0, 90].map((x) => ({ text: '12', x, y: 50 }));
  expect(spreadLabels(apart)).toEqual(apart);
});

it('says on an axis whose number it is', () => {
  const world = richWorld();
  const headings = parametersOf(world, entityOf(world, 't:power')).map((each) => parameterHeading(world, each));
  expect(headings).toContain('Power › Base');
});

it('sets an interval apart from its figure', () =>
  expect(estimateWords({ mean: 0.7, low: 0.672, high: 0.728 }, true)).toBe('70% (likely 67.2% to 72.8%)'));

it('writes measured figures without floating-point error, and stored ones whole', () => {
  const row = [0.7000000000000002, 0.1 + 0.2 - 0.3, 1234567890123456, 2.5e-7];
  expect(writeFigures([row]).trim()).toBe('0.7,0,1234567890123456,2.5e-7');
  expect(writeCsv([row])).toContain('0.7000000000000002');
});
