import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { exportFile } from '../../../src/lib/formats/export-file';
import { pack, worldOf } from '../kit';

const hit = (amount) => ({ $class: 'core:Damage', amount });
const spell = (amount, more = {}) => ({ $class: 'core:Spell', effects: [hit(amount)], ...more });

async function handbook(body, language?) {
  const { bytes } = await exportFile(worldOf(pack(body)), 't', 'handbook', [], { language });
  const html = new TextDecoder().decode(bytes);
  const source = (id) => new RegExp(`<article[^>]* id="t:${id}">(.*?)</article>`, 's').exec(html)[1];
  const page = (id) => source(id).replace(/(<[^>]*>|\s)+/g, ' ');
  return { html, source, page };
}

describe('the handbook', async () => {
  const { page, source, html } = await handbook({
    instances: {
      level: { $class: 'core:Stat', base: 1, max: 3 },
      power: { $class: 'core:Stat' },
      burn: { $class: 'core:Status', duration: 3, period: 1, onTick: [hit(2)] },
      bolt: spell(0, {
        description: 'Costs {cooldown} seconds.',
        cooldown: 7,
        effects: [hit('10 + caster.power'), { $class: 'core:ApplyStatus', status: 'burn' }]
      }),
      dice: spell('2d6'),
      huge: spell(5000),
      typo: spell('nonsense'),
      finish: spell(9, { name: 'Finish', condition: 'has(target, @burn)' }),
      ring: { $class: 'core:Item', modifiers: [{ stat: 'power', value: 5 }] },
      mage: {
        $class: 'core:Unit',
        spells: ['bolt'],
        equipment: ['ring'],
        growth: { 'core:health': '40 + 12 * self.level' }
      },
      lucky: { $class: 'core:Unit', growth: { 'core:health': '3d8' } }
    }
  });

  it('gives damage with the caster’s gear and the ticks of a status', () => {
    expect(page('bolt')).toContain(`Damage ${10 + 5 + 3 * 2} Cast by Mage`);
    expect(page('bolt')).toContain('Costs 7 seconds.');
    const [mean, margin] = /Damage ([\d.]+) ± ([\d.]+)/.exec(page('dice')).slice(1).map(Number);
    expect(Math.abs(mean - 7)).toBeLessThanOrEqual(margin);
    // 1.96 × √(35/6) / √2000 is 0.106.
    expect(margin).toBe(0.2);
  });

  it.each([
    ['huge', 'may deal more'],
    ['typo', 'has an error'],
    ['finish', 'cannot be cast'],
    ['lucky', 'dice are rolled']
  ])('says why %s has no figure', (id, reason) => {
    expect(page(id)).toContain(reason);
    expect(page(id)).not.toMatch(/Measured|Starting stats/);
  });

  it('gives stats by level', () => {
    expect(page('mage')).toContain('Starting stats Health 52 Level 1 Power 5');
    expect(page('mage')).toContain('Level Health 1 52 2 64 3 76');
  });

  it('words a named spell’s condition', () => {
    expect(page('finish')).toMatch(/Only if the target has Burn/);
  });

  it('lists what uses a record, in a field or a formula', () => {
    expect(page('burn')).toContain('Used by Spell Bolt Finish');
    expect(page('power')).toContain('Used by Spell Bolt Item Ring');
    expect(source('mage')).not.toContain('Used by');
  });

  it('has a page for every link, and a policy that allows only its own script and style', () => {
    for (const [, id] of html.matchAll(/href="#([^"]+)"/g)) expect(html.includes(` id="${id}"`), id).toBe(true);
    for (const tag of ['script', 'style']) {
      const text = new RegExp(`<${tag}[^>]*>(.+)</${tag}>`, 's').exec(html)[1];
      expect(html).toContain(`${tag}-src 'sha256-${createHash('sha256').update(text).digest('base64')}';`);
    }
  });

  it('keeps users’ text as text', async () => {
    const text = '</script></style><hr>"\\ */ =1+1';
    const { html, source } = await handbook({
      name: text,
      classes: { Card: { name: text, extends: 'core:Spell', fields: { lore: { name: text, type: 'text' } } } },
      instances: {
        é: { $class: 'Card', name: text, description: text, lore: text, icon: `data:image/png${text}` },
        É: { $class: 'core:Element', name: text, color: `red}${text}`, against: { É: 2 } },
        who: { $class: 'core:Unit', name: text, spells: ['é', text] }
      }
    });
    expect(html).not.toContain('<hr>');
    expect(html.match(/<\/(script|style)>/g)).toHaveLength(2);
    expect(source('é')).toContain('&lt;/script&gt;&lt;/style&gt;&lt;hr&gt;&quot;\\ */ =1+1');
  });

  it('is written in a language, from right to left, without translations that are out of date', async () => {
    const body = {
      instances: { bolt: spell(4, { name: 'Bolt', description: 'Deals 4.' }) },
      $translations: {
        ar: { name: 'Arabic' },
        'ar/instances/bolt/name': { source: 'Bolt', text: 'صاعقة' },
        'ar/instances/bolt/description': { source: 'Deals 3.', text: 'ضرر 3' }
      }
    };
    const { html, page } = await handbook(body, 'ar');
    expect(html).toContain('<html lang="ar" dir="rtl">');
    expect(page('bolt')).toContain('صاعقة Deals 4.');
    expect(html).toContain('no up-to-date translation');
    await expect(handbook(body, 'fr')).rejects.toThrow('no language "fr"');
  });
});

it('gives no margin to a fixed number, though other dice fall', async () => {
  const chill = { $class: 'core:ApplyStatus', status: 'chill', chance: 0.5 };
  const instances = { chill: { $class: 'core:Status' }, jab: spell(0, { effects: [hit(7), chill] }) };
  expect((await handbook({ instances })).page('jab')).toMatch(/Damage 7 (?!±)/);
});
