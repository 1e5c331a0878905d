import { button, expect, test, textbox } from './fixtures';

test('a formula takes typing before its editor has loaded, and goes on from the same place after', async ({
  designer
}) => {
  const { page, form } = designer;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('cm-scroller')) await released;
    await route.fulfill({ response });
  });
  await page.reload();
  const amount = textbox(form, 'Amount');
  await amount.fill('1 + 5');
  await amount.press('Home');
  await amount.press('ArrowRight');
  await expect(amount).toHaveValue('1 + 5');
  release();
  await expect(amount).toHaveText('1 + 5');
  await page.keyboard.type('0');
  await expect(amount).toHaveText('10 + 5');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('an import shows its progress while reading and while saving', async ({ designer }) => {
  const { page } = designer;
  await page.evaluate(() => {
    window.steps = new Set();
    const note = () =>
      document.querySelectorAll('[role="progressbar"]').forEach((bar) => window.steps.add(bar.ariaLabel));
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  const instances = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`tag_${n}`, { $class: 'core:Tag' }]));
  await designer.drop(
    'tags.json',
    JSON.stringify({ format: 1, id: 'tags', name: 'Tags', version: '1.0.0', instances })
  );
  await button(designer.dialog, 'Open as a new project').click();
  await expect(button(page, 'Project: Tags')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await page.evaluate(() => [...window.steps])).toEqual(
    expect.arrayContaining(['Reading tags.json', 'Saving 300 records'])
  );
});

test('it does not say "No problems" before it has looked', async ({ designer }) => {
  const { page } = designer;
  await expect(designer.problemCount).toHaveText('No problems');
  await page.evaluate(() => {
    window.said = new Set();
    const note = () => window.said.add(document.querySelector('[data-testid="problem-count"]').textContent);
    new MutationObserver(note).observe(document.querySelector('footer'), { subtree: true, characterData: true });
  });
  const instances = { lost: { $class: 'core:Spell', element: 'nowhere' } };
  await designer.drop('mod.json', JSON.stringify({ format: 1, id: 'mod', version: '1.0.0', instances }));
  await button(designer.dialog, 'Add to this project').click();
  await expect(designer.problemCount).toHaveText(/^\d problems?$/);
  expect((await page.evaluate(() => [...window.said]))[0]).toBe('Checking…');
});
