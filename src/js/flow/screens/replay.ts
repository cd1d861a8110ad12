import { Lifetime } from '../../core/lifetime';
import { hasShareSheet } from '../../platform/file-transfer';
import { soundsBetween, timeAt, type Clip } from '../../replay/clip';
import { ClipRenderer } from '../../replay/clip-renderer';
import { Scrubbing } from '../../replay/scrubbing';
import { Timeline } from '../../replay/timeline';
import { page } from '../../ui/elements';
import { ReplayView } from '../../ui/screens/replay';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';
import { ReplayExporter } from './replay-exporter';

/** Of the timeline: a tap of an arrow, and a second of holding one. */
const ARROW = { tap: 0.02, perSecond: 0.3 };

export function replayScreen({ input, playfield, ui, audio, replays }: ScreenContext): Screen {
  let life = new Lifetime();
  let showing:
    { clip: Clip; timeline: Timeline; renderer: ClipRenderer; scrubbing: Scrubbing; view: ReplayView } | undefined;
  const exporter = new ReplayExporter(ui.notices);

  function open(clip: Clip): HTMLElement {
    const timeline = Timeline.of(clip);
    const renderer = new ClipRenderer(clip, (error) => {
      console.warn(error);
      ui.notices.show(say('replay.unreadable'));
    });
    const scrubbing = new Scrubbing(timeline, playfield.viewport, (life = new Lifetime()));
    const view = new ReplayView(renderer.canvas, timeline.peak, hasShareSheet());
    showing = { clip, timeline, renderer, scrubbing, view };
    replays.position = 0;
    life.onEnd(
      input.cursors.pressed.on(
        ({ cursor, aim }) =>
          cursor.source !== 'camera' && !view.hasButtonAt(aim) && scrubbing.grab(cursor, view.barAt(aim)),
      ),
    );
    life.onEnd(() => {
      renderer.close();
      showing = undefined;
    });
    return view.element;
  }

  return {
    isStatic: true,
    render: () => (replays.clip ? open(replays.clip) : page('replay')),
    actions: {
      'replay-play': () => showing?.timeline.play(),
      'save-replay': () => void (showing && exporter.save(showing.clip)),
      'share-replay': () => void (showing && exporter.share(showing.clip)),
    },
    steer: (across) => showing?.timeline.scrub(across * ARROW.tap),
    update(elapsedMs) {
      if (!showing) return;
      const { clip, timeline, renderer, scrubbing, view } = showing;
      const across = input.remote.controllers.find(({ heading }) => heading.x !== 0)?.heading.x;
      const hand = input.cursors.all.find(({ source }) => source === 'camera');
      if (across) timeline.scrub((across * ARROW.perSecond * elapsedMs) / 1000);
      else scrubbing.update(ui.handMenu.hovered.some(Boolean) ? undefined : hand, elapsedMs);
      const from = timeAt(clip, timeline.position);
      timeline.update(elapsedMs);
      const to = timeAt(clip, (replays.position = timeline.position));
      const hasLooped = timeline.isPlaying && to < from;
      for (const { sound, pitch, at } of hasLooped ? [] : soundsBetween(clip, from, to))
        audio.play(sound, pitch, at, to < from);
      renderer.show(to);
      view.update(timeline.position, exporter.isMaking(clip));
    },
    leave: () => life.end(),
  };
}
