import { leaveView } from '../../ui/screens/party';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** While a party is on, the screen's `home` asks first. The question is shown in place of the screen. */
export function withLeaveQuestion(screen: Screen, { screens, rounds, pauses }: ScreenContext): Screen {
  let isAsking = false;
  const setAsking = (value: boolean): void => {
    isAsking = value;
    screens.refresh();
  };
  const ask = (): void => {
    pauses.interrupt('player');
    setAsking(true);
  };
  const leave = (): void => screens.send('home');
  const goOn = (): void => {
    setAsking(false);
    screen.actions?.resume?.('');
  };
  return {
    render: () => (isAsking ? leaveView() : screen.render()),
    get actions() {
      if (isAsking) return { resume: goOn, home: () => rounds.endParty() };
      return rounds.party && !rounds.party.challenge ? { ...screen.actions, home: ask } : screen.actions;
    },
    enter: screen.enter,
    back: () => (isAsking ? goOn : (screen.back ?? (rounds.party?.challenge ? leave : ask)))(),
    update: (elapsedMs) => void (isAsking || screen.update?.(elapsedMs)),
    leave(next) {
      isAsking = false;
      screen.leave?.(next);
    },
  };
}
