import { button, expect, picker, test } from './fixtures';

test.use({ skipsPreview: true });

const GEAR = [
  {
    title: 'Lamp',
    weight: '100 g',
    burns: '1:30',
    needs: 'cog:4;pin:1',
    moods: 'dim, warm',
    cost: 2,
    tags: ['light'],
    glow: { radius: '2' }
  },
  {
    title: 'Anvil',
    weight: '2 kg',
    burns: '0:20',
    needs: 'cog:2',
    moods: 'loud, cold',
    cost: 'X',
    glow: { radius: '0' }
  },
  { title: 'Torch', weight: '500 g', burns: '2:00', needs: 'pin:3', moods: 'smoky', cost: 1, glow: { radius: '5' } }
];

test('lists, units and parts are shown as they will be read, and can be corrected', async ({ designer }) => {
  const { dialog, form } = designer;
  await designer.drop('gear.json', JSON.stringify(GEAR));
  await button(dialog, 'Records').click();
  const rows = dialog.getByRole('region', { name: 'Rows' });
  await expect(rows).toContainText('→ 2000 g');
  await expect(rows).toContainText('→ cog ×4 · pin ×1');
  await expect(rows).toContainText('“X” is not a whole number.');
  await expect(picker(dialog, 'Column title')).toContainText('name');

  await designer.pick(dialog, 'Unit of weight', 'In kg');
  await designer.pick(dialog, 'Times in burns', 'Hours:minutes');
  await designer.pick(dialog, 'Values in moods', /^A list\s*Such/);
  await rows.getByText('1 field').click();
  await designer.pick(dialog, 'Field glow.radius', 'Number');
  await expect(rows).toContainText('→ dim · warm');
  await button(dialog, 'Add 3').click();

  await designer.open('Lamp');
  await expect(form.getByLabel('Weight', { exact: true })).toHaveValue('0.1');
  await expect(form.getByLabel('Burns', { exact: true })).toHaveValue(String(90 * 60));
  await expect(form.getByLabel('Radius', { exact: true })).toHaveValue('2');
  await expect(designer.problemCount).toContainText('1');
});
