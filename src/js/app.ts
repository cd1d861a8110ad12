// The composition root: the one place that creates the parts and connects them.
import '../assets/styles.css';
import { Ticker } from 'pixi.js';
import { createApi } from './api';
import { Config, readUrlOptions } from './config';
import { byId } from './core/dom';
import { Viewport } from './core/viewport';
import { probeWebGl } from './core/webgl';
import { Art } from './game/art';
import { Clock, STEP_MS } from './game/clock';
import { Display } from './game/display';
import { GAMES } from './game/games';
import { Quality } from './game/quality';
import { Stage } from './game/stage';
import { Cursors } from './input/cursors';
import { Framing } from './input/hand/framing';
import { HandInput } from './input/hand/hand-input';
import { VideoView } from './input/hand/video-view';
import { MouseInput } from './input/mouse';
import { Remote } from './input/remote';
import { Steering } from './input/steering';
import { Mixer } from './platform/mixer';
import { SAVE_KEY, Store } from './platform/store';
import { Updates } from './platform/updates';
import { isTv, keepScreenAwake, onWake } from './platform/upkeep';
import { applyPreferences } from './preferences';
import { TrackerChoice } from './tracking/camera/tracker-choice';
import { Webcam } from './tracking/camera/webcam';
import { CLASSIC } from './tracking/classic/classic-tracker';
import { siteFiles } from './tracking/files/site-files';
import { DebugOverlay } from './tracking/debug-overlay';
import { Trails } from './trail/trails';
import { Captions } from './ui/captions';
import { Controls } from './ui/controls';
import { HandMenu } from './ui/hand-menu/hand-menu';
import { RoundHud } from './ui/hud';
import { Kiosk } from './ui/kiosk';
import { STORAGE_TROUBLES } from './ui/messages';
import { Notices } from './ui/notices';
import { openArcade } from './ui/opening';
import { Problems } from './ui/problems';
import { Referee } from './ui/referee';
import { Rounds } from './ui/rounds';
import { Screens } from './ui/screens';
import { attractScreen } from './ui/screens/attract';
import { loadingScreen } from './ui/screens/loading';
import { resultsScreen } from './ui/screens/results';
import { pausedScreen } from './ui/screens/paused';
import { playingScreen } from './ui/screens/playing';
import { scoresScreen } from './ui/screens/scores';
import { settingsScreen } from './ui/screens/settings';
import { teachScreen } from './ui/screens/teach/teach';
import { titleScreen } from './ui/screens/title';

// Options and platform
const notices = new Notices(byId('notices'), byId('announcements'));
const store = new Store(() => localStorage);
const url = readUrlOptions(
  location.search,
  GAMES.map(({ id }) => id),
);
const config = new Config(url.options, store);
const { options } = config;
const mixer = new Mixer();
const updates = new Updates();
const viewport = new Viewport(innerWidth, innerHeight);
url.complaints.forEach((complaint) => notices.show(complaint));
if (store.trouble) notices.show(STORAGE_TROUBLES[store.trouble]);
store.troubled.on((trouble) => notices.show(STORAGE_TROUBLES[trouble]));
addEventListener('storage', ({ key }) => key === SAVE_KEY && store.sync());
addEventListener('resize', () => viewport.resize(innerWidth, innerHeight));

// Camera → hands → pointers
const video = byId('video') as HTMLVideoElement;
const files = siteFiles();
const webcam = new Webcam(video, new TrackerChoice(files, options, CLASSIC), options.kiosk);
webcam.swapped.on((label) => notices.show(`Using ${label || 'another camera'}. Settings can choose a different one.`));
const framing = new Framing(viewport);
const videoView = new VideoView(video, framing);
const cursors = new Cursors(viewport);
const hands = new HandInput(cursors, framing);
const remote = new Remote();
const steering = new Steering(remote, cursors, viewport);
new MouseInput(cursors);
// A hidden page has no frames, so what the hands did would pile up unread.
webcam.sighted.on((sighting) => document.hidden || hands.observe(sighting, performance.now()));

// Rules → picture
const art = new Art();
const display = new Display(byId('canvas') as HTMLCanvasElement, viewport, options.renderer);
const stage = new Stage(viewport, art);
const trails = new Trails(viewport);
const quality = new Quality(display.kind === 'canvas' || probeWebGl() === 'software');
const clock = new Clock((time) => stage.step(STEP_MS / 1000, cursors.step(time, STEP_MS)));
display.root.addChild(stage.view, trails.view);
webcam.changed.on(() => quality.noteTracking(webcam.state !== 'off'));
webcam.sighted.on(({ hands, capturedAt }) => hands.length > 0 && quality.noteSighting(performance.now() - capturedAt));

