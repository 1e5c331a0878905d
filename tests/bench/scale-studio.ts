import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, picker, textbox } from '../browser/designer';
import { armoury } from './armoury';
import { median, report, shown } from './report';
import { addStopwatch, timed } from './stopwatch';
import { chooseFile, inBrowser, startQuietly } from './studio';

const ROUNDS = 3;
const FORM = 'article[aria-label="Spark"]';
const SAVED_FORM = `.shell:has([data-save="saved"]) ${FORM}`;
const [MEAN, PROBLEMS] = ['[data-testid="mean"]', '[data-testid="problem-count"]'];

/** Something to preview, a way to break a record that one weapon in twenty refers to, and a choice among them all. */
function withSpell(pack) {
  pack.classes.Smith = { fields: { rank: { type: 'integer', min: 1 }, favourite: { type: 'ref', of: 'Weapon' } } };
  pack.instances.spark = { $class: 'core:Spell', name: 'Spark', effects: [{ $class: 'core:Damage', amount: 5 }] };
  return pack;
}

/** Lets the writes and checks of the step before end, so that they do not count against the next. */
async function rest(page) {
  await page.getByText('Checking…').waitFor({ state: 'hidden' });
  await page.waitForTimeout(2000);
}

async function medianOf(rounds, work) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await work(round));
  return median(times);
}

/** From the choice of a file to its dialog, and from the click there to the first form and "Saved". */
async function importing(designer, path, choice) {
  const { page, dialog } = designer;
  await rest(page);
  const reading = await timed(page, 'file', () => chooseFile(designer, path), '[aria-label="Contents"]');
  return reading + (await timed(page, 'click', () => button(dialog, choice).click(), SAVED_FORM));
}

/** From the first request to storage, once the script has loaded, to the first form. */
async function opening({ page }) {
  await page.addInitScript((form) => void (window.opened = window.painted(form)), FORM);
  return medianOf(5, async () => {
    await rest(page);
    await page.reload();
    return page.evaluate(async () => (await window.opened) - window.last.storage);
  });
}

async function edits(designer) {
  const { page, form } = designer;
  const typing = (name, text, ...result) =>
    page.waitForTimeout(150).then(() => timed(page, 'beforeinput', () => textbox(form, name).fill(text), ...result));
  await page.locator(MEAN).waitFor();
  const preview = await medianOf(9, (round) => typing('Amount', `${20 + round}`, MEAN, `${20 + round}`));
  const breaking = async (record, name) => {
    await designer.go(`content/armoury:${record}`);
    return medianOf(8, (round) =>
      round % 2 ? typing(name, '7', PROBLEMS, 'No problems') : typing(name, '0', PROBLEMS, '1 problem')
    );
  };
  const [problems, shared] = [await breaking('weapon_8', 'Damage'), await breaking('smith_0', 'Rank')];
  const picking = await timed(page, 'click', () => picker(form, 'Favourite').click(), '[role="option"]');
  await page.keyboard.press('Escape');
  return { preview, problems, shared, picking };
}

/** From the click in the menu until the file is handed to the browser. */
async function exporting(designer) {
  const { page } = designer;
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => ((window.exported = performance.now() - window.last.click), createObjectURL(blob));
  });
  return medianOf(5, async () => {
    await rest(page);
    await Promise.all([page.waitForEvent('download'), designer.projectMenu(/^Export /)]);
    return page.evaluate(() => window.exported);
  });
}

const measure = (count, editing) =>
  inBrowser(async (designer, folder) => {
    const path = join(folder, 'pack.json');
    writeFileSync(path, JSON.stringify(withSpell(armoury(count))));
    await addStopwatch(designer.page);
    await startQuietly(designer);
    const times = {
      importing: await importing(designer, path, 'Open as a new project'),
      opening: await opening(designer)
    };
    const edited = editing && { ...(await edits(designer)), exporting: await exporting(designer) };
    await designer.projectMenu('New project');
    await designer.dialog.getByRole('radio', { name: 'Data only' }).check();
    await designer.answer('Other');
    await button(designer.page, 'Project: Other').waitFor();
    await designer.page.waitForURL(/#\/content(?!\/armoury)/);
    return { ...times, ...edited, adding: await importing(designer, path, 'Add to this project') };
  });

export async function scaleStudio() {
  const exports = [];
  for (const count of [10_000, 100_000]) {
    // An import happens once in a profile, and a single time varies by a third on a shared machine.
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(count, !round));
    const [{ preview, problems, shared, picking }] = rounds;
    exports.push(rounds[0].exporting);
    const size = count.toLocaleString('en');
    const seconds = (name, step) => {
      const times = rounds.map((round) => round[step] / 1000);
      report(name, median(times), 's', { beside: `rounds ${times.map(shown).join(', ')}` });
    };
    seconds(`Import ${size} as a new project`, 'importing');
    seconds('  into an open project, as one change to undo', 'adding');
    seconds(`Open ${size}`, 'opening');
    report(`Edit to updated preview at ${size}`, preview, 'ms', { most: 100 });
    report(`Edit to updated problems at ${size}`, problems, 'ms', { most: 100 });
    report('  in a record that one in twenty refers to', shared, 'ms', { most: 100 });
    report(`Open a picker of ${size} records`, picking, 'ms');
  }
  const [small, large] = exports;
  report('Export, 100,000 against 10,000', large / small, '×', {
    most: 12,
    beside: `${shown(large)} against ${shown(small)} ms`
  });
}
