import { SOUNDS } from '../../core/sounds';
import { page } from '../../ui/elements';
import { instructionView, tallyView } from '../../ui/screens/party';
import { say } from '../../words/say';
import { marksOf } from '../challenges/challenge';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

const SHOWN_MS = { tally: 3800, instruction: 3000 };

/** After each of a party's rounds its stars, and before each what to do. It moves on by itself, unless it must wait for two of the teams. */
export function partyScreen({
  lineup,
  teams,
  playfield,
  ui: { notices },
  audio,
  screens,
  camera,
  rounds,
}: ScreenContext): Screen {
  let [shownMs, shownTotals] = [0, ''];
  const tallyMs = (): number => (rounds.party?.played && !rounds.party.challenge ? SHOWN_MS.tally : 0);

  return {
    enter(from) {
      shownMs = from === 'teams' ? tallyMs() : 0;
      if (!rounds.party?.isByTeams) lineup.dismissTeams();
      else if (shownMs < tallyMs()) lineup.seat([], true);
      else lineup.seat(teams.upNext);
    },
    leave: () => void (playfield.mascot.role = undefined),
    actions: { start: () => rounds.party?.next && rounds.open(rounds.party.next) },
    render() {
      if (!rounds.party) return page('party');
      const { plan, played, lastStars, totals, next, isByTeams } = rounds.party;
      if (shownMs < tallyMs() || !next) return tallyView(lastStars, totals);
      return instructionView(
        next.short,
        played + 1,
        plan.length,
        isByTeams,
        rounds.party.challenge && marksOf(next.short),
      );
    },
    update(elapsedMs) {
      const { party } = rounds;
      if (!party) return;
      const passes = (ms: number): boolean => shownMs - elapsedMs <= ms && ms < shownMs;
      shownMs += elapsedMs;
      playfield.mascot.role = shownMs <= tallyMs() ? 'cheer' : 'host';
      // Someone may have joined, or changed places.
      if (shownTotals !== (shownTotals = String(party.totals))) screens.refresh();
      if (tallyMs() > 0 && passes(0)) notices.announce(say('party.spoken', { totals: party.totals }));
      if (shownMs <= tallyMs()) return;
      if (passes(tallyMs())) party.keepOnly((game) => camera.suits(game));
      const { next } = party;
      if (!next) return rounds.endParty();
      if (passes(tallyMs())) {
        if (party.isByTeams) lineup.seat(teams.upNext);
        playfield.stage.scenery = playfield.gameLoader.codeOf(next.game).scenery;
        audio.play(SOUNDS.pick);
        notices.announce(say(next.short.instruction));
        screens.refresh();
      }
      if (shownMs > tallyMs() + SHOWN_MS.instruction && !party.isByTeams) rounds.open(next);
    },
  };
}
