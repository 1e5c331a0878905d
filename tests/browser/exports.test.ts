import { button, expect, test, textbox } from './fixtures';
import { launchOnDisk } from './on-disk';

test('a weakened spell gets patch notes with no snapshot made, and reaches a linked folder', async ({ site }, info) => {
  const { designer, kill } = await launchOnDisk(info.outputPath('profile'), site.url);
  const { page, dialog } = designer;
  const inFolder = (name, text) =>
    page.evaluate(
      async ([name, text]) => {
        const file = await (await window.showDirectoryPicker()).getFileHandle(name, { create: !!text });
        if (text) await new Blob([text]).stream().pipeTo(await file.createWritable());
        return (await file.getFile()).text();
      },
      [name, text]
    );
  const exported = () => inFolder('emberfall.resolved.json').catch(() => 'none');
  try {
    await designer.sees('Fireball');
    await textbox(designer.form, 'Cooldown').fill('60');
    await designer.screen('Packs');
    await button(designer.main, 'Export for the game…').click();
    await dialog.getByRole('radio', { name: 'Patch notes' }).check();
    await button(dialog, 'Next…').click();
    await expect(dialog.getByRole('article')).toContainText('Fireball: cooldown 6 s → 60 s', { timeout: 30_000 });
    await button(dialog, 'HTML').click();
    expect(String(await designer.download(() => button(dialog, 'Export').click()))).toContain(
      '<h2>Effect on the fights'
    );

    await page.evaluate(() => {
      window.showDirectoryPicker = async () =>
        (await navigator.storage.getDirectory()).getDirectoryHandle('game', { create: true });
    });
    await inFolder('emberfall.resolved.json', 'mine');
    await designer.projectMenu('Backups');
    await button(page, 'Link a folder…').click();
    await button(page, 'Choose exports…').click();
    await dialog.getByRole('checkbox', { name: 'Unity package' }).check();
    await dialog.getByRole('checkbox', { name: 'Game data', exact: true }).check();
    await textbox(dialog, 'Subfolder for Game data').fill('');
    await button(dialog, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('Someone else wrote or changed emberfall.resolved.json');
    await expect(designer.main).toContainText('game/Packages/spellwright: up to date');
    expect(await exported()).toBe('mine');
    await button(page, 'Overwrite').click();
    await expect.poll(exported).toContain('"cooldown": 60');

    await designer.open('Fireball');
    await textbox(designer.form, 'Cooldown').fill('nonsense');
    await expect(page.getByText(/come from content with \d+ error/)).toBeVisible();
    await expect.poll(exported).toContain('"cooldown": "nonsense"');
    await expect(button(page, 'Review…')).toBeHidden();
    await designer.screen('Packs');
    await button(designer.main, 'Export for the game…').click();
    await expect(dialog.getByRole('alert')).toContainText('The content has');
  } finally {
    await kill();
  }
});
