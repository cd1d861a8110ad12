import { el, icon } from '../../core/dom';
import type { Speaker } from '../../core/tone';
import type { Viewport } from '../../core/viewport';
import { throwConfetti } from '../../game/kit/confetti';
import { SOUNDS } from '../../game/kit/sounds';
import type { Stage } from '../../game/stage';
import type { Store } from '../../platform/store';
import { ICONS } from '../icons';
import type { Notices } from '../notices';
import { formatPoints, MODE_NAMES, page, row, scoreList, tile } from '../elements';
import { boardOf, type Outcome, type Rounds } from '../rounds';
import type { Screen } from '../screens';

interface Parts {
  store: Store;
  rounds: Rounds;
  stage: Stage;
  viewport: Viewport;
  notices: Notices;
  speaker: Speaker;
}

const CELEBRATION_MS = 2500;

export function resultsScreen({ store, rounds, stage, viewport, notices, speaker }: Parts): Screen {
  let celebrationMs = 0;
  rounds.ended.on((outcome) => {
    const isBest = outcome.places.includes(0);
    celebrationMs = isBest ? CELEBRATION_MS : 0;
    speaker.play(isBest ? SOUNDS.fanfare : SOUNDS.finish);
    notices.announce(`${headline(outcome)} Score: ${outcome.scores.join(' to ')}.`);
  });

  function render(outcome: Outcome): HTMLElement {
    const { ticket, scores, stats, places } = outcome;
    const isBest = places.includes(0);
    const total = (points: number, player: number): HTMLElement =>
      el(
        `p.total.seat-${player + 1}`,
        {},
        scores.length > 1 && el('span.seat-name', {}, `P${player + 1}`),
        el('b', {}, formatPoints(points)),
      );
    return page(
      'results',
      el(
        'div.panel.results',
        {},
        el(
          'div.results-main',
          {},
          icon(isBest ? ICONS.trophy : ticket.game.poster[0]),
          el('h1', {}, headline(outcome)),
          el('div.totals', {}, ...scores.map(total)),
          el(
            'p.stats',
            {},
            ...stats.map(({ label, value }) => el('span', {}, `${label} `, el('b', {}, String(value)))),
          ),
        ),
        el(
          'div.results-best',
          {},
          el('h2', {}, `Best · ${ticket.game.modes.length > 1 ? MODE_NAMES[ticket.mode] : ticket.game.title}`),
          scoreList(store.save.scores[boardOf(ticket)], places),
        ),
      ),
      row(tile('again', ticket.game.poster[0], 'Play again', undefined, '.is-main'), tile('home', ICONS.home, 'Home')),
    );
  }

  return {
    isStatic: true,
    render: () => (rounds.outcome ? render(rounds.outcome) : page('results')),
    actions: { again: () => rounds.outcome && rounds.play(rounds.outcome.ticket.game), home: () => rounds.quit() },
    back: () => rounds.quit(),
    update(elapsedMs) {
      if ((celebrationMs -= elapsedMs) > 0) throwConfetti(stage.particles, viewport, elapsedMs / 1000);
    },
  };
}

function headline({ scores, places }: Outcome): string {
  const isBest = places.includes(0);
  if (scores.length === 1) return isBest ? 'New best!' : scores[0] > 0 ? 'Well played!' : 'Have another go!';
  const winner = scores[0] === scores[1] ? 'A draw!' : `Player ${scores[0] > scores[1] ? 1 : 2} wins!`;
  return isBest ? `${winner} New best!` : winner;
}