// Screens
const screens = new Screens(byId('screens'));
const hud = new RoundHud(byId('hud'), byId('under'), notices);
const captions = new Captions(byId('captions'), { store, cursors, webcam, isKiosk: options.kiosk });
const handMenu = new HandMenu(byId('cursors'), cursors, viewport, mixer);
const rounds = new Rounds({ config, store, art, stage, hud, captions, mixer, screens, notices });
const referee = new Referee({ screens, cursors, webcam, display, handMenu });
const problems = new Problems(byId('problem'), { config, webcam, display, isTv: isTv() || options.kiosk });
const parts = {
  config,
  store,
  viewport,
  framing,
  webcam,
  cursors,
  hands,
  remote,
  steering,
  art,
  display,
  stage,
  mixer,
  speaker: mixer,
  screens,
  notices,
  hud,
  captions,
  handMenu,
  rounds,
  referee,
  problems,
};
const controls = new Controls(parts, options.kiosk);
const kiosk = options.kiosk ? new Kiosk(parts) : undefined;
screens.define({
  loading: loadingScreen(parts),
  title: titleScreen(parts),
  playing: playingScreen(parts),
  paused: pausedScreen(parts),
  results: resultsScreen(parts),
  settings: settingsScreen(parts),
  teach: teachScreen(parts),
  scores: scoresScreen(parts),
  attract: attractScreen(parts),
});
screens.rendered.on(() => handMenu.buttonsChanged());
problems.changed.on(() => {
  handMenu.buttonsChanged();
  screens.restoreFocus();
});
handMenu.picked.on(() => captions.notePickByHand());
rounds.started.on(({ players }) => {
  hands.reseat(players);
  referee.startRound();
});
screens.changed.on((name) => {
  stage.isRunning = name === 'playing' || name === 'attract';
  notices.isQuiet = name === 'attract';
  updates.setBusy(name !== 'title' && name !== 'attract');
});
const syncSilence = (): void =>
  mixer.setSilenced(document.hidden || (screens.current === 'paused' && referee.pause.countdown === 0));
document.addEventListener('visibilitychange', syncSilence);
webcam.changed.on(() => webcam.state !== 'starting' && mixer.tryToStart());
if (!options.shouldUseCamera) mixer.tryToStart();
onWake(() => referee.interrupt('sleep'));
keepScreenAwake(() => options.kiosk || cursors.has('camera'));

if (options.extraDebug) {
  const overlay = new DebugOverlay(document.body, {
    files,
    toScreen: (point, out) => framing.toScreen(point, out),
    frames: () => display.frames,
    details: () =>
      `${webcam.trackers.kind} tracker, canvas ×${quality.resolution(viewport, devicePixelRatio).toFixed(2)}`,
  });
  webcam.sighted.on((sighting) => overlay.show(sighting));
}

/** One frame, in the order that data flows. */
function frame({ lastTime, elapsedMS }: Ticker): void {
  // The frame's own timestamp gives the evenest motion, unless the frame has started late.
  const now = Math.max(lastTime + elapsedMS, performance.now() - 6);
  const elapsedMs = Math.min(elapsedMS, 250);
  hands.update(now, elapsedMs);
  videoView.update();
  controls.update(now, elapsedMs);
  referee.update(elapsedMs);
  const aheadMs = clock.advance(now);
  handMenu.update(elapsedMs, screens.current === 'playing');
  screens.screen?.update?.(elapsedMs);
  kiosk?.update(elapsedMs);
  captions.update(screens.current, now, hands.players - hands.fingers.length);
  syncSilence();

  quality.noteFrame(elapsedMs);
  stage.particles.density = trails.sparks.density = quality.effects;
  trails.players = hands.players;
  stage.draw(elapsedMs / 1000, aheadMs / 1000);
  trails.draw(cursors.all, display.kind, now, elapsedMs);
  if (stage.round) hud.update(stage.round.rules.scores, elapsedMs);
  display.draw(quality.resolution(viewport, devicePixelRatio));
}

window.wavecade = createApi({ ...parts, ended: rounds.ended });
applyPreferences(parts);
new Ticker().add(frame).start();
void openArcade(parts).then(() => updates.start());
