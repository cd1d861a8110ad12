import { SOUNDS } from '../core/sounds';
import { sayAbout } from '../words/players';
import { say } from '../words/say';
import type { ViewContext } from './contract';
import type { CommonEvent } from './rules/rules';

/** Shows and plays the events that any game may have. */
export function announce(call: CommonEvent, { hud, speaker }: ViewContext): void {
  if (call.type === 'out') return hud.banner(sayAbout('hud.out', call.player));
  hud.banner(say(`hud.${call.type}`));
  speaker.play(call.type === 'ready' ? SOUNDS.tick : SOUNDS.go);
}
