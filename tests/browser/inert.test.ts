import { button, expect, test, textbox } from './fixtures';

const SCRIPT = 'window.ran=true';
const MARKUP = `<img id="planted" src="planted.png" onerror="${SCRIPT}"><script>${SCRIPT}</script>`;

/** The remote address is the test's own server, where the page's policy would allow a request. */
function content(url) {
  const remote = `${url}planted.png`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="${SCRIPT}"><script>${SCRIPT}</script><image href="${remote}"/></svg>`;
  const pictures = [`data:image/svg+xml,${encodeURIComponent(svg)}`, `javascript:${SCRIPT}`, remote, MARKUP];
  const colors = [`url(${remote})`, `red;background:url(${remote})`, `image-set("${remote}" 1x)`, MARKUP];
  const instances = pictures.flatMap((icon, at) => {
    const [look, color] = [{ name: `${MARKUP} ${at}`, description: MARKUP, icon }, colors[at]];
    const effects = [{ $class: 'core:Damage', amount: 5, element: `element${at}` }];
    return [
      [`element${at}`, { $class: 'core:Element', ...look, color }],
      [`spell${at}`, { $class: 'Trick', ...look, effects, art: icon, paint: color, mood: `mood${at}` }]
    ];
  });
  const fields = { art: { type: 'image', name: MARKUP }, paint: { type: 'color' }, mood: { type: 'enum', of: 'Mood' } };
  return {
    description: MARKUP,
    enums: { Mood: { values: colors.map((color, at) => ({ id: `mood${at}`, name: MARKUP, color })) } },
    classes: { Trick: { extends: 'core:Spell', name: MARKUP, description: MARKUP, icon: remote, fields } },
    instances: Object.fromEntries(instances)
  };
}

function watch({ page }) {
  const requests = [];
  page.context().on('request', (request) => /^http[^#]*planted/.test(request.url()) && requests.push(request.url()));
  return async function showsAsText(scope) {
    await expect(scope).toContainText(MARKUP);
    await expect(page.locator('#planted, [href^="javascript:"], [src^="javascript:"]')).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(requests).toEqual([]);
  };
}

test('markup, script and addresses in content stay inert', async ({ designer, newProfile }) => {
  const { page, dialog } = designer;
  const showsAsText = watch(designer);
  const policy = await page.locator('meta[http-equiv="content-security-policy"]').getAttribute('content');
  expect(policy).toMatch(/script-src 'self'( 'sha256-[^']+')*(;|$)/);
  expect(policy).not.toContain('unsafe-eval');

  const cell = `"${MARKUP.replaceAll('"', '""')}"`;
  await designer.drop('sheet.csv', `Name,${cell},Icon\n${cell},1,${designer.url}planted.png\n`);
  await showsAsText(dialog);
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();

  const pack = { format: 1, id: 't', name: MARKUP, version: '1.0.0', ...content(designer.url) };
  await designer.drop('t.json', JSON.stringify(pack));
  await showsAsText(dialog);
  await button(dialog, 'Open as a new project').click();
  await expect(button(page, /^Project: <img/)).toBeVisible();
  await expect(page).toHaveURL(/#\/content/);

  await designer.go('table/t:Trick');
  await showsAsText(page.getByRole('grid'));
  for (const at of [3, 2, 1, 0]) {
    await designer.go(`content/t:spell${at}`);
    await designer.sees(`${MARKUP} ${at}`);
    for (const scope of [designer.form, designer.preview, page.getByRole('tree', { name: 'Content' })])
      await showsAsText(scope);
  }

  await designer.menu(button(designer.form, `Actions for ${MARKUP} 0`), 'Share');
  const link = await textbox(dialog, 'Link').inputValue();
  const friend = await newProfile();
  const friendSeesText = watch(friend);
  await friend.page.goto(link);
  await friendSeesText(friend.main);
});
