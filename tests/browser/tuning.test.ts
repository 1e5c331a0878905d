import { button, expect, group, test, textbox } from './fixtures';

/** Zap deals 20 to an ogre of 100, which should be left with 66 to 68. */
const instances = {
  zap: { $class: 'core:Spell', name: 'Zap', effects: [{ $class: 'core:Damage', amount: 20 }] },
  mage: { $class: 'core:Unit', spells: ['zap'] },
  ogre: { $class: 'core:Unit' },
  yard: {
    $class: 'core:Scenario',
    actors: [
      { $id: 'mage', unit: 'mage', team: 'Heroes' },
      { $id: 'ogre', unit: 'ogre', team: 'Monsters', x: 1 }
    ],
    casts: [{ at: 0, actor: 'mage', spell: 'zap', target: 'ogre' }],
    expect: [{ value: 'ogre.health', min: 66, max: 68 }]
  }
};

test('a number is tuned, and the baseline, the snapshot and the preview each say what changed', async ({
  designer
}) => {
  const { page, main } = designer;
  const tab = (name) => page.getByRole('navigation', { name: 'Lab' }).getByRole('link', { name, exact: true }).click();
  await designer.load({ instances });
  await designer.screen('Lab');
  await button(main, 'Keep as baseline').click();
  await tab('Tune');
  await expect(page.getByRole('list', { name: 'Changes' })).toHaveText(/Zap › Damage › Amount:\s*20 → 32/);
  await button(main, 'Watch ogre.health with the change').click();
  await expect(page.getByTestId('variation')).toContainText('not applied: Zap › Damage › Amount at 32');
  await expect(designer.log).toContainText('takes 32 from Zap');
  await button(page, 'Back to the scenario as written').click();
  await expect(designer.log).toContainText('takes 20 from Zap');
  await page.goBack();
  expect(await designer.csv()).toContain('ogre.health');
  await button(main, 'Apply').click();
  await expect(main).toContainText('Every goal is met as it stands');

  await tab('Simulate');
  await button(main, 'Run again').click();
  await expect(group(main, 'Damage').getByTestId('difference')).toHaveText(/\+12\s+from 20/);

  await tab('Before and after');
  await expect(page.getByRole('region', { name: 'Differences' })).toContainText(/Amount\s*20\s*32/);
  await expect(page.getByRole('row', { name: /enemies of Heroes/ })).toContainText(/20\s*32\s*\+12/);
  const older = JSON.stringify({ format: 1, id: 't', name: 'Test', version: '1.0.0', instances }).replace(
    '"amount":20',
    '"amount":50'
  );
  await designer.pickFile('old.json', older, () => button(main, 'Open an older pack…').click());
  await expect(page.getByRole('row', { name: /enemies of Heroes/ })).toContainText(/50\s*32\s*−18/);
  expect(await designer.csv()).toMatch(/enemies of Heroes,50,32,-18,/);
  await button(page.getByRole('row', { name: /enemies of Heroes/ }), /as it went before/).click();
  await expect(page.getByTestId('variation')).toContainText('an older version: old.json');
  await expect(designer.log).toContainText('takes 50 from Zap');

  await designer.open('Zap');
  expect(await designer.settledMean()).toBe(32);
  await textbox(designer.form, 'Amount').fill('25');
  await expect(page.getByTestId('last-edit')).toHaveText(/lowered the average by\s+7, from 32/);
});
