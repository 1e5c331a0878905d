import { block, button, expect, group, test } from './fixtures';

test.use({ skipsPreview: true });

const part = (kind, fields) => ({ $class: `core:${kind}`, ...fields });

test('an attack roll and an aura are composed, walked into range by hand, explained and measured', async ({
  designer
}) => {
  const { page, form, description, log } = designer;
  await designer.load({
    instances: {
      slash: part('Spell', { name: 'Slash', range: 2, cooldown: 30 }),
      ray: part('Spell', {
        name: 'Ray',
        channel: { duration: 3, period: 1 },
        effects: [part('Damage', { amount: 1 })]
      }),
      blessed: part('Status', {
        name: 'Blessed',
        triggers: [{ on: 'check', before: true, effects: [part('Favour'), part('Change', { value: 2 })] }]
      }),
      knight: part('Unit', {
        name: 'Knight',
        moveSpeed: 8,
        spells: ['slash'],
        statuses: ['blessed'],
        priority: [{ spell: 'slash' }]
      }),
      imp: part('Unit', { name: 'Imp', spells: ['ray'], priority: [{ spell: 'ray' }] }),
      duel: part('Scenario', {
        duration: 10,
        actors: [
          { $id: 'knight', unit: 'knight', team: 'A' },
          { $id: 'imp', unit: 'imp', team: 'B', x: 10 }
        ]
      })
    }
  });
  await designer.open('Slash');
  await button(form, /^More: /).click();
  const charges = group(form, 'Charges field');
  await expect(charges).toContainText(/It stores.*casts, and gets one back after each cooldown/s);
  await charges.getByRole('textbox').or(charges.getByRole('spinbutton')).fill('2');
  await page.keyboard.press('Enter');
  await designer.addEffect('Attack roll');
  await designer.addEffect('Aura');
  await expect(block(form, 'Place a zone')).toContainText('Surround the');
  await expect(description).toContainText('Rolls d20 + 5 against 12, critical from 20');
  await expect(description).toContainText('surrounds the caster with Slash aura. Has 2 charges');
  await designer.create('Zone', 'Mire');
  await expect(designer.preview.getByTestId('zone')).toBeVisible();

  await designer.screen('Arena');
  const field = page.getByTestId('field');
  const slash = button(page, /Cast Slash/);
  await expect(slash).toContainText('2/2');
  await slash.click();
  await expect(field).toContainText('It walks toward');
  await button(field, 'Imp').click();
  await expect(log.getByText('Knight walks')).toHaveText('Knight walks 8 m toward Imp');
  await expect(field.getByTestId('zone')).toHaveText('Slash aura');
  await expect(field.getByTestId('channel-bar')).toBeVisible();
  await expect(slash).toContainText('1/2');
  const roll = log.getByRole('listitem').filter({ hasText: 'with advantage' });
  await button(roll, 'why?').click();
  await expect(roll).toContainText('Blessed gives advantage');
  await expect(roll).toContainText(/Blessed\s*\+2 =\s*7/);

  await designer.screen('Lab');
  // Each of two dice needs 5 or more, so 1 - 0.2² = 96% succeed.
  await expect(page.getByRole('listitem').filter({ hasText: 'Slash: Attack roll' })).toContainText(
    /9[4-7](\.\d)?% to 9/
  );
});
