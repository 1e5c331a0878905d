import { button, expect, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const cellsOf = (scope, table, row) =>
  scope.getByRole('table', { name: table }).getByRole('row', { name: row }).getByRole('cell');
const instancesIn = async (designer) => JSON.parse(await designer.exportFile()).instances;

test('a stat grows by level with no formula, a variant opts out, and an actor has its own level', async ({
  designer
}) => {
  const { page, form } = designer;
  await designer.load({
    instances: {
      guard: { $class: 'core:Stat', name: 'Guard', base: 'self.max.health / 4' },
      knight: { $class: 'core:Unit', name: 'Knight', stats: { 'core:health': 40 } },
      squire: { $base: 'knight', name: 'Squire' },
      duel: { $class: 'core:Scenario', name: 'Duel', actors: [{ unit: 'knight', stats: { guard: 3 } }] }
    }
  });
  await designer.open('Knight');
  await designer.menu(button(form, 'How Health grows'), 'Grows each level');
  await textbox(form, 'Stats: Health gained a level').fill('12');
  await expect(cellsOf(form, 'Stats by level', 'Health')).toHaveText(['40', '88', '148', '208', '268']);
  await expect(cellsOf(form, 'Stats by level', 'Guard')).toHaveText(['10', '22', '37', '52', '67']);

  await designer.open('Squire');
  await designer.menu(button(form, 'How Health grows'), 'A number');
  await textbox(form, 'Stats: Health').fill('25');
  await expect(form.getByRole('region', { name: 'By level' })).toBeHidden();
  await designer.menu(button(form, 'How Health grows'), 'Reset to inherited');
  await expect(textbox(form, 'Stats: Health at level 1')).toHaveValue('40');
  await designer.menu(button(form, 'How Health grows'), 'Follows a curve');
  await designer.createIn(button(form, /^Curve of Health/), 'Slow');
  await expect(cellsOf(form, 'Stats by level', 'Health')).toHaveText(['40', '56', '76', '96', '116']);
  await designer.choose(button(form, 'Add to Stats'), 'Guard');
  await expect(textbox(form, 'Stats: Guard')).toHaveText('self.max.health / 4');
  await textbox(form, 'Stats: Guard').fill('');
  await page.keyboard.type('self.level * self.level');
  await expect(cellsOf(form, 'Stats by level', 'Guard')).toHaveText(['1', '25', '100', '225', '400']);

  await designer.open('Duel');
  await textbox(form, 'Stats: Level').fill('7');
  const { knight, duel } = await instancesIn(designer);
  expect(knight.growth).toEqual({ 'core:health': '40 + 12 * (self.level - 1)' });
  expect(duel.actors[0].stats).toEqual({ guard: 3, level: 7 });
});

test('a curve is clicked, pasted, and dragged by mouse, keys and touch', async ({ designer }) => {
  const { page, form } = designer;
  await designer.create('Curve', 'Experience');
  const chart = form.getByRole('group', { name: 'Chart of the curve' });
  const [input, value] = ['Input', 'Value'].map((name) => textbox(form, `${name} of point 2`));
  await chart.click();
  await expect(form.getByRole('slider')).toHaveAttribute('aria-valuetext', 'At 10 it is 50');

  const paste = (text) =>
    textbox(form, 'Paste a column').evaluate((box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  await paste('XP\n10\n20\n50\n90\n');
  await paste('10\nlots\n');
  await expect(page.getByText('Row 2 has “lots”')).toBeVisible();
  await expect(form.getByRole('slider')).toHaveCount(4);

  // The chart's height is 100.
  const handle = form.getByRole('slider', { name: 'Point 2' });
  const [box, { height }] = [await handle.boundingBox(), await chart.boundingBox()];
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 3, y - height * 0.15, { steps: 5 });
  await page.mouse.up();
  await expect(value).toHaveValue('35');
  await expect(input).toHaveValue('2');
  await designer.undo();
  await expect(value).toHaveValue('20');

  await handle.press('Shift+ArrowUp');
  await handle.press('ArrowDown');
  await expect(value).toHaveValue('29');
  await designer.undo();

  const touch = await page.context().newCDPSession(page);
  const steps = { touchStart: [{ x, y }], touchMove: [{ x, y: y - height * 0.4 }], touchEnd: [] };
  for (const [type, touchPoints] of Object.entries(steps))
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  await expect(value).toHaveValue('60');
  await handle.press('Delete');
  await expect(input).toHaveValue('3');
  await expect(designer.problemCount).toHaveText('No problems');
});

test('a deck shows its costs and chances, and its cards get played', async ({ designer }) => {
  const { form } = designer;
  const card = (name, energy) => ({
    $class: 'core:Spell',
    name,
    costs: { energy },
    effects: [{ $class: 'core:Damage', amount: 6 }]
  });
  await designer.load({
    instances: {
      game: { $class: 'core:Game', rounds: {} },
      energy: { $class: 'core:Stat', name: 'Energy', pool: true, base: 3 },
      jab: card('Jab', 1),
      smash: card('Smash', 3),
      hero: { $class: 'core:Unit', name: 'Hero' }
    }
  });
  await designer.open('Hero');
  if (!(await button(form, 'Add deck').isVisible())) await button(form, /^More: /).click();
  await button(form, 'Add deck').click();
  for (const name of ['Jab', 'Smash']) await designer.choose(button(form, 'Add card'), name);
  await textbox(form, 'Copies of Jab').fill('18');
  await button(form, 'One more Smash').click();
  await expect(form.getByText('20 cards', { exact: true })).toBeVisible();
  await expect(form.getByRole('img', { name: /^Energy costs/ })).toHaveAccessibleName(
    /1: 18 cards, 2: 0 cards, 3: 2 cards/
  );
  // 1 - (15 × 14) / (20 × 19), then 1 - (10 × 9) / (20 × 19).
  const chance = cellsOf(form, 'Cards', 'Smash').last();
  await expect(chance).toHaveText('44.7%');
  await textbox(form, 'Turn for the chances').fill('2');
  await expect(chance).toHaveText('76.3%');

  await button(form, 'Add them to the priority list').click();
  await expect(form.getByText(/will not play/)).toBeHidden();
  const { hero } = await instancesIn(designer);
  expect(hero.priority.map(({ spell }) => spell)).toEqual(['smash', 'jab']);
  expect(hero.deck.cards).toEqual({ jab: 18, smash: 2 });
});
