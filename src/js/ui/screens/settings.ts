import type { Config } from '../../config';
import { el } from '../../core/dom';
import { isFullScreen, toggleFullScreen } from '../../platform/full-screen';
import { CHOICES, nextOf, type ChoiceName, type Settings } from '../../platform/settings';
import type { Store } from '../../platform/store';
import { listCameras, type CameraChoice } from '../../tracking/camera/device';
import type { Webcam } from '../../tracking/camera/webcam';
import { cameraTile, toggleCamera } from '../camera-tile';
import { ICONS } from '../icons';
import type { Notices } from '../notices';
import { disabledIf, page, tile } from '../elements';
import type { Screen, Screens } from '../screens';

interface Parts {
  config: Config;
  store: Store;
  screens: Screens;
  webcam: Webcam;
  notices: Notices;
}

const onOff = (isOn: boolean): string => (isOn ? 'On' : 'Off');
const percent = (share: number): string => (share > 0 ? `${share * 100}%` : 'Off');

/** Action, setting, picture, name, and the value in words. Each pick steps to the next value, which suits a hand. */
const TILES: [string, ChoiceName, string, string, (settings: Settings) => string][] = [
  ['video', 'video', ICONS.picture, 'Video', ({ video }) => ({ show: 'Shown', dim: 'Dimmed', hide: 'Hidden' })[video]],
  ['mirror', 'mirror', ICONS.mirror, 'Mirror', ({ mirror }) => onOff(mirror)],
  ['rotate', 'rotation', ICONS.rotate, 'Rotate', ({ rotation }) => (rotation === 0 ? 'Upright' : `${rotation}°`)],
  ['reach', 'reach', ICONS.arm, 'Reach', ({ reach }) => (reach === 'auto' ? 'Fitted to you' : 'Whole picture')],
  ['dwell', 'dwellMs', ICONS.stopwatch, 'Dwell time', ({ dwellMs }) => `${dwellMs / 1000} s`],
  ['effects', 'effectsVolume', ICONS.bell, 'Effects', ({ effectsVolume }) => percent(effectsVolume)],
  ['music', 'musicVolume', ICONS.music, 'Music', ({ musicVolume }) => percent(musicVolume)],
  ['mute', 'muted', ICONS.mute, 'Mute', ({ muted }) => onOff(muted)],
  ['motion', 'reducedMotion', ICONS.dizzy, 'Less motion', ({ reducedMotion }) => onOff(reducedMotion)],
];

export function settingsScreen({ config, store, screens, webcam, notices }: Parts): Screen {
  const { options } = config;
  const home = (): void => screens.show('title');
  let cameras: CameraChoice[] = [];
  const currentCamera = (): CameraChoice =>
    cameras.find(({ id }) => id === ((webcam.state === 'on' && webcam.cameras.active.id) || options.cameraId)) ??
    cameras[0];

  function findCameras(): void {
    if (screens.current !== 'settings') return;
    void listCameras().then((found) => {
      cameras = found;
      screens.refresh();
    });
  }
  screens.changed.on(findCameras);
  webcam.changed.on(() => webcam.state === 'on' && findCameras());
  for (const prefix of ['', 'webkit']) document.addEventListener(`${prefix}fullscreenchange`, () => screens.refresh());

  return {
    render: () =>
      page(
        'settings',
        el('h1.heading', {}, 'Settings'),
        el(
          'div.settings',
          {},
          cameraTile(config, true),
          disabledIf(
            cameras.length < 2,
            tile('which-camera', ICONS.swap, 'Which camera', currentCamera()?.label ?? 'Default'),
          ),
          ...TILES.map(([action, , picture, name, describe]) => tile(action, picture, name, describe(options))),
          tile('fullscreen', ICONS.television, 'Full screen', onOff(isFullScreen())),
          tile('teach', ICONS.victory, 'Teach a press', store.save.taughtPress ? 'Your own' : 'Pinch or fist'),
          disabledIf(!store.save.taughtPress, tile('teach-forget', ICONS.broom, 'Forget my press')),
          tile('home', ICONS.home, 'Home', undefined, '.is-main'),
        ),
      ),
    actions: {
      ...Object.fromEntries(
        TILES.map(([action, name]) => [
          action,
          () => config.keep({ [name]: nextOf<unknown>(CHOICES[name], options[name]) }),
        ]),
      ),
      camera: () => toggleCamera(config),
      'which-camera': () => config.keep({ cameraId: nextOf(cameras, currentCamera()).id }),
      fullscreen: () => void toggleFullScreen().then((advice) => advice && notices.show(advice)),
      teach: () => screens.show('teach'),
      'teach-forget': () => store.update((save) => delete save.taughtPress),
      home,
    },
    back: home,
  };
}
