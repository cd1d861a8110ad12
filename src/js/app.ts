// The composition root: creates the parts, and says what happens in a frame.
import '../assets/styles.css';
import { createApi } from './api';
import { Config, readUrlOptions } from './config';
import { byId } from './core/dom';
import { handleFaults } from './core/faults';
import { Viewport } from './core/viewport';
import { showDebugOverlay } from './debug';
import { runFrames } from './engine/frame-loop';
import type { FrameStep } from './engine/frame-pacer';
import { stackLayers } from './engine/layers';
import { Arcade } from './flow/arcade';
import { HomePolicy, KioskPolicy } from './flow/kiosk/policy';
import { MENU_ENTRIES } from './flow/menu-entries';
import { Lineup } from './flow/players/lineup';
import { Input } from './input/input';
import { optionDropper, takeChoices } from './platform/address';
import { AudioOutput } from './platform/sound/audio-output';
import { Store } from './platform/store';
import { Playfield } from './stage/playfield';
import { startDownloadEarly } from './tracking/page/files/site-files';
import { scalePage } from './ui/scale';
import { Ui } from './ui/ui';

const link = readUrlOptions(location.search, MENU_ENTRIES);
const config = new Config(link.options, new Store(() => localStorage));
config.set(takeChoices());
config.overruled.on(optionDropper());
config.store.changed.on(() => config.followSave());
if (config.options.shouldUseCamera && config.options.tracker !== 'classic') startDownloadEarly();
const lineup = new Lineup(config);
const policy = config.options.kiosk ? new KioskPolicy(config) : new HomePolicy(config, lineup);
const viewport = new Viewport(innerWidth, innerHeight);
viewport.follow(byId('menus'), () => scalePage(viewport));

stackLayers(byId('main'));
const input = new Input(viewport, config.options, policy.isUnattended);
const playfield = new Playfield(viewport, input, config.options.renderer);
const ui = new Ui(viewport, input.cursors);
const arcade = new Arcade({ config, lineup, policy, input, playfield, ui, audio: new AudioOutput() });
handleFaults((error) => arcade.recovery.noteFault(error));

/** One frame, in the order that data flows. */
const FRAME: FrameStep[] = [
  (now, elapsedMs) => input.update(now, elapsedMs),
  (now, elapsedMs) => arcade.beforeRules(now, elapsedMs),
  (now) => playfield.advance(now),
  (now, elapsedMs) => arcade.afterRules(now, elapsedMs),
  (now, elapsedMs) => playfield.draw(now, elapsedMs),
  (_now, elapsedMs) => arcade.afterDrawing(elapsedMs),
];

if (config.options.extraDebug) showDebugOverlay(input, playfield);
window.wavecade = createApi(config, input, playfield, arcade);
runFrames(FRAME, () => playfield.budget.frameGapMs);
void arcade.open(link.badOptions);
