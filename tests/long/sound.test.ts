// Nobody can listen here, so the sound is measured.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loudnessOf } from '../../scripts/music/loudness';
import { SCORES } from '../../scripts/music/scores';
import { PIECE } from '../../src/js/core/music';
import { action, bundle, pickGame, until } from '../rig/browser';
import { cutOff, untilWhole } from '../rig/offline';
import { ROOT } from '../rig/pictures';
import { stepToScreen } from '../rig/stepping';
import { alertText, letRun, PLAYED_SLICE, storing, suite } from '../rig/suite';

const it = suite(['--autoplay-policy=no-user-gesture-required']);
const NAMES = Object.keys(SCORES);
const RAW = '-f f32le -ar 48000 -ac 2 -i -'.split(' ');
const pathOf = (name) => `music/${readdirSync(join(ROOT, 'dist/music')).find((file) => file.startsWith(`${name}.`))}`;
const fetched = () => it.site.requests.flatMap((path) => /music\/(\w+)/.exec(path)?.[1] ?? []);

async function mix(run, name, from = 0) {
  const page = await it.open('', {
    init:
      bundle(join(ROOT, 'tests/rig/sound-in-page.ts')) + storing({ settings: { muted: true, shouldUseCamera: false } }),
  });
  const bytes = Uint8Array.from(Buffer.from(await page.evaluate(`(${run})('${pathOf(name)}', ${from})`), 'base64'));
  await page.close();
  const side = (index) => new Float32Array(bytes.buffer).filter((_, at) => at % 2 === index);
  return { bytes, left: side(0), right: side(1) };
}
const power = (samples, from, to) => {
  const part = samples.slice(48_000 * from, 48_000 * to);
  return 10 * Math.log10(part.reduce((sum, value) => sum + value ** 2, 1e-9) / part.length);
};
/** Leaves mostly treble, in which a click stands out. */
const edges = (samples) => samples.map((value, at) => value - 2 * (samples[at - 1] ?? 0) + (samples[at - 2] ?? 0));

test.each(NAMES)('the piece %s is small, as loud as the rest, and loops without a click or a gap', async (name) => {
  const file = join(ROOT, 'dist', pathOf(name));
  const { lufs, peak } = loudnessOf(['-i', file]);
  expect([statSync(file).size <= 600_000, Math.abs(lufs + 17) <= 0.5, peak < -1]).toEqual([true, true, true]);
  const near = (SCORES[name].seconds ?? PIECE.loop) - 2;
  const round = await mix((url, from) => sound.mix(3, (_, perform) => perform(url, from)), name, near);
  // The file goes on for a little past the loop's end, as the music really would.
  const straight = await mix(
    (url, from) =>
      sound.mix(3, async ({ context, music }) => {
        const source = new AudioBufferSourceNode(context, {
          buffer: await context.decodeAudioData(await (await fetch(url)).arrayBuffer()),
        });
        source.connect(music);
        source.start(0, sound.PIECE.lead + from);
      }),
    name,
    near,
  );
  expect(Math.abs(power(round.left, 1.95, 2.2) - power(straight.left, 1.95, 2.2))).toBeLessThan(1);
  expect(power(edges(round.left), 1.99, 2.02) - power(edges(straight.left), 1.99, 2.02)).toBeLessThan(2);
});

test('a frenzy for four at full volume does not clip', async () => {
  const { bytes } = await mix(
    (url) =>
      sound.mix(6, async (mixer, perform) => {
        (await perform(url, 20)).setMood('swelling', 0);
        // Every sound at once, as often as each may play.
        for (let turn = 0; turn < 70; turn++)
          for (const each of [...Object.values(sound.SLICE_SOUNDS), sound.SOUNDS.reward, sound.SOUNDS.letDown])
            mixer.play({ sound: each, pitch: turn % 13, at: { x: (turn % 4) / 3 } }, 0.5 + 0.075 * turn);
      }),
    'slice',
  );
  expect(loudnessOf(RAW, bytes).peak).toBeLessThan(-1);
});

