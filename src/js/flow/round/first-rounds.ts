import type { Game } from '../../game-kit/contract';
import type { Round, RoundSpec } from '../../stage/stage';
import type { Parts } from '../parts';

/** The longest wait for a newcomer to make a game's move, in seconds. */
const PATIENCE = 20;

/** Knowing a game by mouse does not teach its gesture. */
function lessonOf({ id }: Game, { input }: Parts): string {
  return `${id}-move${input.camera.webcam.state === 'on' ? ':hand' : ''}`;
}

/** A round that has been picked from a menu, with a tutorial if somebody has not had it. */
export function withTutorial(spec: RoundSpec, parts: Parts): RoundSpec {
  return parts.policy.hasLearned(lessonOf(spec.game, parts)) ? spec : { ...spec, tutorial: PATIENCE };
}

/** The round that follows a tutorial, however that has ended. */
export function afterTutorial(round: Round, parts: Parts): RoundSpec {
  const { game, short, isGentle, isFirst, mode, players, seed, abilities } = round;
  // The brief one before a short round is no lesson.
  if (!short) parts.policy.learn(lessonOf(game, parts));
  return { game, short, isGentle, isFirst, mode, players, seed, abilities };
}
