import { button } from '../browser/designer';
import { diceSpells, grimoire } from './grimoire';
import { report } from './report';
import { inStudio } from './studio';

const SPELLS = 30;

const PACK = grimoire({ spells: diceSpells(SPELLS), ogreHealth: 1000, ogre: { x: 5 } });

/** From the click that opens the screen, so starting the workers is included. */
export function combos() {
  return inStudio(PACK, async (designer) => {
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