test('the music swells, ducks, muffles and ends on a sting; an effect is heard where it happens', async () => {
  const as = async (mood) => {
    const run = `(url) => sound.mix(4, async (mixer, perform) => (mixer.setVolumes(1, 0.5), (await perform(url, 14)).setMood('${mood}', 0)))`;
    const { left } = await mix(new Function(`return ${run}`)(), 'slice');
    return { all: power(left, 1, 4), treble: power(edges(left), 1, 4) };
  };
  const [steady, swelling, ducked, muffled] = [
    await as('steady'),
    await as('swelling'),
    await as('ducked'),
    await as('muffled'),
  ];
  expect([swelling.all - steady.all > 2.5, ducked.all - steady.all < -5, muffled.treble - steady.treble < -25]).toEqual(
    [true, true, true],
  );

  const { left, right } = await mix(
    (url) =>
      sound.mix(6, async (mixer, perform) => {
        (await perform(url, 0)).sting(1);
        mixer.play({ sound: sound.SLICE_SOUNDS.cut, pitch: 0, at: { x: 0.05 } }, 5);
      }),
    'slice',
  );
  expect([power(left, 1.6, 2.6) > -30, power(left, 4.5, 5) < -70, power(left, 5, 6) - power(right, 5, 6) > 8]).toEqual([
    true,
    true,
    true,
  ]);
});

/** Runs in the page. Lists the lengths of what is started, and the cut-offs that the music is sent to. */
function listenIn() {
  window.heard = { loops: 0, stings: 0, cutoff: 0, gain: 0 };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...when) {
    if (this.buffer.duration > 60) heard[this.loop ? 'loops' : 'stings']++;
    start.apply(this, when);
  };
  const { setTargetAtTime } = AudioParam.prototype;
  AudioParam.prototype.setTargetAtTime = function (value, ...when) {
    if (value > 100) heard.cutoff = value;
    return setTargetAtTime.call(this, value, ...when);
  };
}
const init = `(${listenIn})();`;
const heard = (page, what) => expect.poll(() => page.evaluate((name) => heard[name], what));

test('a game fetches its own piece, muffles it in a pause, and ends on its sting', async () => {
  it.site.requests.length = 0;
  const page = await it.withMouse('', { init: init + PLAYED_SLICE });
  await heard(page, 'loops').toBe(1);
  await pickGame(page, 'slice');
  await heard(page, 'loops').toBe(2);
  expect(fetched()).toEqual(['title', 'slice']);
  await page.keyboard.press('Escape');
  await heard(page, 'cutoff').toBe(500);
  await action(page, 'resume').click();
  await heard(page, 'cutoff').toBeGreaterThan(10_000);
  await page.mouse.move(5, 5);
  await stepToScreen(page, 'results');
  await heard(page, 'stings').toBe(1);
  await heard(page, 'loops').toBe(3);
});

test.each([
  ['never comes', () => true, ''],
  ['is no music', (response) => response.end('<html>'), 'The music did not load'],
])('a piece that %s leaves a quiet game', async (_, answer, said) => {
  it.site.intercept = (path, response) => path.includes('/music/') && answer(response);
  const page = await it.withMouse('game=ducks', { init });
  await until(page, (s) => s.targets.length > 0);
  expect([await page.evaluate('heard.loops'), await alertText(page)]).toEqual([0, expect.stringContaining(said)]);
});

test('no music is fetched for someone who has turned it off', async () => {
  it.site.requests.length = 0;
  await letRun(await it.withMouse('game=ducks', { init: storing({ settings: { musicVolume: 0 } }) }), 1);
  expect(fetched()).toEqual([]);
});

test('after a finished round, a piece that was never played plays offline', async () => {
  const page = await it.withMouse('game=slice', { init: init + PLAYED_SLICE, serviceWorkers: 'allow' });
  await stepToScreen(page, 'results');
  await untilWhole(page);
  cutOff(it.site);
  await page.goto(`${it.site.url}?shouldUseCamera=false&game=pairs`);
  await heard(page, 'loops').toBe(1);
});
