import writeXlsx from 'write-excel-file/universal';
import { button, expect, labTab, picture, studied, test } from './camera';

const TABS = {
  'Read me': [['Thornwood - balance sheet'], ['Ask before changing the bosses!'], ['last edit: March']],
  Spells: [
    ['Thornwood spells (WIP)'],
    [],
    ['Spell', 'Dmg', 'Heal', 'Type', 'MP', 'CD', 'Target', 'Notes'],
    ['Firebolt', 'mag * 2 - def', null, 'Fire', 8, null, 'Enemy', 'bread and butter'],
    ['Ice Lance', '14-20', null, 'ice ', 10, null, 'Enemy'],
    ['Meteor', '3d10+20', null, 'FIRE', 30, '3 turns', 'All enemies', 'too strong??'],
    ['Spark', 4, null, 'Lightning', 9, null, 'Enemy'],
    [],
    ['Mend', null, 25, null, 12, null, 'Ally'],
    ['Cleave', '150% ATK', null, null, 5, null, 'Enemy'],
    ['Venom Spit', '1d6+4', null, 'Poison', 0, null, 'Enemy']
  ],
  Heroes: [
    ['Name', 'HP', 'MP', 'ATK', 'MAG', 'DEF', 'SPD', 'Skills'],
    ['Bram', 90, 10, 12, 2, 6, 4, 'Cleave'],
    ['Isolde', 55, 40, 4, 11, 2, 7, 'Firebolt, Ice Lance, Meteor, Spark'],
    ['Wren', 60, 36, 6, 7, 3, 6, 'Mend; Firbolt'],
    ['Average', 68.3, 28.7, 7.3, 6.7, 3.7, 5.7]
  ],
  Monsters: [
    ['Monster', 'HP', 'Atk', 'Def', 'Spd', 'Weak to', 'Skills', 'XP'],
    ['Wolf', 90, 14, 2, 8, 'fire', null, 12],
    ['Spider', 80, 6, 1, 9, 'fire, ice', 'Venom Spit', 10],
    ['Treant', 260, 22, 6, 2, 'Fire x3', null, 40]
  ]
};

test('from a spreadsheet to findings', async ({ designer }) => {
  const { page, main, dialog } = designer;
  const workbook = await writeXlsx(Object.entries(TABS).map(([sheet, data]) => ({ sheet, data }))).toBlob();
  await designer.pickFile('Thornwood.xlsx', await workbook.arrayBuffer(), () =>
    button(page, 'Bring your spreadsheet').click()
  );
  await dialog.getByText('Heroes').first().click({ timeout: 60_000 });
  await dialog.getByText('Did you mean').last().waitFor();
  await picture('sheet-roles', [dialog]);
  await button(dialog, /^Add \d/).click();
  await button(dialog, 'In rounds').click();
  await picture('first-fight', [dialog]);
  await button(dialog, 'Run the fight').click();
  await studied(page);
  await labTab(page, 'Check my game');
  await main.getByText('most important first').waitFor({ timeout: 120_000 });
  await expect(main).not.toContainText('Basic attack counts for far more');
  await picture('sheet-findings', [page.getByRole('list', { name: 'Findings' })], 480);
});
