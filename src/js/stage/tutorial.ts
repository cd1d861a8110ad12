import type { Scenery } from '../engine/scenery/brush';
import type { Game, View, ViewContext } from '../game-kit/contract';
import { abilitiesOf, type Rules, type Setup } from '../game-kit/rules/rules';
import { TutorialRules } from '../game-kit/rules/tutorial';
import { TutorialView } from '../game-kit/tutorial/tutorial-view';

export function createTutorial(
  { firstMove, isByBody = false }: Game,
  patience: number,
  setup: Setup,
  scene: ViewContext,
): { rules: Rules; view: View } {
  const rules = new TutorialRules(setup, firstMove.gesture, isByBody, patience);
  return { rules, view: new TutorialView(rules, scene, firstMove.picture, abilitiesOf(setup, 0)) };
}

/** It leaves people where the video would show them. A game of moves has its track or its lane there, which would hide them. */
export function sceneryForTutorial({ usesMoves }: Game, scenery: Scenery): Scenery {
  return { ...scenery, spot: undefined, edges: usesMoves ? () => undefined : scenery.edges };
}
