import { winnerOf } from '../../core/players';
import { throwConfetti } from '../../engine/kit/confetti';
import type { MenuEntry } from '../../game-kit/contract';
import { shotIndexAt } from '../../replay/clip';
import { page } from '../../ui/elements';
import { medalHeadline } from '../../ui/medals';
import { challengeResultsView } from '../../ui/screens/challenge-results';
import { resultsView } from '../../ui/screens/results';
import { sayAbout } from '../../words/players';
import { say, sentences } from '../../words/say';
import { seatedAcrossRoom } from '../camera/head-count';
import { marksOf, teamScore, type Challenge } from '../challenges/challenge';
import { STOPS, tourProgress } from '../challenges/tour';
import { isGame, TOUR } from '../menu-entries';
import { boardOf } from '../round/boards';
import type { Outcome } from '../round/outcome';
import { raisePodium } from '../round/podium';
import type { Screen } from '../screen-machine';
import { SCREENS } from '../screen-table';
import type { ScreenContext } from './context';

const CELEBRATION_MS = 2500;

export function resultsScreen(context: ScreenContext): Screen {
  const { config, input, playfield, ui, rounds, progress, replays } = context;
  let [celebrationMs, seatedAtEnd] = [0, 0];

  /** With whoever has joined since, and without whoever has left. */
  function playOn(next: MenuEntry | undefined): void {
    if (!rounds.outcome || !next) return;
    const { game, players } = rounds.outcome.spec;
    const seated = seatedAcrossRoom(input.camera.roster);
    const leavers = seated > 0 && !(isGame(game) && game.takesTurns) ? Math.max(0, seatedAtEnd - seated) : 0;
    rounds.play(next, Math.max(seated, players - leavers));
  }

  function nextStop(): Challenge | undefined {
    const [tour, played] = [tourProgress(context), STOPS.find((stop) => stop === rounds.outcome?.spec.game)];
    const next = played && tour.after(played);
    return next && tour.isOpen(next) ? next : undefined;
  }

  return {
    isStatic: true,
    enter(from) {
      const { outcome } = rounds;
      if (!outcome || SCREENS[from].group === 'results') return;
      seatedAtEnd = seatedAcrossRoom(input.camera.roster);
      playfield.hasPodium = raisePodium(context, outcome);
      celebrationMs = outcome.places.includes(0) || outcome.isPodium || outcome.challenge?.medal ? CELEBRATION_MS : 0;
      ui.notices.announce(say('results.spoken', { headline: headline(outcome), scores: outcome.scores }));
    },
    render() {
      const { outcome } = rounds;
      if (!outcome) return page('results');
      const { clip, photos } = replays;
      const { game, mode } = outcome.spec;
      const goals = { met: progress.justMet, standing: progress.standing };
      if (outcome.challenge)
        return challengeResultsView({
          name: say(game.modes[mode]),
          medal: outcome.challenge.medal,
          rounds: outcome.challenge.results.map(({ short, scores }) => ({
            picture: short.picture,
            score: teamScore(short, scores),
            marks: marksOf(short),
          })),
          goals,
          next: nextStop()?.plan[0].short.picture,
          isTour: game.id === TOUR.id,
          hasReplay: clip !== undefined,
          isBesidePlayers: playfield.hasPodium,
        });
      return resultsView({
        ...outcome,
        headline: headline(outcome),
        still: clip?.shots[shotIndexAt(clip, clip.peak)].jpeg,
        photos,
        goals,
        picture: game.poster[0],
        boardName: say(Object.keys(game.modes).length > 1 ? game.modes[mode] : game.title),
        kind: outcome.spec,
        isBesidePlayers: playfield.hasPodium,
        board: config.store.save.scores[boardOf(outcome.spec)],
      });
    },
    actions: { again: () => playOn(rounds.outcome?.spec.game), 'next-stop': () => playOn(nextStop()) },
    leave(next) {
      playfield.hasPodium &&= SCREENS[next].group === 'results';
      playfield.mascot.role = undefined;
    },
    update(elapsedMs) {
      playfield.mascot.role = playfield.hasPodium ? 'cheerByPodium' : 'cheer';
      if ((celebrationMs -= elapsedMs) > 0)
        throwConfetti(playfield.stage.particles, playfield.viewport, elapsedMs / 1000);
    },
  };
}

function headline({ scores, places, challenge }: Outcome): string {
  if (challenge) return medalHeadline(challenge.medal);
  const isBest = places.includes(0);
  if (scores.length === 1)
    return say(isBest ? 'results.newBest' : scores[0] > 0 ? 'results.wellPlayed' : 'results.tryAgain');
  const winner = winnerOf(scores);
  const verdict = winner === undefined ? say('results.draw') : sayAbout('results.winner', winner);
  return isBest ? sentences(verdict, say('results.newBest')) : verdict;
}
