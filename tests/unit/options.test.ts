import { expect, test } from 'vitest';
import { Config, readUrlOptions } from '../../src/js/config';

const GAMES = [
  { id: 'slice', modes: { classic: 'Classic', zen: 'Zen' }, players: [1, 2] },
  { id: 'ducks', modes: { dusk: 'Dusk' }, players: [1] },
];
const read = (search) => readUrlOptions(search, GAMES);

test('a mode is known because a game declares it', () => {
  expect([read('?mode=dusk').options, read('?mode=arcade').options]).toEqual([{ mode: 'dusk' }, {}]);
});

test('names and values ignore case, and unknown names are ignored', () => {
  expect(read('?GAME=Ducks&Mode=ZEN&players=2&seed=0&reach=Full&tracker=classic&utm_source=x')).toEqual({
    options: { game: 'ducks', mode: 'zen', players: 2, seed: 0, reach: 'full', tracker: 'classic' },
    badOptions: [],
  });
});

test.each([
  ...['', '=1', '=yes', '=ON', '=true'].map((text) => [text, true]),
  ...['=0', '=No', '=off', '=false'].map((text) => [text, false]),
])('the flag kiosk%s is %s', (text, kiosk) => {
  expect(read(`?kiosk${text}`).options).toEqual({ kiosk });
});

test.each(['players=3', 'seed=1.5', 'seed=', 'game=constructor', 'shouldUseCamera=maybe'])(
  '%s is reported, and left out',
  (option) => {
    expect(read(`?${option}`)).toEqual({ options: {}, badOptions: [expect.objectContaining({ option })] });
  },
);

test('the URL beats saved settings, which beat defaults, and only kept changes are saved', () => {
  const store = {
    save: { settings: { reach: 'full', shouldUseCamera: false } },
    update: (change) => change(store.save),
  };
  const config = new Config({ shouldUseCamera: true }, store);
  expect(config.options).toMatchObject({ shouldUseCamera: true, reach: 'full', dwellMs: 1000 });
  config.set({ reach: 'auto' });
  config.keep({ muted: true });
  expect(store.save.settings).toEqual({ reach: 'full', shouldUseCamera: false, muted: true });
});

test("another tab's settings are taken up, but open no camera and show nothing that the link hides", () => {
  const store = { save: { settings: { shouldUseCamera: false } } };
  const [off, on] = [new Config({ video: 'hide' }, store), new Config({ shouldUseCamera: true }, store)];
  for (const settings of [{ shouldUseCamera: true, video: 'show', muted: true }, { shouldUseCamera: false }]) {
    Object.assign(store.save.settings, settings);
    for (const config of [off, on]) config.followSave();
    expect(off.options).toMatchObject({ shouldUseCamera: false, video: 'hide', muted: true });
    expect(on.options.shouldUseCamera).toBe(settings.shouldUseCamera);
  }
});

test("each game has a mode of its own, which is the link's at first if it has that", () => {
  const config = new Config({ mode: 'zen' }, { save: { settings: {} } });
  const third = { id: 'third', modes: { classic: 'Classic', zen: 'Zen' } };
  config.set({ modes: { third: 'classic' } });
  expect([...GAMES, third].map((game) => config.modeOf(game))).toEqual(['zen', 'dusk', 'classic']);
});
