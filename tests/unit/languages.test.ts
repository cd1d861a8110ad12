import { existsSync, readdirSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../scripts/languages';
import { chooseLanguage } from '../../src/js/words/choose-language';

import { formatGain, formatShare, say, setLanguage } from '../../src/js/words/say';

const GAMES = readdirSync('src/js/game').filter((name) => !name.endsWith('.ts'));
const wordsOf = async (game, tag) => {
  const file = await import(
    `../../src/js/game/${game}/words/${existsSync(`src/js/game/${game}/words/${tag}.ts`) ? tag : 'en'}.ts`
  );
  return [game, file.default ?? file.words];
};
const load = async (tag) => ({
  ...(await import(`../../src/js/words/languages/${tag}.ts`)).default,
  ...Object.fromEntries(await Promise.all(GAMES.map((game) => wordsOf(game, tag)))),
});
const english = await load('en');
const messagesOf = (language) =>
  Object.entries(language).flatMap(([section, all]) =>
    Object.entries(all).map(([key, message]) => [`${section}.${key}`, message]),
  );
const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const slotsOf = (text) => (text.match(/\{\w*\}?|\[\w*\]?/g) ?? []).sort();
afterEach(() => setLanguage('en', english));

describe.each(LANGUAGES)('%s', (tag) => {
  test('has the messages of the English, each with the same values and pictures', async () => {
    const slots = (language) =>
      Object.fromEntries(
        messagesOf(language).map(([id, message]) => [
          id,
          [...new Set(formsOf(message).map((form) => slotsOf(form).join()))],
        ]),
      );
    expect(slots(await load(tag))).toEqual(slots(english));
  });

  test('has no empty message, and plural forms only of its own and where a count is given', async () => {
    const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
    const inEnglish = Object.fromEntries(messagesOf(english));
    for (const [id, message] of messagesOf(await load(tag))) {
      expect(formsOf(message), id).not.toContain('');
      if (typeof message === 'string') continue;
      expect(pluralCategories, id).toEqual(expect.arrayContaining(Object.keys(message)));
      expect(typeof inEnglish[id] !== 'string' || inEnglish[id].includes('{count}'), id).toBe(true);
    }
  });
});

test('plurals, numbers and lists follow the language', async () => {
  const sample = () =>
    [0, 1, 2]
      .map((count) => say('party.starCount', { count }))
      .concat(formatGain(12500), formatShare(0.75), say('hud.bonus', { points: [1.5, 2] }));
  expect(sample()).toEqual(['0 stars', '1 star', '2 stars', '+12,500', '75%', 'Bonus 1.5 and 2']);
  setLanguage('fr', await load('fr'));
  expect(sample().map((text) => text.replace(/\s/g, ' '))).toEqual([
    '0 étoile',
    '1 étoile',
    '2 étoiles',
    '+12 500',
    '75 %',
    'Bonus 1,5 et 2',
  ]);
});

test('a value stays as it is, whatever it holds', () => {
  expect(say('trouble.swapped', { camera: '$& {camera} <b>' })).toContain('Using $& {camera} <b>.');
});

test.each([
  [['de-AT', 'en'], 'de'],
  [['nl', 'fr-BE', 'en'], 'fr'],
  [['en-GB', 'de'], 'en'],
  [['pt_br'], 'pt'],
  [['es-419'], 'es'],
  ...['zh', 'zh-CN', 'zh-SG', 'zh-hans'].map((wish) => [[wish], 'zh-Hans']),
  [['zh-TW', 'ja'], 'ja'],
  ...['xx', '', '../en', '<b>', 'constructor'].map((wish) => [[wish], 'en']),
])('a browser that asks for %j gets %s', (wishes, tag) => {
  expect(chooseLanguage(wishes, LANGUAGES)).toBe(tag);
});
