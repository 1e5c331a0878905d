import { block, button, expect, group, test, textbox } from './fixtures';

test.use({ skipsPreview: true });

const damage = (amount, more) => ({ $class: 'core:Damage', $id: 'hit', amount, ...more });
const spell = (name, effects, more) => ({ $class: 'core:Spell', name, effects, ...more });

const yard = (instances = {}, scenario = {}) => ({
  instances: {
    mana: { $class: 'core:Stat', pool: true, base: 50 },
    power: { $class: 'core:Stat', base: 2 },
    wand: { $class: 'core:Item', modifiers: [{ stat: 'power', op: 'add', value: 8 }] },
    zap: spell('Zap', [damage('10 + caster.power')], { cooldown: 5, range: 12, costs: { mana: 20 } }),
    mage: { $class: 'core:Unit', spells: ['zap'] },
    rat: { $class: 'core:Unit' },
    yard: { $class: 'core:Scenario', duration: 10, ...scenario },
    ...instances
  }
});
const duel = {
  actors: [
    { $id: 'mage', unit: 'mage', team: 'A' },
    { $id: 'rat', unit: 'rat', team: 'B', x: 8 }
  ]
};

const token = (designer, name) => button(designer.page.getByTestId('field'), name);
const hits = (designer) => designer.log.getByRole('listitem').filter({ hasText: 'takes' });

async function cast(designer, name, target) {
  await button(designer.page, new RegExp(`Cast ${name} `)).click();
  await token(designer, target).click();
}

test('oil and then fire are cast by hand, the breakdown shows the reaction, and the play is saved', async ({
  designer
}) => {
  const { page, log } = designer;
  await designer.screen('Arena');
  await designer.pick(page, 'Scenario', 'Practice yard');
  await cast(designer, 'Oil flask', 'Ogre');
  await expect(log).toContainText('Ogre gets Oiled');
  await expect(button(page, /Cast Oil flask /)).toContainText(/\d\.\d s/);
  await expect(button(page, /Cast Fireball /)).toContainText('30 mana');

  await button(page, /Cast Fireball /).click();
  await token(designer, 'Ogre').hover();
  await expect(page.getByTestId('range-ring')).toBeAttached();
  await expect(page.getByTestId('aimed-area')).toBeVisible();
  await token(designer, 'Ogre').click();

  const hit = hits(designer).filter({ hasText: /Ogre takes .* from Fireball, with Ignite/ });
  await button(hit, 'why?').click();
  const why = hit.getByRole('list', { name: 'Why this number' });
  const dice = (await why.locator('.die').allTextContents()).map(Number);
  expect(dice).toHaveLength(6);
  // The dice and the staff's 4 power, doubled by the reaction, and again by a crit.
  const expected =
    (dice.reduce((sum, face) => sum + face) + 4) * 2 * ((await hit.textContent()).includes('critical') ? 2 : 1);
  await expect(why).toContainText(new RegExp(`Reaction: Ignite\\s*×2 =\\s*${expected}`));
  await expect(hit).toContainText(`Ogre takes ${expected} `);
  await expect(why.getByRole('link', { name: 'Ashwood staff' })).toHaveAttribute(
    'href',
    '#/content/emberfall:ashwood_staff'
  );

  await designer.menu(button(page, 'Save'), 'As a new scenario');
  await designer.answer('Oil and fire', 'Save');
  await designer.sees('Oil and fire');
  await expect(hits(designer).first()).toContainText(`Ogre takes ${expected} `);
  const { instances } = JSON.parse(await designer.exportPack());
  expect(instances.oil_and_fire.casts).toMatchObject([
    { at: 0, spell: 'oil_flask', target: 'ogre' },
    { spell: 'fireball', target: 'ogre' }
  ]);
  expect(instances.practice_yard.casts).toBeUndefined();
});

