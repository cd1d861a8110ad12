// Jumps, ducks and steps, through the real models.
import { describe, expect, test } from 'vitest';
import { openClip } from '../../lab/footage/clip';
import { playersIn } from '../../lab/measure';
import { moveFigures } from '../../lab/moves/figures';
import { moveLabels } from '../../lab/moves/labels';
import { playMoves } from '../../lab/moves/play';
import { FAMILY, FAR, raised } from '../rig/arms';
import { onScreen, PAIRS, puppetSession, until, watch } from '../rig/lab';
import { footage, hasClips } from '../rig/pictures';
import { sayIfNoFootage } from '../rig/suite';

sayIfNoFootage();

test('a wide side-step is one move, and its player keeps their seat in a view that stays put', async () => {
  const session = await puppetSession({ situation: { game: { needs: 'camera', usesMoves: true } } });
  const [{ figures }, made] = [session.puppet, []];
  figures.show(raised(FAR));
  await until(session, ({ players }) => players.length === 1);
  await session.play(3000);
  session.rig.moves.made.on(({ seat, kind }) => made.push([seat, kind]));
  figures.move(0, { x: 880 }, 900);
  const seen = await watch(
    session,
    2500,
    ({ players }) => `${onScreen(session, [0, 0]).x} ${players.map(({ seat }) => seat)}`,
  );
  expect([made, new Set(seen).size, session.players[0].x > 100]).toEqual([[[0, 'left']], 1, true]);
});

test('someone who walks into a full round is seen within a second', async () => {
  const session = await puppetSession({ situation: PAIRS });
  const { figures } = session.puppet;
  figures.show(raised(FAMILY[0]));
  await until(session, ({ players }) => players.length === 1);
  await session.play(3200);
  figures.show(raised(FAMILY[0]), { ...FAMILY[2], x: 1220 });
  figures.move(1, { x: 1000 }, 1500);
  await until(session, ({ rig }) => rig.roster.people.length === 2, 1000);
  expect(session.rig.roster.people[1]).toMatchObject({ seat: undefined, signs: { isAlive: true } });
});

describe.skipIf(!hasClips)('on real footage', () => {
  test.each(['children', 'squats-backlit'])('the moves of %s are found, and no others', async (name) => {
    const clip = openClip(footage(`bodies/${name}.mp4`));
    const moves = await playMoves(clip, { options: { players: playersIn(clip) } });
    const { found, labelled, falseMoves, delaysMs } = moveFigures(clip, moveLabels()[name], moves);
    expect([found, falseMoves]).toEqual([labelled, 0]);
    expect(delaysMs.filter((ms) => ms > 150).length).toBeLessThanOrEqual(labelled / 4);
  });

  test('a bumped camera is no jump and no duck', async () => {
    const filter =
      "pad=1280:920:0:100,fillborders=top=100:bottom=100:mode=mirror,crop=1280:720:0:'100+60*gt(mod(t,1.4),0.7)'";
    expect(await playMoves({ ...openClip(footage('bodies/standing-two-hands.mp4')), filter })).toEqual([]);
  });
});
