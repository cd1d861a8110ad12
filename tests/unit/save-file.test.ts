import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { boardOf, listBoards } from '../../src/js/flow/round/boards';
import { fromFile, merge, toFile } from '../../src/js/platform/save-file';
import { emptySave, openSave } from '../../src/js/platform/save-format';
import { SEEDED } from './helpers';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');
const read = (...parts) => fromFile(new Blob(parts));
const TEXT = fixture('save-v3');

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

test.each(['save-v1', 'save-v2', 'save-v3', 'save-v3-language', 'save-v4', 'save-v4-tour'])(
  '%s comes whole out of its export',
  async (name) => {
    const { save } = openSave(fixture(name));
    const restored = emptySave();
    merge(restored, await fromFile(toFile(save)));
    expect(restored).toEqual({ ...save, settings: { ...save.settings, cameraId: undefined } });
  },
);

test('an import keeps the better medal of each stop', () => {
  const save = { ...emptySave(), medals: { a: 3, b: 1 } };
  merge(save, { ...emptySave(), medals: { a: 1, b: 2, c: 1 } });
  expect(save.medals).toEqual({ a: 3, b: 2, c: 1 });
});

test('a file that an editor has saved again reads like a clean one', async () => {
  const indented = JSON.stringify(JSON.parse(TEXT), null, 4).replaceAll('\n', '\r\n');
  expect(await read('\ufeff', indented, '\r\n')).toEqual(await read(TEXT));
});

test.each([
  ['empty', '', 'wrong'],
  ['a picture', new Uint8Array([0xff, 0xd8, 0xff]), 'wrong'],
  ["another program's", '{"version":3,"mappings":""}', 'wrong'],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), 'wrong'],
  ['cut short', TEXT.slice(0, -30), 'damaged'],
  ['partly wrong', '{"version":2,"scores":{"slice/zen":[{"points":"many","at":1}]}}', 'damaged'],
  ['with a board named as every object is', '{"version":2,"scores":{"constructor":[]}}', 'damaged'],
  ['with a player who is no animal', '{"version":4,"scores":{},"profiles":{"__proto__":{}}}', 'damaged'],
  [
    'with a setting that is no player’s own',
    '{"version":4,"scores":{},"profiles":{"fox":{"settings":{"video":"show"}}}}',
    'damaged',
  ],
  ['from a later release', '{"version":99,"scores":{}}', 'newer'],
  ['over 1 MB', TEXT.padEnd(1_000_001), 'huge'],
])('a file that is %s is refused', async (_, contents, refusal) => {
  expect(await read(contents)).toBe(refusal);
});

test('an import never loses a better score, and a second one changes nothing', () => {
  const board = fc.array(fc.record({ points: fc.integer({ min: 1, max: 20 }), at: fc.nat(5) }), { maxLength: 5 });
  const saveWith = (scores) => openSave(JSON.stringify({ version: 2, scores: { board: scores } })).save;
  fc.assert(
    fc.property(board, board, (own, imported) => {
      const save = saveWith(own);
      merge(save, saveWith(imported));
      const once = structuredClone(save);
      merge(save, saveWith(imported));
      expect(save).toEqual(once);
      for (const side of [own, imported])
        saveWith(side).scores.board.forEach(({ points }, place) =>
          expect(save.scores.board[place].points).toBeGreaterThanOrEqual(points),
        );
    }),
    SEEDED,
  );
});

test("an import leaves this device's choices alone, and adds the rest", () => {
  const save = { ...emptySave(), settings: { shouldUseCamera: false }, goalsMet: ['a'] };
  merge(save, { ...emptySave(), settings: { shouldUseCamera: true, muted: true }, goalsMet: ['b', 'a'] });
  expect([save.settings, save.goalsMet]).toEqual([{ shouldUseCamera: false, muted: true }, ['a', 'b']]);
});

test('boards go by players and gentle play, and every one that has a score is listed first', () => {
  const games = ['slice', 'ducks', 'pairs'].map((id) => ({ id, modes: { classic: '' }, players: [1, 2, 3, 4] }));
  const used = ['ducks/classic', 'ducks/classic/4', 'pairs/classic/gentle/2'];
  expect(listBoards(games, (key) => used.includes(key)).map(boardOf)).toEqual([...used, 'slice/classic']);
});
