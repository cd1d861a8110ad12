import { describe, expect, test } from 'vitest';
import { chordAt, notesOf } from '../../scripts/music/arrange';
import { SCORES } from '../../scripts/music/scores';
import { pitchOf, tuneOf } from '../../src/js/core/score';
import { SOUNDS } from '../../src/js/core/sounds';
import { BEAT_SOUNDS } from '../../src/js/game/beat/sounds';
import { BUBBLE_SOUNDS } from '../../src/js/game/bubbles/sounds';
import { BOWLING_SOUNDS } from '../../src/js/game/bowling/sounds';
import { DANCE_SOUNDS } from '../../src/js/game/dance/sounds';
import { DASH_SOUNDS } from '../../src/js/game/dash/sounds';
import { DUCK_SOUNDS } from '../../src/js/game/ducks/sounds';
import { KEEPER_SOUNDS } from '../../src/js/game/keeper/sounds';
import { FLIP, SHUFFLE } from '../../src/js/game/pairs/sounds';
import { SHAPES_SOUNDS } from '../../src/js/game/shapes/sounds';
import { SLICE_SOUNDS } from '../../src/js/game/slice/sounds';
import { SNOWBALL_SOUNDS } from '../../src/js/game/snowball/sounds';
import { render } from '../../src/js/platform/sound/synth';

const EFFECTS = {
  ...SOUNDS,
  ...DUCK_SOUNDS,
  ...SLICE_SOUNDS,
  ...SNOWBALL_SOUNDS,
  ...KEEPER_SOUNDS,
  ...SHAPES_SOUNDS,
  ...BEAT_SOUNDS,
  ...BUBBLE_SOUNDS,
  ...DASH_SOUNDS,
  ...BOWLING_SOUNDS,
  ...DANCE_SOUNDS,
  FLIP,
  SHUFFLE,
};

test.each(Object.entries(EFFECTS))(
  'the effect %s is audible, does not clip, and begins and ends in silence',
  (_, sound) => {
    for (const samples of [render(sound, 0), render(sound, 3)]) {
      expect(samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0)).toSatisfy(
        (peak) => peak > 0.05 && peak < 1,
      );
      expect([samples[0], samples.at(-1)]).toEqual([expect.closeTo(0), expect.closeTo(0)]);
    }
  },
);

test('takes of a noise differ, and those of a jingle stay in tune', () => {
  const isSame = (sound) => String(render(sound, 0)) === String(render(sound, 1));
  expect([isSame(SLICE_SOUNDS.cut), isSame(SOUNDS.reward)]).toEqual([false, true]);
});

describe.each(Object.entries(SCORES))('the score of %s', (_, { scale, beats, parts, sections, form, sting }) => {
  const isInChord = (section, { at, key }) => {
    const { root, above } = chordAt(section, at);
    return above.some((step) => (root + step) % 12 === key % 12);
  };

  test('has a tune in its scale, whose long notes and first beats are in the chord', () => {
    for (const section of [...Object.values(sections), sting]) {
      expect(section.tune.split('|').map((bar) => bar.trim().split(' ').length)).toEqual(
        section.chords.split('|').map(() => 2 * beats),
      );
      const strays = tuneOf(section).filter((note) => !isInChord(section, note));
      const isStressed = ({ at, length }) => Number.isInteger(at) || length * beats > 1.01;
      const isForeign = ({ key }) =>
        !scale
          .split(' ')
          .map(pitchOf)
          .includes(key % 12);
      expect(strays.filter((note) => isStressed(note) || isForeign(note))).toEqual([]);
    }
  });

  test('has a tune, harmony, a bass and drums in every section, and no two sections in a row alike', () => {
    const roleOf = ({ drums, pattern, from }) => (drums ? 'drums' : !pattern ? 'tune' : from < 40 ? 'bass' : 'harmony');
    for (const [name, playing] of form) {
      const band = playing.split(' ').map((part) => parts[part]);
      expect(new Set(band.map(roleOf))).toEqual(new Set(['tune', 'harmony', 'bass', 'drums']));
      const backing = band.filter(({ pattern }) => pattern).flatMap((part) => notesOf(part, sections[name]));
      expect(backing.filter((note) => !isInChord(sections[name], note))).toEqual([]);
    }
    expect(form.filter(([name], index) => name === form[index + 1]?.[0])).toEqual([]);
  });
});
