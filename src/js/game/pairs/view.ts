import { button, el, fill, icon, setAttribute, setText } from '../../core/dom';
import type { Pointer } from '../../input/pointer';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { SOUNDS } from '../../core/sounds';
import { TWINKLE } from '../../engine/kit/sprays';
import { formatGain, say } from '../../words/say';
import { HELP_ART } from './art';
import { CardView } from './card-view';
import type { PairsEvent, PairsRules } from './rules/pairs';
import { HELP_COSTS, HINT_TIME } from './rules/tuning';
import { FLIP, SHUFFLE } from './sounds';

const LOOK_LESSON: Lesson = { id: 'pairs-look', text: 'pairs.look' };
const TURN_LESSON: Lesson = {
  id: 'pairs-turn',
  text: 'pairs.turn',
  pinch: 'pairs.turnOrPinch',
  press: 'pairs.turnOrPress',
  mouse: 'pairs.turnByMouse',
  keys: 'pairs.turnByKeys',
};

export class PairsView implements View<PairsEvent> {
  private cards: CardView[] = [];
  private readonly hovered: number[] = [];
  private readonly table = el('div.table', { role: 'group', 'aria-label': say('pairs.cards') });
  private readonly status = el('div.gauge');
  private readonly helps = (['hint', 'solve'] as const).map((help) => {
    const element = button(
      help,
      '.tile.help',
      icon(HELP_ART[help]),
      el('b', {}, say(`pairs.${help}`)),
      el('small', {}, formatGain(-HELP_COSTS[help])),
    );
    element.addEventListener('click', () => this.rules.request(help));
    return { help, element };
  });

  constructor(
    private readonly rules: PairsRules,
    private readonly scene: ViewContext,
  ) {
    scene.hud.under.append(this.table);
    if (rules.setup.twist) return;
    scene.hud.over.append(el('div.helps', {}, ...this.helps.map(({ element }) => element)));
    scene.hud.middle.append(this.status);
  }

  draw(seconds: number, pointers: readonly Pointer[]): void {
    const { phase, layout } = this.rules;
    const { hovered } = this;
    hovered.length = 0;
    for (const pointer of pointers) hovered.push(layout.indexAt(pointer));
    for (const view of this.cards) view.draw(seconds, this.scene.viewport, hovered.includes(view.card.index));
    this.scene.lessons.teach(phase === 'preview' ? LOOK_LESSON : phase === 'play' ? TURN_LESSON : undefined);
  }

  paint(context: CanvasRenderingContext2D): void {
    for (const view of this.cards) view.paint(context, this.scene);
  }

  show(event: PairsEvent): void {
    const { hud, speaker, lessons } = this.scene;
    this.showStatus();
    switch (event.type) {
      case 'deal':
        this.cards = this.rules.board.cards.map((card) => new CardView(card, this.rules));
        fill(this.table, ...this.cards.map(({ element }) => element));
        if (this.rules.kind !== 'plain' && !this.rules.setup.twist) hud.banner(say(`pairs.${this.rules.kind}`));
        return speaker.play(SHUFFLE);
      case 'move':
        this.cards.sort((a, b) => a.card.index - b.card.index);
        fill(this.table, ...this.cards.map(({ element }) => element));
        hud.announce(say('pairs.moved'));
        return speaker.play(SHUFFLE);
      case 'play':
        lessons.learn(LOOK_LESSON);
        return speaker.play(SOUNDS.go);
      case 'turned':
        hud.announce(say(`pairs.face.${event.card.face}`));
        return speaker.play(FLIP, 0, this.rules.layout.centreOf(event.card.index));
      case 'preview':
      case 'turnedBack':
        return speaker.play(FLIP, -3);
      case 'mismatch':
        hud.announce(say('pairs.mismatch'));
        return speaker.play(SOUNDS.letDown, 5);
      case 'match':
        return this.match(event);
      case 'help':
        for (const { index } of event.cards) this.cards[index].hintLeft = HINT_TIME;
        if (event.cost > 0) hud.float(formatGain(-event.cost), this.rules.layout.centreOf(event.cards[0].index), 'bad');
        return speaker.play(SOUNDS.pick, 5);
      case 'cleared':
        hud.banner(say('pairs.cleared'), say('hud.bonus', { points: event.bonuses.map(formatGain) }));
        return speaker.play(SOUNDS.finish);
    }
  }

  private match({ cards, points, streak }: PairsEvent & { type: 'match' }): void {
    const { hud, speaker, lessons, particles, viewport } = this.scene;
    const places = cards.map(({ index }) => this.rules.layout.centreOf(index));
    for (const place of places) particles.emit(TWINKLE, viewport.toScreen(place), 22, 0xffe066);
    const gain = formatGain(points);
    hud.float(
      streak > 1 ? say('pairs.streak', { count: streak, points: gain }) : gain,
      places[1],
      streak > 1 ? 'great' : 'good',
    );
    hud.announce(say('pairs.match', { count: points }));
    speaker.play(SOUNDS.reward, Math.min(streak, 9), places[1]);
    lessons.learn(TURN_LESSON);
  }

  private showStatus(): void {
    const { level, player, scores, helpsLeft, grids } = this.rules;
    setText(this.status, say('pairs.board', { board: level + 1, boards: grids.length }));
    if (scores.length > 1) this.scene.hud.markTurn(player);
    for (const { help, element } of this.helps)
      setAttribute(element, 'aria-disabled', String(!helpsLeft.includes(help)));
  }
}
