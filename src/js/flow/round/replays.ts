import { css } from '../../core/colour';
import type { Speaker } from '../../core/tone';
import type { Hud, ViewContext } from '../../game-kit/contract';
import type { Clip } from '../../replay/clip';
import { bytesOf } from '../../replay/highlights';
import { Recorder, type RecordingSource } from '../../replay/recorder';
import type { MusicSelector } from '../feedback/music-selector';
import type { Parts } from '../parts';

/** As the page shows the video over its own dark blue. */
const VIDEO_OPACITY = { show: 1, dim: 0.35, hide: 0, scene: 0 };
const PAGE_COLOUR = 0x150d3a;
/** How much of the camera's picture shows: nothing, the players, or the room. */
const EXPOSURE = { hide: 0, scene: 1, dim: 2, show: 2 };

/** Records each round, and holds its best clip for as long as its results are up. */
export class Replays {
  clip: Clip | undefined;
  photos: string[] = [];
  /** Of the replay screen's timeline. */
  position = 0;
  private kept: { clip: Clip; worth: number } | undefined;
  private readonly recorder: Recorder;

  constructor(
    private readonly parts: Parts,
    music: MusicSelector,
  ) {
    const { config, input, playfield, ui } = parts;
    const { viewport, stage, budget } = playfield;
    const opacity = (): number => (playfield.set.hasPicture ? VIDEO_OPACITY[config.options.video] : 0);
    const source: RecordingSource = {
      prepare: () => opacity() > 0 && input.videoView.prepare(),
      paint: (context) =>
        playfield.paint(context, () => {
          if (opacity() > 0) input.videoView.paint(context);
          context.fillStyle = css(PAGE_COLOUR, 1 - opacity());
          if (opacity() < 1) context.fillRect(0, 0, viewport.width, viewport.height);
        }),
      notes: () => ({ scores: [...(stage.round?.scores ?? [])], caption: ui.caption.words, music: music.moment }),
      size: () => budget.replay,
    };
    this.recorder = new Recorder(viewport, source);
    let before = { ...config.options };
    config.changed.on(() => {
      const { video, shouldUseCamera, recordsReplay } = config.options;
      const isHiding = before.shouldUseCamera && EXPOSURE[video] < EXPOSURE[before.video];
      if (isHiding || (before.shouldUseCamera && !shouldUseCamera && EXPOSURE[video] > 0)) this.forgetFilming();
      if (isHiding) this.forgetClip();
      if (!recordsReplay) this.recorder.stop();
      before = { ...config.options };
    });
  }

  get bytes(): number {
    return this.recorder.bytes + bytesOf((this.clip ?? this.kept?.clip)?.shots ?? []);
  }

  /** Starts on a new round. What it says and plays through the returned outlets is pinned to the recording. */
  record(hud: Hud, speaker: Speaker): Pick<ViewContext, 'hud' | 'speaker' | 'takePhoto'> {
    const { recorder } = this;
    recorder.stop();
    if (this.parts.config.options.recordsReplay) recorder.start();
    const recorded: Pick<Hud, 'float' | 'banner'> = {
      float(text, { x, y }, tone = 'good') {
        recorder.cue({ type: 'pop', text, at: { x, y }, tone });
        hud.float(text, { x, y }, tone);
      },
      banner(text, detail) {
        recorder.cue({ type: 'banner', text });
        hud.banner(text, detail);
      },
    };
    return {
      hud: {
        ...recorded,
        middle: hud.middle,
        over: hud.over,
        under: hud.under,
        corner: (player) => hud.corner(player),
        flash: () => hud.flash(),
        markTurn: (player) => hud.markTurn(player),
        announce: (text) => hud.announce(text),
      },
      speaker: this.recorded(speaker),
      takePhoto: () => recorder.takePhoto(),
    };
  }

  /** A speaker whose sounds are also in the recording. */
  recorded(speaker: Speaker): Speaker {
    return {
      play: (sound, pitch = 0, at) => {
        this.recorder.cue({ type: 'sound', sound, pitch, at: at && { x: at.x, y: at.y } });
        speaker.play(sound, pitch, at);
      },
    };
  }

  update(elapsedMs: number): void {
    this.recorder.update(elapsedMs);
  }

  finish(): void {
    this.photos = this.recorder.photos;
    this.clip = this.recorder.stop();
  }

  /** Of a party's rounds, the clip of the one that went best is kept for its podium. */
  keepIfBest(worth: number): void {
    if (this.clip && !(this.kept && this.kept.worth >= worth)) this.kept = { clip: this.clip, worth };
  }

  presentKept(): void {
    this.photos = [];
    this.clip = this.kept?.clip;
    this.kept = undefined;
  }

  /** What was filmed so far shows what the player has now hidden. */
  private forgetFilming(): void {
    this.recorder.retake();
    this.parts.input.videoView.forget();
    this.kept = undefined;
  }

  private forgetClip(): void {
    if (!this.clip) return;
    [this.clip, this.photos] = [undefined, []];
    if (this.parts.screens.group === 'results') this.parts.screens.send('results');
  }

  /** Pictures of the player last no longer than the screens that need them. */
  noteScreen(): void {
    const { screens, input } = this.parts;
    if (screens.group !== 'round') {
      this.recorder.stop();
      input.videoView.forget();
    }
    if (screens.group !== 'results') [this.clip, this.photos] = [undefined, []];
    if (screens.current === 'title' || screens.current === 'attract') this.kept = undefined;
  }
}
