import { expect, test } from 'vitest';
import { marksOf, medalFor } from '../../src/js/flow/challenges/challenge';
import { dailyChallenge } from '../../src/js/flow/challenges/daily';
import { REGIONS, STOPS, TourProgress } from '../../src/js/flow/challenges/tour';
import { titleEntries } from '../../src/js/flow/menu-entries';
import { SKILLS } from '../../src/js/game-kit/rules/aiming-bot';
import { FlockRules } from '../../src/js/game/ducks/rules/flock-rules';
import { findRound, GAMES } from '../../src/js/game/games';
import { SnowballRules } from '../../src/js/game/snowball/rules/snowball';
import { SteeringBot } from '../../src/js/game/snowball/rules/steering-bot';
import { WARDROBE } from '../../src/js/stage/avatars/wardrobe';
import { range, table } from './helpers';
import { SIMULATED } from './simulated';

const namesOf = ({ plan }) => plan.map(({ game, short }) => `${game.id}/${short.id}`);
const needsNoCamera = ({ plan }) => plan.every(({ game }) => game.needs === 'pointer');

test('the tour has thirty stops: every short round once, and a finale that needs no camera in each region', () => {
  const singles = STOPS.filter(({ plan }) => plan.length === 1).flatMap(namesOf);
  expect([STOPS.length, new Set(STOPS.map(({ key }) => key)).size]).toEqual([30, 30]);
  expect(singles.sort()).toEqual(
    GAMES.flatMap(({ id, shortRounds }) => shortRounds.map((short) => `${id}/${short.id}`)).sort(),
  );
  expect(REGIONS.map(({ stops }) => [stops.at(-1).plan.length, needsNoCamera(stops.at(-1))])).toEqual(
    REGIONS.map(() => [3, true]),
  );
});

test('a medal opens the next stop, and one that needs a camera holds nobody up', () => {
  const currentAfter = (count, isPlayable) =>
    new TourProgress(Object.fromEntries(STOPS.slice(0, count).map(({ key }) => [key, 1])), isPlayable).current.key;
  expect([0, 3, 6, 30].map((count) => currentAfter(count, () => true))).toEqual([
    'tour/beach-1',
    'tour/beach-4',
    'tour/forest-1',
    'tour/stars-6',
  ]);
  expect(currentAfter(3, needsNoCamera)).toBe('tour/beach-5');
  expect(STOPS.filter((stop) => new TourProgress({ 'tour/beach-1': 3 }, () => true).isOpen(stop))).toHaveLength(2);
});

test('a team earns its medal by its best player, or by all together where they share the targets', () => {
  const medal = (scores, isShared = false) => medalFor([{ short: { par: [10, 20], isShared }, scores }]);
  expect([[4], [5], [10], [20], [20, 0], [6, 6]].map((scores) => medal(scores))).toEqual([0, 1, 2, 3, 3, 1]);
  expect(medal([6, 6], true)).toBe(2);
  expect(medalFor([[0], [20], [20]].map((scores) => ({ short: { par: [10, 20] }, scores })))).toBe(2);
});

test('the daily challenge comes from the date alone, needs no camera, and differs from day to day', () => {
  const days = range(28).map((day) => dailyChallenge(`2027-02-${String(day + 1).padStart(2, '0')}`));
  expect(dailyChallenge('2027-02-01')).toEqual(days[0]);
  expect(days.filter((day) => day.plan.length === 3 && needsNoCamera(day))).toHaveLength(28);
  expect(new Set(days.map((day) => String(namesOf(day)))).size).toBe(28);
});

test('the tour alone can earn everything that there is to wear', () => {
  expect(Math.max(...WARDROBE.map(({ price }) => price))).toBeLessThanOrEqual(3 * STOPS.length);
});

test('those who stand back get the games for the whole body first', () => {
  const firsts = [false, true].map((isAcrossRoom) =>
    titleEntries(isAcrossRoom)
      .slice(0, 4)
      .map(({ id }) => id),
  );
  expect(firsts).toEqual([
    ['slice', 'ducks', 'pairs', 'snowball'],
    ['dash', 'bowling', 'dance', 'keeper'],
  ]);
});

test.each([
  ['keeper', 'barrage'],
  ['keeper', 'penalties'],
  ['keeper', 'tricks'],
  ['shapes', 'switch'],
  ['pairs', 'shuffle'],
  ['ducks', 'acrobats'],
  ['snowball', 'forest'],
])('in %s %s a beginner wins a medal, and an expert gold', (id, twist) => {
  const [{ short }] = findRound(id, twist);
  const scoreOf = (skill) => {
    const options = { twist, seconds: short.seconds };
    if (id === 'ducks') return table(FlockRules, options).playAs({ duck: 'press' }, skill).score;
    if (id !== 'snowball') return SIMULATED[id].play(skill, options).rules.scores[0];
    return table(SnowballRules, options).playAs({}, skill, (random, field) => new SteeringBot(skill, random, field))
      .score;
  };
  const [bronze, , gold] = marksOf(short);
  expect([scoreOf(SKILLS.beginner), scoreOf(SKILLS.expert)]).toEqual([
    expect.toSatisfy((score) => score >= bronze),
    expect.toSatisfy((score) => score >= gold),
  ]);
});