test('units are dragged on and around, equipped, and a cast that cannot start says why', async ({ designer }) => {
  const { page, log } = designer;
  await designer.load(yard());
  await designer.screen('Arena');
  const field = page.getByTestId('field');
  const { width, height } = await field.boundingBox();
  await page.getByTestId('palette Mage').dragTo(field, { targetPosition: { x: 50, y: height / 2 } });
  await expect(token(designer, 'Mage')).toBeVisible();
  await page.getByTestId('palette Rat').dragTo(field, { targetPosition: { x: width - 50, y: height / 2 } });
  await expect(token(designer, 'Rat')).toBeVisible();

  await designer.pick(page, 'Team', 'Heroes');
  await expect(button(page, 'Team: Heroes')).toBeVisible();
  await designer.undo();
  await expect(button(page, 'Team: Monsters')).toBeVisible();

  await token(designer, 'Mage').click();
  await cast(designer, 'Zap', 'Rat');
  await expect(page.getByRole('status').last()).toContainText(
    /Zap was not cast: the target is 1[5-7][\d.]* m away, and its range is 12 m/
  );
  await token(designer, 'Rat').dragTo(field, { targetPosition: { x: width / 2, y: height / 2 } });
  await token(designer, 'Mage').click();
  await cast(designer, 'Zap', 'Rat');
  await expect(hits(designer)).toHaveText([/Rat takes 12 from Zap/]);
  await designer.undo();
  await expect(log).toHaveText('Nothing happens yet.');
  await cast(designer, 'Zap', 'Rat');
  await expect(hits(designer)).toHaveCount(1);
  await designer.saved();
  await page.reload();
  await expect(hits(designer)).toHaveCount(1);

  await button(page, 'Unit').click();
  await designer.choose(button(page, 'Add to Equipment'), 'Wand');
  const power = page.getByRole('list', { name: 'Stats now' }).getByRole('listitem', { name: 'Power' });
  await button(power, 'why?').click();
  await expect(power).toContainText(/10.*Base, from Power\s*2.*Wand\s*\+8/);
  await designer.choose(button(page, 'Add to Stats'), 'Power');
  await textbox(page, 'Stats: Power').fill('5');
  await button(page, 'Log').click();
  await expect(hits(designer)).toHaveText([/Rat takes 23 from Zap/]);
});

test('a priority list is built with dropdowns, the timeline steps both ways, and editing a spell replays the fight', async ({
  designer
}) => {
  const { page } = designer;
  await designer.load(yard({}, duel));
  await designer.screen('Arena');
  await button(page, 'Unit').click();
  await button(page, /^List all its spells/).click();
  const entry = block(page, 'Priority');
  await designer.pick(entry, 'When, subject', 'Time (s)');
  await textbox(entry, 'When, value').fill('1');
  const health = page.getByRole('list', { name: 'Stats now' }).getByRole('listitem', { name: 'Health' });
  await token(designer, 'Rat').click();

  // Casts start at 2 s and, after the cooldown, at 7 s; each lands a second later.
  await expect(page.getByRole('img', { name: /^Timeline/ }).getByTitle(/^Zap/)).toHaveCount(2);
  await page.getByRole('slider', { name: 'Time' }).fill('9000');
  await expect(health).toContainText('76');
  await button(page, 'Previous event').click();
  await button(page, 'Previous event').click();
  await expect(page.getByTestId('time')).toHaveText('7.0 s');
  await expect(health).toContainText('88');

  await token(designer, 'Mage').click();
  await button(page, 'Edit Zap').click();
  await textbox(group(page, 'Effects').first(), 'Amount').fill('50');
  await expect(page.getByTestId('verdict')).toHaveText('Won by A at 8 s');
  await button(page, 'Roll again').click();
  await expect(page.getByText('Seed 2')).toBeVisible();
});

