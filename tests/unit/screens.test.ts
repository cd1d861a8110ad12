import { expect, test } from 'vitest';
import { Signal } from '../../src/js/core/signal';
import { ScreenMachine } from '../../src/js/flow/screen-machine';
import { FROM_ANYWHERE, SCREENS } from '../../src/js/flow/screen-table';

function machine() {
  const [slot, heard] = [{ picked: new Signal() }, []];
  const screens = new ScreenMachine(
    slot,
    {},
    {
      leaving: (to) => heard.push(`${screens.current} to ${to}`),
      entered: (from) => heard.push(`${screens.current} from ${from}`),
    },
  );
  return { screens, heard, pick: (action) => slot.picked.emit({ action, value: '' }) };
}

test('every screen can be reached from the first', () => {
  const reached = new Set(['loading', ...Object.values(FROM_ANYWHERE)]);
  for (const name of reached) for (const to of Object.values(SCREENS[name].on)) if (to !== 'previous') reached.add(to);
  expect([...reached].sort()).toEqual(Object.keys(SCREENS).sort());
});

test('a button named after an event follows the table, and the timing screen returns to where it was opened', () => {
  const { screens, pick } = machine();
  const path = ['home', 'timing', 'home', 'settings', 'timing', 'home', 'players'].map(
    (action) => (pick(action), screens.current),
  );
  expect(path).toEqual(['title', 'timing', 'title', 'settings', 'timing', 'settings', 'settings']);
});

test('the listener hears of a change before and after it, and an event that the screen does not have is a fault', () => {
  const { screens, heard } = machine();
  screens.send('play');
  expect(heard).toEqual(['loading to playing', 'playing from loading']);
  expect(() => screens.send('settings')).toThrow('The playing screen has no transition');
});
