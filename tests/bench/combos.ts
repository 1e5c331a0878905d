import { button } from '../browser/designer';
import { report } from './report';
import { inStudio } from './studio';

const SPELLS = 30;

/** Spells with dice, of which every third sets a burn and every third an oil that fire reacts with. */
function grimoire() {
  const damage = (amount) => ({ $class: 'core:Damage', amount });
  const spell = (n) => ({
    $class: 'core:Spell',
    element: n % 2 ? 'fire' : undefined,
    castTime: 1 + (n % 3) / 2,
    effects: [
      damage(`${1 + (n % 5)}d6 + ${n}`),
      ...(n % 3 < 2 ? [{ $class: 'core:ApplyStatus', status: n % 3 ? 'oiled' : 'burning' }] : [])
    ]
  });
  const spells = Object.fromEntries(Array.from({ length: SPELLS }, (_, n) => [`spell_${n}`, spell(n)]));
  const actors = [
    { $id: 'mage', unit: 'mage', team: 'a' },
    { $id: 'ogre', unit: 'ogre', team: 'b', x: 5 }
  ];
  const instances = {
    ...spells,
    fire: { $class: 'core:Element' },
    oiled: { $class: 'core:Status', duration: 5 },
    burning: { $class: 'core:Status', duration: 4, period: 1, onTick: [damage('1d4')] },
    ignite: { $class: 'core:Reaction', element: 'fire', status: 'oiled', multiplier: 2 },
    mage: { $class: 'core:Unit', spells: Object.keys(spells) },
    ogre: { $class: 'core:Unit', stats: { 'core:health': 1000 } },
    yard: { $class: 'core:Scenario', actors }
  };
  return { format: 1, id: 'grimoire', name: 'Grimoire', version: '1.0.0', instances };
}

/** From the click that opens the screen, so starting the workers is included. */
export function combos() {
  return inStudio(grimoire(), async (designer) => {
    const { page } = designer;
    await designer.screen('Lab');
    const finished = page.locator('[data-testid="provenance"][aria-busy="false"]');
    await button(finished, 'CSV').waitFor();
    await page.evaluate(() => {
      let last = performance.now();
      window.gaps = [];
      const frame = (now) => (window.gaps.push(now - last), (last = now), requestAnimationFrame(frame));
      requestAnimationFrame(frame);
    });
    const start = performance.now();
    await page.getByRole('link', { name: 'Combos' }).click();
    await finished.filter({ hasText: `${SPELLS ** 2} sequences of 1000 runs` }).waitFor();
    const seconds = (performance.now() - start) / 1000;
    report(`All pairs of ${SPELLS} spells in the browser`, seconds, 's', { most: 5 });
    report('  longest wait for a frame', Math.max(...(await page.evaluate(() => window.gaps))), 'ms', { most: 200 });
  });
}