test('a formula that fails in mid-fight names the spell, the effect and the cause, and a loop is warned of first', async ({
  designer
}) => {
  const zap = spell('Zap', [damage('10 / (target.health - 100)')]);
  const echo = spell('Echo', [{ $class: 'core:Cast', spell: 'echo' }]);
  await designer.load(yard({ zap, echo }, duel));
  await designer.open('Echo');
  await expect(designer.form).toContainText('This may set itself off without end: Echo → Echo.');
  await expect(designer.preview.getByRole('alert')).toContainText('in the loop Echo → Echo');
  await designer.screen('Arena');
  await cast(designer, 'Zap', 'Rat');
  await expect(designer.page.getByRole('alert')).toContainText(
    /Zap, Damage: the formula "10 \/ \(target.health - 100\)".*divides by zero/
  );
});

test('a worker that crashes or hangs is replaced, and the page goes on working', async ({ designer }) => {
  const { page, form, mean } = designer;
  await designer.load({ instances: { jab: spell('Jab', [damage(1)]) } });
  await expect(mean).toHaveText('1');
  const sabotage = async (act) => {
    const worker = page.workers().at(-1);
    const closed = new Promise((resolve) => worker.once('close', resolve));
    await worker.evaluate(act);
    return { closed };
  };

  await (
    await sabotage(() => void setTimeout(() => reportError(new Error('Planted crash'))))
  ).closed;
  await textbox(form, 'Amount').fill('2');
  await expect(mean).toHaveText('2');

  await page.clock.install();
  await sabotage(
    () =>
      void setTimeout(() => {
        for (;;);
      }, 50)
  );
  await page.waitForTimeout(200);
  await textbox(form, 'Amount').fill('3');
  await expect(designer.description).toHaveText('Deals 3 damage.');
  await page.clock.fastForward(11_000);
  await expect(mean).toHaveText('3');
});

test('a spell is made to use up arrows, and the unit that it fells drops loot', async ({ designer }) => {
  const { page, form, log } = designer;
  const content = {
    arrow: { $class: 'core:Item', stackSize: 9 },
    zap: spell('Zap', [damage(100)]),
    mage: { $class: 'core:Unit', spells: ['zap'], inventory: [{ item: 'arrow', count: 3 }] },
    hoard: { $class: 'core:Generator', steps: [{ $class: 'core:StartFrom', record: 'wand' }] }
  };
  await designer.load(yard(content, duel));
  await button(form, /^More: /).click();
  await designer.choose(button(group(form, 'Uses up field'), /^Add/), 'Arrow');
  await expect(designer.description).toHaveText('Deals 100 damage. Uses up 1 Arrow.');
  await designer.open('Rat');
  await button(form, 'Add drop').click();
  await designer.pick(form, 'Generator', 'Hoard');

  await designer.screen('Arena');
  await cast(designer, 'Zap', 'Rat');
  await expect(log).toContainText('Mage casts Zap on Rat for 1 Arrow');
  await expect(log).toContainText('Rat drops Wand from Hoard');
  await button(page, 'Unit').click();
  await expect(page.getByRole('listitem', { name: 'Arrow' })).toContainText(/2\s*left/);
});

test('a new unit joins one of several fights, and a name with no room shows when it is pointed at', async ({
  designer
}) => {
  const { page, form } = designer;
  await designer.create('Unit', 'Rat');
  await designer.menu(button(form, 'Join a fight'), 'Join Monsters');
  await expect(page.getByText('Rat joined Monsters in Goblin ambush.')).toBeVisible();
  await designer.screen('Arena');
  await expect(token(designer, 'Rat')).toBeVisible();
  await page.setViewportSize({ width: 390, height: 800 });
  const nameOf = (name) => token(designer, name).getByText(name);
  await expect(nameOf('Goblin 1')).toBeHidden();
  await expect(nameOf('Pyromancer')).toBeVisible();
  await token(designer, 'Goblin 1').locator('.disc').hover({ force: true });
  await expect(nameOf('Goblin 1')).toBeVisible();
});
