import { expect, test } from 'vitest';
import { Config } from '../../src/js/config';
import { ANIMALS } from '../../src/js/core/animals';
import { Random } from '../../src/js/core/random';
import { HomePolicy } from '../../src/js/flow/kiosk/policy';
import { Lineup } from '../../src/js/flow/players/lineup';
import { Teams } from '../../src/js/flow/players/teams';
import { planParty } from '../../src/js/game-kit/rules/party';

import { deleteProfile } from '../../src/js/platform/save-format';
import { Store } from '../../src/js/platform/store';
import { sayAbout } from '../../src/js/words/players';
import { range } from './helpers';

function household() {
  let text = null;
  const store = new Store(() => ({ getItem: () => text, setItem: (_, value) => (text = value) }));
  const config = new Config({ players: 2 }, store);
  const lineup = new Lineup(config);
  return { store, config, lineup, policy: new HomePolicy(config, lineup) };
}
const GAMES = range(11).map((id) => ({ id, needs: 'pointer', players: [2], shortRounds: [{}, {}] }));
const standing = (...holders) => holders.map((holder, seat) => ({ seat, holder, isFar: true }));

test('an animal stays with its player when someone steps in on their left, and only one has it', () => {
  const { lineup } = household();
  lineup.follow(standing(7));
  lineup.pick(0, 'owl');
  lineup.follow(standing(8, 7));
  expect(lineup.animals.slice(0, 2)).toEqual([undefined, 'owl']);
  expect([0, 1].map((seat) => sayAbout('results.winner', seat))).toEqual(['Player 1 wins!', 'Owl wins!']);
  lineup.pick(0, 'owl');
  expect(lineup.animals.slice(0, 2)).toEqual(['owl', undefined]);
});

test("each has their own settings and lessons, and a guest has the household's", () => {
  const { lineup, config, policy, store } = household();
  policy.learn('old');
  lineup.pick(0, 'fox');
  lineup.keep(0, { arms: 'left' });
  lineup.keep(1, { ease: 2 });
  expect(lineup.abilities.slice(0, 2)).toMatchObject([
    { arms: 'left', ease: 0 },
    { arms: 'both', ease: 2 },
  ]);
  expect([store.save.settings, policy.hasLearned('old')]).toEqual([{ ease: 2 }, false]);
  policy.learn('old');
  expect(store.save.profiles.fox.learned).toEqual(['old']);
  config.set({ mirror: false });
  expect(lineup.abilities[0].arms, 'as the screen shows it').toBe('right');
});

test("a score is its player's best even off the board, and stays as a guest's when they are deleted", () => {
  const { lineup, store } = household();
  lineup.pick(1, 'cat');
  for (const at of range(5)) store.record('slice/zen/2', [100, at], 10 * at, lineup.scorers);
  store.record('slice/zen', [0, 9], 0, lineup.scorers);
  expect([store.save.profiles.cat.best, store.save.scores['slice/zen']]).toEqual([
    { 'slice/zen/2': 4, 'slice/zen': 9 },
    [{ points: 9, at: 1, who: 'cat' }],
  ]);
  store.update((save) => deleteProfile(save, 'cat'));
  store.sync();
  expect([store.save.profiles, store.save.scores['slice/zen'], lineup.animalAt(1)]).toEqual([
    {},
    [{ points: 9, at: 1 }],
    undefined,
  ]);
});

test('teams fill evenly up to twelve, and everyone has a turn before anyone has another', () => {
  const teams = new Teams();
  for (const animal of ANIMALS) teams.pick(animal);
  expect(teams.members.map(({ length }) => length)).toEqual([6, 6]);
  teams.pick('fox');
  teams.pick('cat');
  expect([teams.teamOf('fox'), teams.teamOf('cat')]).toEqual([1, -1]);
  const turns = range(6).flatMap(() => [teams.upNext, teams.rotate()][0]);
  expect(new Set(turns)).toEqual(new Set(teams.members.flat()));
});

test.each([15, 36])('a party of %i rounds has every game about as often, and none twice running', (rounds) => {
  for (const seed of range(20)) {
    const ids = planParty(GAMES, { players: 2, inputs: ['pointer', 'camera'], rounds }, new Random(seed)).map(
      ({ game }) => game.id,
    );
    const counts = GAMES.map((game) => ids.filter((id) => id === game.id).length);
    expect([ids.length, Math.max(...counts) - Math.min(...counts), ids.some((id, at) => id === ids[at - 1])]).toEqual([
      rounds,
      1,
      false,
    ]);
  }
});
