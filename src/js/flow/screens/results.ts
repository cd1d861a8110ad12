import { winnerOf } from '../../core/players';
import { throwConfetti } from '../../engine/kit/confetti';
import { shotIndexAt } from '../../replay/clip';
import { page } from '../../ui/elements';
import { resultsView } from '../../ui/screens/results';
import { sayAbout } from '../../words/players';
import { say, sentences } from '../../words/say';
import { seatedAcrossRoom } from '../camera/head-count';
import { isGame } from '../menu-entries';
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
  function again(): void {
    if (!rounds.outcome) return;
    const { game, players } = rounds.outcome.spec;
    const seated = seatedAcrossRoom(input.camera.roster);
    const leavers = seated > 0 && !(isGame(game) && game.takesTurns) ? Math.max(0, seatedAtEnd - seated) : 0;
    rounds.play(game, Math.max(seated, players - leavers));
  }

  return {
    isStatic: true,
    enter(from) {
      const { outcome } = rounds;
      if (!outcome || SCREENS[from].group === 'results') return;
      seatedAtEnd = seatedAcrossRoom(input.camera.roster);
      playfield.hasPodium = raisePodium(context, outcome);
      celebrationMs = outcome.places.includes(0) || outcome.isPodium ? CELEBRATION_MS : 0;
      ui.notices.announce(say('results.spoken', { headline: headline(outcome), scores: outcome.scores }));
    },
    render() {
      const { outcome } = rounds;
      if (!outcome) return page('results');
      const { clip, photos } = replays;
      const { game, mode } = outcome.spec;
      return resultsView({
        ...outcome,
        headline: headline(outcome),
        still: clip?.shots[shotIndexAt(clip, clip.peak)].jpeg,
        photos,
        goals: { met: progress.justMet, standing: progress.standing, earned: progress.justEarned?.name },
        picture: game.poster[0],
        boardName: say(Object.keys(game.modes).length > 1 ? game.modes[mode] : game.title),
        kind: outcome.spec,
        isBesidePlayers: playfield.hasPodium,
        board: config.store.save.scores[boardOf(outcome.spec)],
      });
    },
    actions: { again },
    leave: (next) => void (playfield.hasPodium &&= SCREENS[next].group === 'results'),
    update(elapsedMs) {
      if ((celebrationMs -= elapsedMs) > 0)
        throwConfetti(playfield.stage.particles, playfield.viewport, elapsedMs / 1000);
    },
  };
}

function headline({ scores, places }: Outcome): string {
  const isBest = places.includes(0);
  if (scores.length === 1)
    return say(isBest ? 'results.newBest' : scores[0] > 0 ? 'results.wellPlayed' : 'results.tryAgain');
  const winner = winnerOf(scores);
  const verdict = winner === undefined ? say('results.draw') : sayAbout('results.winner', winner);
  return isBest ? sentences(verdict, say('results.newBest')) : verdict;
}
