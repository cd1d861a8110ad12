import { el } from '../../core/dom';
import type { ChoiceName, Settings } from '../../platform/settings';
import { cameraTile, disabledIf, onOff, page, tile } from '../elements';
import { ICONS } from '../icons';

const percent = (share: number): string => (share > 0 ? `${share * 100}%` : 'Off');

export const VIDEO_NAMES = { show: 'Shown', dim: 'Dimmed', hide: 'Hidden', scene: 'In the scene' };

/** Action, setting, picture, name, and the value in words. */
export const SETTING_TILES: [string, ChoiceName, string, string, (settings: Settings) => string][] = [
  ['video', 'video', ICONS.picture, 'Video', ({ video }) => VIDEO_NAMES[video]],
  ['mirror', 'mirror', ICONS.mirror, 'Mirror', ({ mirror }) => onOff(mirror)],
  ['rotate', 'rotation', ICONS.rotate, 'Rotate', ({ rotation }) => (rotation === 0 ? 'Upright' : `${rotation}°`)],
  ['reach', 'reach', ICONS.arm, 'Reach', ({ reach }) => (reach === 'auto' ? 'Fitted to you' : 'Whole picture')],
  ['dwell', 'dwellMs', ICONS.stopwatch, 'Dwell time', ({ dwellMs }) => `${dwellMs / 1000} s`],
  ['effects', 'effectsVolume', ICONS.bell, 'Effects', ({ effectsVolume }) => percent(effectsVolume)],
  ['music', 'musicVolume', ICONS.music, 'Music', ({ musicVolume }) => percent(musicVolume)],
  ['mute', 'muted', ICONS.mute, 'Mute', ({ muted }) => onOff(muted)],
  ['gentle', 'gentle', ICONS.turtle, 'Gentle play', ({ gentle }) => onOff(gentle)],
  ['record', 'recordsReplay', ICONS.film, 'Replay', ({ recordsReplay }) => onOff(recordsReplay)],
  ['motion', 'reducedMotion', ICONS.dizzy, 'Less motion', ({ reducedMotion }) => onOff(reducedMotion)],
];

interface Circumstances {
  cameraName: string;
  hasOtherCameras: boolean;
  isFullScreen: boolean;
  hasOwnPress: boolean;
}

export function settingsView(
  settings: Settings,
  { cameraName, hasOtherCameras, isFullScreen, hasOwnPress }: Circumstances,
): HTMLElement {
  return page(
    'settings',
    el('h1.heading', {}, 'Settings'),
    el(
      'div.settings',
      {},
      cameraTile(settings.shouldUseCamera, true),
      disabledIf(!hasOtherCameras, tile('which-camera', ICONS.swap, 'Which camera', cameraName)),
      ...SETTING_TILES.map(([action, , picture, name, describe]) => tile(action, picture, name, describe(settings))),
      tile('timing', ICONS.speaker, 'Sound timing'),
      tile('fullscreen', ICONS.television, 'Full screen', onOff(isFullScreen)),
      tile('teach', ICONS.victory, 'Teach a press', hasOwnPress ? 'Your own' : 'Pinch or fist'),
      disabledIf(!hasOwnPress, tile('teach-forget', ICONS.broom, 'Forget my press')),
      tile('home', ICONS.home, 'Home', undefined, '.is-main'),
    ),
  );
}
