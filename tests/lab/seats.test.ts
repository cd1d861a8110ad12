// Several drawn people, and who has which seat.
import { expect, test } from 'vitest';
import { ARMS, FAMILY, raised } from '../rig/arms';
import { MENU, mostPointers, PAIRS, puppetSession, until, untilPointers, watch } from '../rig/lab';

const untilSeated = (session, count) => until(session, ({ players }) => players.length === count, 30_000);
/** Each seat, from the screen's left. */
const order = ({ players }) => players.sort((a, b) => a.x - b.x).map(({ seat }) => seat);

test('no seat changes hands when two of four change places ten times', async () => {
  const session = await puppetSession({ options: { players: 4, reach: 'full' }, situation: PAIRS });
  const { figures } = session.puppet;
  figures.show(...FAMILY.map((figure) => raised({ ...figure, floor: 700 })));
  await untilSeated(session, 4);
  const [a, b, c, d] = order(session);
  for (let swap = 1; swap <= 10; swap++) {
    (swap % 2 ? [780, 460] : [460, 780]).forEach((x, at) => figures.move(at + 1, { x }, 1500));
    await session.play(2000);
    await until(session, ({ players }) =>
      [780, 460].every((x) => players.some((at) => Math.abs(1280 - x - at.x) < 40)),
    );
    expect(order(session), `swap ${swap}`).toEqual(swap % 2 ? [a, c, b, d] : [a, b, c, d]);
  }
});

test('a seat waits for someone who leaves, and a stranger does not get it', async () => {
  const [stays, leaves, stranger] = [FAMILY[0], FAMILY[2], { ...FAMILY[2], shirt: '#d4ac0d' }].map(raised);
  const session = await puppetSession({ options: { players: 2, reach: 'full' } });
  const { figures } = session.puppet;
  figures.show(stays, leaves);
  await untilSeated(session, 2);
  const seats = order(session);
  figures.show({ ...stays, arms: ARMS.down });
  await untilSeated(session, 1);
  await untilPointers(session, 0);
  figures.show({ ...stays, arms: ARMS.down }, stranger);
  expect(await mostPointers(session, 2000)).toBe(0);
  figures.show(stays, { ...leaves, x: 1000 });
  await untilSeated(session, 2);
  expect(order(session)).toEqual(seats);
});

test.each([
  ['beside', 200],
  ['in front of', 860],
])('a finger %s someone who stands idle across the room takes over, and plays the round', async (_, x) => {
  const session = await puppetSession({ options: { reach: 'full' }, situation: MENU });
  const { puppet } = session;
  puppet.figures.show(raised({ ...FAMILY[2], x }));
  await untilPointers(session, 1, 'arm');
  puppet.figures.move(0, { arms: ARMS.down }, 400);
  await untilPointers(session, 0);
  puppet.show({ x: 860, y: 260, length: 210 });
  await untilPointers(session, 1, 'finger');
  await session.play(500);
  session.enter({ screen: 'playing', ...PAIRS });
  await session.play(2000);
  expect(new Set(await watch(session, 1000, ({ pointers }) => pointers[0]?.by))).toEqual(new Set(['finger']));
});

test.each([
  ['a menu', MENU],
  ['a round', PAIRS],
])(
  'in %s a poster of someone with a raised arm is nobody, and a player beside it gets the seat',
  async (_, situation) => {
    const poster = raised(FAMILY[2]);
    const session = await puppetSession({ options: { reach: 'full' }, situation }, { figures: [poster] });
    await until(session, ({ rig }) => rig.roster.people.length === 1);
    expect(await mostPointers(session, 2000)).toBe(0);
    session.puppet.update({ dark: 0.4 });
    expect([await mostPointers(session, 1500), session.players]).toEqual([0, []]);
    session.puppet.figures.show(poster, raised(FAMILY[0]));
    await untilPointers(session, 1, 'arm');
    expect(session.players).toMatchObject([{ seat: 0, x: expect.closeTo(1280 - FAMILY[0].x, -2) }]);
  },
);
