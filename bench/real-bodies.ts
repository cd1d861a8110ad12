// Recordings of people who stand back from the camera, beside stock body tracking.
import { until } from '../tests/rig/browser';
import { measureArms, playTape, watchTape, withTape } from '../tests/rig/measure-tape';
import { BODY_VERSIONS, bodyTape, emptyRoomTape } from '../tests/rig/tapes';
import { cell, figure, markdown, pair, verdict } from './table';

export const BODY_CLIPS = ['dancer', 'waver', 'standing-two-hands'];
const MEASURE_MS = 14_000;

function isMet({ ours, stock }, version) {
  const own = (name) => figure(ours, name);
  const keepsUp = ['held', 'on'].every((name) => own(name) >= (figure(stock, name) ?? 0) - 0.005);
  const isClose = version === 'plain' ? own('held') >= 0.95 && own('on') >= 0.85 && keepsUp : own('held') >= 0.9;
  return isClose && own('ghosts') <= 0.02 && own('armPresses') === 0 && own('fps') >= 55 && own('lines') >= 720;
}

export async function armTable({ browser, compare, urls, clips }) {
  const rows = [];
  for (const clip of BODY_CLIPS.filter((name) => clips.includes(name))) {
    for (const version of Object.keys(BODY_VERSIONS)) {
      const result = await compare(`${clip} ${version}`, (url) =>
        measureArms(browser, url === urls.stock ? `${url}bodies` : url, bodyTape(clip, version), MEASURE_MS),
      );
      const figures = ['held', 'on', 'ghosts'].map((name) => pair(result, name));
      const own = [cell(figure(result.ours, 'byArm')), cell(figure(result.ours, 'armPresses'), 0)];
      rows.push([clip, version, ...figures, pair(result, 'fps', 0), ...own, verdict(isMet(result, version))]);
    }
  }
  const head = ['Clip', 'Version', 'held', 'on', 'ghosts', 'fps', 'By arm', 'Presses by an arm', 'Met'];
  return markdown('Real bodies, ours / stock', head, rows);
}

/** Players, and the least `held` and frames a second. */
const FAMILIES = {
  'two-dancers': [2, 0.93, 55],
  'four-dancers': [4, 0.85, 50],
  'close-dancers': [3, 0.8, 50],
  'pair-of-jacks': [2, 0.98, 50],
  children: [2, 0.9, 50],
  aerobics: [3, 0.8, 50],
  'street-dance': [3, 0.7, 50],
};

/** Stock follows one person, however many there are. */
export async function familyTable({ browser, compare, urls, namedClips }) {
  const rows = [];
  for (const [clip, [players, held, fps]] of Object.entries(FAMILIES)) {
    if (namedClips && !namedClips.includes(clip)) continue;
    const result = await compare(clip, (url) =>
      measureArms(
        browser,
        url === urls.stock ? `${url}bodies` : `${url}&players=${players}`,
        bodyTape(clip),
        MEASURE_MS,
      ),
    );
    const seated = Math.min(...result.ours.map((run) => run.seated));
    const isMet = figure(result.ours, 'held') >= held && figure(result.ours, 'fps') >= fps && seated === players;
    const figures = ['held', 'on', 'ghosts'].map((name) => pair(result, name));
    rows.push([clip, ...figures, pair(result, 'fps', 0), `${seated} of ${players}`, verdict(isMet)]);
  }
  return markdown('Several people, ours / stock', ['Clip', 'held', 'on', 'ghosts', 'fps', 'Fewest seats', 'Met'], rows);
}

/** With the models loaded on an empty room, a clip begins. Its people must be found, as well as their arms. */
export async function askingTable({ browser, repeat, urls }) {
  const watch = (tape, ms) =>
    withTape(browser, urls.ours, emptyRoomTape(), async (page) => {
      await until(page, (s) => s.tracking.arms === 'on');
      await playTape(page, tape);
      return (await watchTape(page, tape, ms)).drawn.filter(({ pointers }) => pointers.length > 0);
    });
  const rows = [];
  for (const clip of BODY_CLIPS) {
    const tape = bodyTape(clip);
    const raisedAt =
      tape.labels.frames.findIndex((people) => people.some(({ hands }) => hands.some(({ isRaised }) => isRaised))) /
      tape.fps;
    const runs = await repeat(clip, async () => ({ seconds: (await watch(tape, 3500))[0]?.time / 1000 - raisedAt }));
    rows.push([
      `${clip}: from a raised arm to a pointer, s`,
      cell(figure(runs, 'seconds')),
      verdict(figure(runs, 'seconds') <= 1),
    ]);
  }
  const idle = {
    onlookers: bodyTape('onlookers'),
    'passers-by': bodyTape('passers-by'),
    'The empty room': emptyRoomTape(),
  };
  for (const [name, tape] of Object.entries(idle)) {
    const frames = Math.max(...(await repeat(name, async () => (await watch(tape, MEASURE_MS)).length)));
    rows.push([`${name}: frames with a pointer, at worst`, String(frames), verdict(frames === 0)]);
  }
  return markdown('Who gets a pointer, and how soon', ['Case', 'Ours', 'Met'], rows);
}
