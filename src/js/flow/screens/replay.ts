import { Lifetime } from '../../core/lifetime';
import type { Size } from '../../core/math';
import type { Input } from '../../input/input';
import type { Mixer } from '../../platform/mixer';
import { shotIndexAt, soundsBetween, timeAt, type Clip } from '../../replay/clip';
import { Projector, toBlob } from '../../replay/projector';
import { Scrubbing } from '../../replay/scrubbing';
import { Timeline } from '../../replay/timeline';
import { filmCanvas, offerDownload, type Filming } from '../../replay/video-file';
import { page } from '../../ui/elements';
import { REPLAY_MESSAGES } from '../../ui/messages';
import { ReplayView } from '../../ui/screens/replay';
import type { Ui } from '../../ui/ui';
import type { Replays } from '../replays';
import type { Screen, ScreenSwitch } from '../screen-switch';

/** Of the timeline: a tap of an arrow, and a second of holding one. */
const ARROW = { tap: 0.02, perSecond: 0.3 };
const FILE_NAME = 'wavecade-replay';

export function replayScreen(
  input: Input,
  screen: Size,
  ui: Ui,
  mixer: Mixer,
  screens: ScreenSwitch,
  replays: Replays,
  maySave: boolean,
): Screen {
  const back = (): void => screens.show('results');
  let life = new Lifetime();
  let showing:
    { clip: Clip; timeline: Timeline; projector: Projector; scrubbing: Scrubbing; view: ReplayView } | undefined;
  let filming: Filming | undefined;

  function open(clip: Clip): HTMLElement {
    const lengthMs = timeAt(clip, 1) - timeAt(clip, 0);
    const timeline = new Timeline(lengthMs, (clip.peak - timeAt(clip, 0)) / lengthMs);
    const projector = new Projector(clip, (error) => {
      console.warn(error);
      ui.notices.show(REPLAY_MESSAGES.unreadable);
    });
    const scrubbing = new Scrubbing(timeline, screen, (life = new Lifetime()));
    const view = new ReplayView(projector.canvas, timeline.peak, maySave);
    showing = { clip, timeline, projector, scrubbing, view };
    replays.position = 0;
    life.onEnd(
      input.cursors.pressed.on(
        ({ cursor, aim }) => cursor.source !== 'camera' && !view.hasButtonAt(aim) && !filming && scrubbing.grab(cursor),
      ),
    );
    life.onEnd(() => {
      filming?.stop();
      projector.close();
      showing = filming = undefined;
    });
    return view.element;
  }

  /** Plays the clip through once while filming it. */
  async function save(): Promise<void> {
    if (!showing || filming || !maySave) return;
    const [{ clip, timeline, projector }, own] = [showing, life];
    timeline.play();
    filming = filmCanvas(projector.canvas);
    const file = await filming.video.catch((error: unknown) => {
      console.warn('No video can be made here.', error);
      return toBlob(clip.shots[shotIndexAt(clip, clip.peak)]);
    });
    if (own.ended) return;
    filming = undefined;
    offerDownload(file, FILE_NAME);
    ui.notices.show(file.type.startsWith('video') ? REPLAY_MESSAGES.saved : REPLAY_MESSAGES.savedStill);
  }

  return {
    isStatic: true,
    render: () => (replays.clip ? open(replays.clip) : page('replay')),
    actions: { back, 'replay-play': () => filming ?? showing?.timeline.play(), 'save-replay': () => void save() },
    back,
    steer: (across) => showing?.timeline.scrub(filming ? 0 : across * ARROW.tap),
    update(elapsedMs) {
      if (!showing) return;
      const { clip, timeline, projector, scrubbing, view } = showing;
      const { heading } = input.remote;
      const hand = input.cursors.all.find(({ source }) => source === 'camera');
      if (filming) timeline.isPlaying = true;
      else if (heading.x !== 0) timeline.scrub((heading.x * ARROW.perSecond * elapsedMs) / 1000);
      else scrubbing.update(ui.handMenu.hovered.some(Boolean) ? undefined : hand, elapsedMs);
      const from = timeAt(clip, timeline.position);
      timeline.update(elapsedMs);
      const to = timeAt(clip, (replays.position = timeline.position));
      const hasLooped = timeline.isPlaying && to < from;
      for (const { sound, pitch } of hasLooped ? [] : soundsBetween(clip, from, to))
        mixer.play(sound, pitch, to < from);
      if (projector.show(to) && timeline.position === 1) filming?.stop();
      view.update(timeline.position, filming !== undefined);
    },
    leave: () => life.end(),
  };
}
