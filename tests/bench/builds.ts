import { damage, diceSpells, grimoire } from './grimoire';
import { report } from './report';
import { inStudio } from './studio';

const [SPELLS, SETS, RUNS] = [20, 4845, 1000];

/** A greedy mage against an ogre that hits back. */
const PACK = grimoire({
  spells: diceSpells(SPELLS, (n) => ({ cooldown: 2 + (n % 5) })),
  ogreHealth: 400,
  mage: { player: 'greedy' },
  ogre: { x: 1, priority: [{ spell: 'club' }] },
  records: { club: { $class: 'core:Spell', castTime: 2, effects: [damage('2d12')] } }
});

/** From the click that opens the screen, until the bans are measured too. */
export function builds() {
  return inStudio(PACK, async (designer) => {
    const { page } = designer;
    await designer.screen('Lab');
    const finished = page.locator('[data-testid="provenance"][aria-busy="false"]');
    await finished.filter({ hasText: 'seed' }).waitFor();
    const start = performance.now();
    await page.getByRole('link', { name: 'Builds' }).click();
    const text = await finished.filter({ hasText: `${SETS} builds` }).innerText();
    report(`The best 4 of ${SPELLS} spells in the browser`, (performance.now() - start) / 1000, 's', { most: 30 });
    const fights = Number(/([\d,]+) fights/.exec(text)[1].replaceAll(',', ''));
    report('  fewer fights than trying all evenly', (SETS * RUNS) / fights, '×', { least: 10 });
  });
}
