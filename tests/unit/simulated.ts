// Whole rounds by simulated players, behind a real hand's or arm's lag and error.
import { BeatRules } from '../../src/js/game/beat/rules/beat';
import { DucksRules } from '../../src/js/game/ducks/rules/ducks';
import { KINDS as DUCKS } from '../../src/js/game/ducks/rules/tuning';
import { KeeperRules } from '../../src/js/game/keeper/rules/keeper';
import { PairsRules } from '../../src/js/game/pairs/rules/pairs';
import { KINDS as PAIRS } from '../../src/js/game/pairs/rules/tuning';
import { PosingBot } from '../../src/js/game/shapes/rules/posing-bot';
import { ShapesRules } from '../../src/js/game/shapes/rules/shapes';
import { Random } from '../../src/js/core/random';
import { StrikingBot } from '../../src/js/game-kit/rules/striking-bot';
import { STEP, table } from './helpers';
import { ARM, filming, playByArms } from './people';

function byArms(Rules, style, skill, { seed = 1, seconds = Infinity, ...options }) {
  const game = table(Rules, { seed, ...options });
  return playByArms(
    game,
    (side) => new StrikingBot(style, skill, new Random(seed + side), game.viewport.field),
    seconds,
  );
}

function byHand(Rules, kinds, skill, options) {
  const game = table(Rules, options);
  game.playAs(kinds, skill);
  return game;
}

const shareOf = (won, lost) => won.length / (won.length + lost.length);

/** By game: how a round is played, and the share of its attempts that succeeded. */
export const SIMULATED = {
  keeper: {
    play: (skill, options) => byArms(KeeperRules, 'block', skill, options),
    share: (game) => shareOf(game.of('save'), game.of('goal')),
  },
  shapes: {
    play(skill, { seed = 1, seconds = Infinity, ...options }) {
      const game = table(ShapesRules, { seed, ...options });
      const player = new PosingBot(skill, new Random(seed), game.viewport.field);
      const truth = () => (player.update(STEP, game.rules.targets()), [player.skeleton]);
      game.until(() => game.rules.isOver || game.time > 1000 * seconds, filming(game, truth, ARM));
      return game;
    },
    share: (game) => game.of('verdict').filter(({ isThrough }) => isThrough).length / game.of('verdict').length,
  },
  ducks: {
    play: (skill, options) => byHand(DucksRules, DUCKS, skill, options),
    share: (game) => game.of('shot').filter(({ hit }) => hit).length / (10 * game.of('tally').length),
  },
  pairs: {
    play: (skill, options) => byHand(PairsRules, PAIRS, skill, options),
    share: (game) => shareOf(game.of('match'), game.of('mismatch')),
  },
  beat: {
    play: (skill, options) => byArms(BeatRules, 'strike', skill, { mode: 'sunny', ...options }),
    share: (game) => shareOf(game.of('hit'), game.of('miss')),
  },
};
