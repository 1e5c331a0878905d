import { button, picker, textbox } from '../browser/designer';
import { armoury } from './armoury';
import { median, quantile, report, shown } from './report';
import { inStudio, untilSettled } from './studio';

const GRID = '[role="grid"]';

async function openTable(designer) {
  await button(designer.page, 'Weapon table').click();
  await designer.page.locator(`${GRID}[aria-busy="false"]`).waitFor();
}

/** Moves, types over cells and commits them, and times each key until the frame after it is painted. */
async function keystrokes({ page }) {
  await page.locator(GRID).focus();
  await page.keyboard.press('ArrowRight');
  await page.evaluate(() => {
    window.delays = [];
    const painted = ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => window.delays.push(performance.now() - timeStamp)));
    addEventListener('keydown', painted, true);
  });
  for (let round = 0; round < 60; round++) {
    for (const key of ['ArrowDown', String(1 + (round % 9)), '7', 'Enter']) {
      await page.keyboard.press(key);
      // Eight keys a second: a quick typist.
      await page.waitForTimeout(125);
    }
  }
  return quantile(await page.evaluate(() => window.delays), 0.95);
}

async function queries(designer) {
  const { page } = designer;
  const sortBy = (name, options) =>
    untilSettled(page, GRID, () => page.getByRole('columnheader', { name }).getByText(name).click(options));
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    rounds.push({
      number: await sortBy('Weight'),
      name: await sortBy('Name'),
      computed: await sortBy('Price'),
      reference: await sortBy('Smith'),
      'two columns': await sortBy('Level', { modifiers: ['Shift'] })
    });
  }
  const sorts = Object.fromEntries(
    Object.keys(rounds[0]).map((how) => [how, median(rounds.map((times) => times[how]))])
  );
  sorts['slowest of all 15'] = Math.max(...rounds.flatMap(Object.values));

  await button(page, 'Filter').click();
  await designer.choose(picker(page, 'Where, subject'), 'Damage');
  const filters = { condition: await untilSettled(page, GRID, () => textbox(page, 'Where, value').fill('250')) };
  filters.tag = await untilSettled(page, GRID, () => designer.choose(button(page, 'Filter by tag'), 'Tag 3'));

  await page.keyboard.press('Control+k');
  const results = '[role="listbox"][aria-label="Results"]';
  await page.locator(`${results}[aria-busy="false"]`).waitFor();
  const search = (text) => untilSettled(page, results, () => page.getByRole('combobox').fill(text));
  return {
    Sort: sorts,
    Filter: filters,
    Search: { exact: await search('frost lance 12'), 'with typos': await search('hamer hollwo') }
  };
}

export async function table() {
  const small = await inStudio(armoury(1000), async (designer) => (await openTable(designer), keystrokes(designer)));
  await inStudio(armoury(100_000), async (designer) => {
    const { page } = designer;
    await openTable(designer);
    const large = await keystrokes(designer);
    await page.keyboard.press('Control+ArrowDown');
    const fits = Math.ceil((await page.locator(GRID).boundingBox()).height / 30);
    report('Rows in the DOM at 100,000', await page.getByRole('row').count(), '', {
      most: fits + 8,
      beside: `${fits} fit the viewport`
    });
    report('Keystroke to paint at 100,000, 95th percentile', large, 'ms', { most: 50 });
    report('  against 1,000', large / small, '×', { most: 1.5, beside: `${shown(small)} ms` });
    for (const [what, times] of Object.entries(await queries(designer))) {
      for (const [how, time] of Object.entries(times)) report(`${what} at 100,000: ${how}`, time, 'ms', { most: 300 });
    }
  });
}
