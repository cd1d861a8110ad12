import { expect, test } from 'vitest';
import { LANGUAGES } from '../../scripts/languages';
import { action, untilCamera, untilScreen } from '../rig/browser';
import { atEachSize, LAPTOP, misfits, PHONE } from '../rig/layout';
import { untilInstalled } from '../rig/offline';
import { alertText, saved, storing, suite } from '../rig/suite';
import { tour, tourMenus } from '../rig/tour';

const it = suite();
const languageOf = (page) => page.evaluate(() => document.documentElement.lang);
const fetched = () => [...new Set(it.site.requests.flatMap((path) => /languages\/(.+)-ts\./.exec(path)?.[1] ?? []))];
const fits = (page, name) =>
  atEachSize(page, [PHONE, LAPTOP], async (size) => expect(await misfits(page), `${name} ${size}`).toEqual([]));

/** What is shown or spoken. */
const wordsOf = (page) =>
  page.evaluate(() => {
    const main = document.querySelector('main').cloneNode(true) as HTMLElement;
    main.querySelector('noscript').remove();
    const named = [...main.querySelectorAll('[aria-label], [alt]')];
    return [main.textContent, ...named.map((each) => each.getAttribute('aria-label') ?? each.getAttribute('alt'))].join(
      ' ',
    );
  });

test.each([
  ['de-CH', '', undefined, 'de', 'Optionen'],
  ['de-CH', '', 'fr', 'fr', 'Réglages'],
  ['de-CH', 'lang=zh-CN', 'fr', 'zh-Hans', '设置'],
  ['de-CH', 'lang=xx', 'fr', 'en', 'Settings'],
  ['nl-NL', '', undefined, 'en', 'Settings'],
])('a browser in %s, with the link "%s" and the setting %s, gets %s', async (locale, query, language, tag, word) => {
  const page = await it.withMouse(query, { locale, init: storing({ version: 3, settings: { language } }) });
  expect([await languageOf(page), await action(page, 'settings').textContent()]).toEqual([tag, word]);
});

test('Settings changes the language at once, keeps it, and in each the menus fit', async () => {
  const page = await it.withMouse('', { reducedMotion: 'reduce' });
  for (const tag of LANGUAGES.slice(1)) {
    for (const name of ['settings', 'language']) await action(page, name).click();
    await expect.poll(() => languageOf(page)).toBe(tag);
    await action(page, 'home').click();
    if (tag !== 'ja') await tourMenus(page, (name) => fits(page, `${tag} ${name}`));
  }
  expect(await saved(page)).toMatchObject({ version: 4, settings: { language: LANGUAGES.at(-1) } });
});

test('in Japanese every screen fits, and has no English word', async () => {
  const page = await it.withMouse('lang=ja', { reducedMotion: 'reduce' });
  await tour(page, async (name) => {
    expect((await wordsOf(page)).replaceAll('Wavecade', '').match(/[a-z]{2,}/g), name).toBeNull();
    await fits(page, name);
  });
});

test('one language is downloaded, and it works with no network, in a problem too', async () => {
  it.site.requests.length = 0;
  const page = await it.open('seed=x', {
    locale: 'es-MX',
    serviceWorkers: 'allow',
    puppet: { refusal: 'NotFoundError' },
  });
  await untilInstalled(page);
  expect(fetched()).toEqual(['es']);
  it.site.intercept = (_, response) => (response.destroy(), true);
  await page.reload();
  await untilCamera(page, 'missing');
  expect(await alertText(page)).toMatch(/No se encontró ninguna cámara.*Se ignoró seed=x/);
});

test('a language that does not load leaves English and a message, and comes with the connection', async () => {
  it.site.intercept = (path, response) => path.includes('languages/') && response.writeHead(503).end();
  const page = await it.withMouse('lang=pt');
  expect([await languageOf(page), await alertText(page)]).toEqual([
    'en',
    expect.stringContaining('That language did not load'),
  ]);
  it.site.intercept = undefined;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect.poll(() => action(page, 'settings').textContent()).toBe('Ajustes');
  await untilScreen(page, 'title');
});

test('a browser that is too old is told so in its language', async () => {
  const page = await it.open('', { locale: 'fr-CA', init: 'delete Promise.any' });
  expect(await page.locator('.cannot-run[lang=fr]').textContent()).toContain('trop ancien');
});
