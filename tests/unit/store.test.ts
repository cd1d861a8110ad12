import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { taughtClosure } from '../../src/js/input/press/taught-press';
import { Store } from '../../src/js/platform/store';
import { hasCommit, importAt } from '../rig/release';
import { handPose, POSES, SEEDED } from './helpers';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const points = (store) => store.save.scores.board.map((score) => score.points);

function fakeStorage(text = undefined) {
  const items = new Map(text === undefined ? [] : [['wavecade', text]]);
  const storage = {
    items,
    isFull: false,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      if (storage.isFull) throw new Error('QuotaExceededError');
      items.set(key, value);
    },
    open: () => new Store(() => storage),
  };
  return storage;
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

// These files stand for what players have stored. Never edit them: add a file for each new version.
test.each([
  'save-v1.json',
  'save-v1-untaught.json',
  'save-v2.json',
  'save-v3.json',
  'save-v3-language.json',
  'save-v4.json',
  'save-v4-tour.json',
])('%s opens whole, and stays whole through a write', (name) => {
  const storage = fakeStorage(fixture(name));
  const {
    settings,
    scores,
    learned,
    taughtPress,
    goalsMet = [],
    medals = {},
    profiles = {},
  } = JSON.parse(fixture(name));
  storage.open().record('board', [1], 1);
  const store = storage.open();
  expect([store.trouble, JSON.parse(storage.getItem('wavecade')).version]).toEqual([undefined, 4]);
  expect(store.save).toMatchObject({ settings, scores, learned, goalsMet, medals, profiles });
  expect(store.save.taughtPress).toEqual(taughtPress);
});

test('the stored gesture of version 1 still means a victory sign', () => {
  const { taughtPress } = fakeStorage(fixture('save-v1.json')).open().save;
  expect([POSES.point, POSES.victory].map((pose) => taughtClosure(taughtPress, handPose(pose)) >= 1)).toEqual([
    false,
    true,
  ]);
});

test('a board keeps the five best, reports each place, and leaves out zeros and late ties', () => {
  const store = fakeStorage().open();
  expect([30, 50, 10, 50, 0, 20, 5, 40].map((score, at) => store.record('board', [score], at * 10)[0])).toEqual([
    0, 0, 2, 1, -1, 3, -1, 2,
  ]);
  expect(points(store)).toEqual([50, 50, 40, 30, 20]);
});

test('two tabs lose no score, even when their writes cross', () => {
  const storage = fakeStorage();
  const [first, second] = [storage.open(), storage.open()];
  first.record('board', [10], 1);
  const stale = storage.getItem('wavecade');
  first.record('board', [30], 2);
  storage.setItem('wavecade', stale);
  second.record('board', [20], 3);
  first.sync();
  expect(points(storage.open())).toEqual([30, 20, 10]);
});

test('with storage blocked, play goes on from memory', () => {
  const store = new Store(() => {
    throw new Error('SecurityError');
  });
  store.record('board', [10], 1);
  store.update((save) => (save.settings.muted = true));
  store.record('board', [20], 2);
  expect([store.trouble, points(store), store.save.settings]).toEqual(['blocked', [20, 10], { muted: true }]);
});

test('what a full storage refused is written once there is room', () => {
  const storage = Object.assign(fakeStorage(), { isFull: true });
  const store = storage.open();
  store.record('board', [10], 1);
  expect(store.trouble).toBe('full');
  storage.isFull = false;
  store.record('board', [20], 2);
  expect(points(storage.open())).toEqual([20, 10]);
});

test('a save from a newer version is never written to', () => {
  const storage = fakeStorage('{"version":5,"trophies":[1]}');
  const store = storage.open();
  store.record('board', [10], 1);
  expect([store.trouble, points(store), [...storage.items.values()]]).toEqual([
    'newer',
    [10],
    ['{"version":5,"trophies":[1]}'],
  ]);
});

const FORMAT_2 = '89f7d02';
const hasHistory = hasCommit(FORMAT_2);
if (!hasHistory) console.warn('The history is not here, so the checks beside an earlier release are skipped.');

test.skipIf(!hasHistory)(
  'an open tab of the release with format 2 plays on, and leaves a newer save alone',
  async () => {
    const storage = fakeStorage(fixture('save-v2.json'));
    const old = new (await importAt(FORMAT_2, 'src/js/platform/store')).Store(() => storage);
    storage.open().record('beat/sunny', [30], 1);
    const stored = [...storage.items];
    old.record('board', [10], 2);
    expect([old.trouble, points(old), [...storage.items]]).toEqual(['newer', [10], stored]);
  },
);

test('of a damaged save the sound parts are kept, and a copy of all of it', () => {
  const text = '{"version":1,"settings":{"muted":true,"reach":7},"scores":{"board":[{"points":5,"at":1},null]}}';
  const storage = fakeStorage(text);
  const store = storage.open();
  expect([store.trouble, store.save.settings, points(store)]).toEqual(['damaged', { muted: true }, [5]]);
  storage.setItem('wavecade', 'cut sho');
  storage.open();
  expect([storage.getItem('wavecade:damaged:1'), storage.getItem('wavecade:damaged:2')]).toEqual([text, 'cut sho']);
});

test.each(['{oops', '[]', '{"version":2,"scores":7}'])('of %s nothing is kept, and it is not said to be', (text) => {
  expect(fakeStorage(text).open().trouble).toBe('unreadable');
});

test('a damaged save stays in place when there is no room for its copy', () => {
  const storage = Object.assign(fakeStorage('{oops'), { isFull: true });
  storage.open().record('board', [10], 1);
  expect(storage.getItem('wavecade')).toBe('{oops');
});

test('no stored value stops a score from being recorded', () => {
  const fields = fc.record({
    version: fc.constant(1),
    settings: fc.jsonValue(),
    scores: fc.jsonValue(),
    learned: fc.jsonValue(),
    taughtPress: fc.jsonValue(),
  });
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        fc.json(),
        fields.map((save) => JSON.stringify(save)),
      ),
      (text) => {
        expect(fakeStorage(text).open().record('board', [10], 1)).toEqual([0]);
      },
    ),
    { ...SEEDED, numRuns: 200 },
  );
});
