import { el, icon, setText } from '../../core/dom';
import { TWINKLE } from '../../engine/kit/sprays';
import type { Pointer } from '../../input/pointer';
import { formatGain, say } from '../../words/say';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { ART } from './art';
import { NoteLights } from './note-lights';
import type { BeatEvent, BeatRules } from './rules/beat';
import { MULTIPLIERS } from './rules/tuning';
import { BEAT_SOUNDS } from './sounds';

const STRIKE: Lesson = {
  id: 'beat-strike',
  text: 'beat.strike',
  mouse: 'beat.strikeByMouse',
  keys: 'beat.strikeByKeys',
};
const HOLD: Lesson = {
  id: 'beat-hold',
  text: 'beat.hold',
  mouse: 'beat.holdWithoutHand',
  keys: 'beat.holdWithoutHand',
};
const COMBO_TO_LEARN = 5;

export class BeatView implements View<BeatEvent> {
  private readonly lights: NoteLights;
  private readonly combos: HTMLElement[];
  private readonly clock = el('span');

  constructor(
    private readonly rules: BeatRules,
    private readonly scene: ViewContext,
  ) {
    const { hud } = scene;
    this.lights = new NoteLights(rules, scene);
    this.combos = rules.scores.map((_, player) => hud.corner(player).appendChild(el('div.gauge', { hidden: '' })));
    if (rules.song.position < 0)
      hud.middle.append(el('div.gauge', { role: 'timer' }, icon(ART.mirrorBall), this.clock));
  }

  draw(seconds: number, _: readonly Pointer[], ahead: number): void {
    const { song, notes } = this.rules;
    const left = Math.ceil(song.seconds - Math.max(0, song.position));
    this.lights.draw(seconds, ahead);
    this.scene.lessons.teach(notes[0]?.move === 'hold' ? HOLD : STRIKE);
    setText(this.clock, `${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`);
  }

  show(event: BeatEvent): void {
    const { hud, speaker, particles, viewport, lessons } = this.scene;
    const { note } = event;
    const [combo, multiplier] = [this.rules.combos[note.player], this.rules.multiplierOf(note.player)];
    this.combos[note.player].hidden = combo < 2;
    const streak = say('beat.streak', { count: combo });
    setText(this.combos[note.player], multiplier > 1 ? `${streak} ×${multiplier}` : streak);
    if (event.type === 'miss') return;
    const isGreat = event.type === 'held' || event.isPerfect;
    this.lights.ripple(note);
    particles.emit(TWINKLE, viewport.toScreen(note), isGreat ? 12 : 5, this.lights.colourOf(note));
    speaker.play(isGreat ? BEAT_SOUNDS.clap : BEAT_SOUNDS.tap, 0, note);
    if (event.type === 'held') {
      hud.float(formatGain(event.points), note, 'great');
      return lessons.learn(HOLD);
    }
    hud.float(
      say(isGreat ? 'beat.perfect' : event.late < 0 ? 'beat.early' : 'beat.late'),
      note,
      isGreat ? 'great' : 'good',
    );
    if (MULTIPLIERS.includes(combo)) speaker.play(BEAT_SOUNDS.rise);
    if (combo >= COMBO_TO_LEARN) lessons.learn(STRIKE);
  }
}
