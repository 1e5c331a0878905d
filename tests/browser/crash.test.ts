import { createHash } from 'node:crypto';
import { readdirSync, statSync, truncateSync } from 'node:fs';
import { button, expect, test, textbox } from './fixtures';
import { launchOnDisk } from './on-disk';

const KILLS = 20;
/** Enough to touch every page. */
const RECORDS = 1500;

const seeded = (round, most) => createHash('sha256').update(`kill ${round}`).digest().readUInt16BE() % most;

/** Every record of it is stamped with the round. */
function stamped(round) {
  const instances = Array.from({ length: RECORDS }, (_, n) => [
    `tag${n}`,
    { $class: 'core:Tag', name: `Round ${round}` }
  ]);
  return JSON.stringify({ format: 1, id: 'bulk', version: `1.0.${round}`, instances: Object.fromEntries(instances) });
}

function readStored(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const reading = (await done(indexedDB.open('spellwright'))).transaction(['projects', 'pages']);
    const [[{ headers }], pages] = await Promise.all(
      ['projects', 'pages'].map((name) => done(reading.objectStore(name).getAll()))
    );
    const names = pages
      .filter(({ pack }) => pack === 'bulk')
      .flatMap(({ text }) => JSON.parse(text).map(([, { name }]) => name));
    return { version: headers.find(({ id }) => id === 'bulk')?.version, names };
  });
}

/** A second crash within moments of starting again is more than the studio can guard against. */
async function startedUp({ page }) {
  await expect
    .poll(() => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name)))
    .not.toContain('spellwright scratch');
  await page.waitForTimeout(300);
}

test('a write torn by a crash does not cost the database two starts later', async ({ site }, info) => {
  const profile = info.outputPath('profile');
  async function visit(work) {
    const { designer, kill } = await launchOnDisk(profile, site.url);
    await work(designer, textbox(designer.form, 'Description')).finally(kill);
  }
  await visit(async (designer, description) => {
    await description.fill('First');
    await designer.saved();
    await designer.page.evaluate(() => {
      const request = indexedDB.open('tear');
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('rows');
        for (const key of [1, 2, 3]) store.put(crypto.getRandomValues(new Uint8Array(50_000)), key);
      };
      return new Promise((resolve) => (request.onsuccess = resolve)).then(() => undefined);
    });
  });
  const folder = `${profile}/Default/IndexedDB`;
  const log = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('.log'));
  test.skip(!log, 'This browser does not keep IndexedDB in a log.');
  // The log is written in blocks of 32 KB, and a crash can fall between two of one record.
  truncateSync(`${folder}/${log}`, (Math.floor(statSync(`${folder}/${log}`).size / 32_768) - 1) * 32_768);
  await visit(async (designer, description) => {
    await expect(description).toHaveValue('First');
    await description.fill('Second');
    await designer.saved();
    await startedUp(designer);
  });
  await visit((_, description) => expect(description).toHaveValue('Second'));
});

test(`killed at ${KILLS} moments, it keeps all that was shown as saved, and no half of a change`, async ({
  site
}, info) => {
  test.setTimeout(360_000);
  const shown = { edit: 0, round: -1 };
  let typed = 0;
  for (let round = 0; round <= KILLS; round++) {
    const { designer, kill } = await launchOnDisk(info.outputPath('profile'), `${site.url}#/content/emberfall:mana`);
    const { page } = designer;
    let working;
    try {
      const description = textbox(designer.form, 'Description');
      const edit = Number(/^Edit (\d+)$/.exec(await description.inputValue())?.[1] ?? 0);
      expect(edit).toBeGreaterThanOrEqual(shown.edit);
      const { version, names } = await readStored(page);
      const imported = version ? Number(version.split('.')[2]) : -1;
      expect(imported).toBeGreaterThanOrEqual(shown.round);
      expect(names).toEqual(version ? Array(RECORDS).fill(`Round ${imported}`) : []);
      await expect(page.getByText('was damaged')).toBeHidden();
      if (round === KILLS) break;
      await startedUp(designer);

      async function editOnce() {
        await description.fill(`Edit ${++typed}`);
        await designer.saved();
        shown.edit = typed;
      }
      async function type() {
        for (;;) await editOnce();
      }
      async function finishImport() {
        await expect(page.getByText(/^(Imported|Updated) bulk/)).toBeVisible();
        await designer.saved();
        shown.round = round;
      }
      if (round % 2) {
        await designer.drop('bulk.json', stamped(round));
        await button(designer.dialog, /^(Add to this project|Update)$/).click();
      } else await editOnce();
      // The kill makes whatever is under way fail.
      working = (round % 2 ? finishImport() : type()).catch(() => undefined);
      await new Promise((resolve) => setTimeout(resolve, seeded(round, 600)));
    } finally {
      await kill();
      await working;
    }
  }
});

test('a linked folder follows the project, and a file changed there is offered, not overwritten', async ({
  site
}, info) => {
  const { designer, kill } = await launchOnDisk(info.outputPath('profile'), site.url);
  const { page } = designer;
  const inFolder = (text) =>
    page.evaluate(async (text) => {
      const file = await (await window.showDirectoryPicker()).getFileHandle('emberfall.json');
      if (text) await new Blob([text]).stream().pipeTo(await file.createWritable());
      return JSON.parse(await (await file.getFile()).text());
    }, text);
  const onDisk = () =>
    inFolder().then(
      ({ instances }) => instances.fireball,
      () => undefined
    );
  try {
    await designer.sees('Fireball');
    // A test cannot work the system's picker, so it hands over a real folder of the browser's own.
    await page.evaluate(() => {
      window.showDirectoryPicker = async () =>
        (await navigator.storage.getDirectory()).getDirectoryHandle('game', { create: true });
    });
    await designer.projectMenu('Backups');
    await button(page, 'Link a folder…').click();
    await designer.open('Fireball');
    await textbox(designer.form, 'Cooldown').fill('11');
    await expect.poll(onDisk).toMatchObject({ cooldown: 11 });

    const theirs = await inFolder();
    theirs.instances.fireball.range = 99;
    await inFolder(JSON.stringify(theirs));
    await textbox(designer.form, 'Cooldown').fill('12');
    await button(page, 'Review…').click();
    expect(await onDisk()).toMatchObject({ cooldown: 11, range: 99 });
    await button(designer.dialog, 'Merge').click();
    await expect.poll(onDisk).toMatchObject({ cooldown: 12, range: 99 });
    await expect(button(page, 'Review…')).toBeHidden();

    await page.evaluate(() => {
      let state = 'prompt';
      FileSystemHandle.prototype.queryPermission = async () => state;
      FileSystemHandle.prototype.requestPermission = async () => (state = 'granted');
    });
    await expect(page.getByText('needs your permission again')).toBeVisible();
    await button(page, 'Allow').click();
    await expect(page.getByText('is not being updated')).toBeHidden();
    await expect(() =>
      page.evaluate(async () => (await navigator.storage.getDirectory()).removeEntry('game', { recursive: true }))
    ).toPass();
    await expect(page.getByText('moved, renamed or deleted')).toBeVisible();
    await button(page, 'Unlink').click();
    await expect(page.getByText('is not being updated')).toBeHidden();
  } finally {
    await kill();
  }
});
