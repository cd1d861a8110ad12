import { isFullScreen, toggleFullScreen } from '../../platform/full-screen';
import { CHOICES, nextOf } from '../../platform/settings';
import { listCameras, type CameraChoice } from '../../tracking/page/camera/device';
import { SETTING_TILES, settingsView } from '../../ui/screens/settings';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import { exportSave, importSave } from './backups';
import { abilityActions } from './choosers';
import type { ScreenContext } from './context';

export function settingsScreen({
  config,
  lineup,
  input,
  ui: { notices },
  screens,
  camera,
  languages,
}: ScreenContext): Screen {
  const { options, store } = config;
  const { webcam } = input.camera;
  let cameras: CameraChoice[] = [];
  const currentCamera = (): CameraChoice =>
    cameras.find(({ id }) => id === ((webcam.state === 'on' && webcam.cameras.active.id) || options.cameraId)) ??
    cameras[0];

  const nameOf = (choice: CameraChoice | undefined): string =>
    choice
      ? choice.label || say('settings.nthCamera', { number: cameras.indexOf(choice) + 1 })
      : say('settings.defaultCamera');
  const turnDown = (name: 'effectsVolume' | 'musicVolume'): void =>
    config.keep({ [name]: Math.max(0, ...CHOICES[name].filter((volume) => volume < options[name])) });

  async function findCameras(): Promise<void> {
    if (screens.current !== 'settings') return;
    cameras = await listCameras();
    screens.refresh();
  }

  webcam.changed.on(() => webcam.state === 'on' && void findCameras());
  for (const prefix of ['', 'webkit']) document.addEventListener(`${prefix}fullscreenchange`, () => screens.refresh());

  return {
    enter() {
      lineup.selected = undefined;
      void findCameras();
    },
    render: () =>
      settingsView(options, {
        cameraStatus: camera.status,
        cameraName: nameOf(currentCamera()),
        hasOtherCameras: cameras.length > 1,
        isFullScreen: isFullScreen(),
        hasOwnPress: store.save.taughtPress !== undefined,
      }),
    actions: {
      ...abilityActions(lineup),
      ...Object.fromEntries(SETTING_TILES.map(([action, name]) => [action, () => config.step(name)])),
      'effects-down': () => turnDown('effectsVolume'),
      'music-down': () => turnDown('musicVolume'),
      export: () => exportSave(store, notices),
      import: () => importSave(store, notices),
      camera: camera.toggle,
      'which-camera': () => camera.choose(nextOf(cameras, currentCamera()).id),
      fullscreen: () =>
        void toggleFullScreen().then((refusal) => refusal && notices.show(say(`fullScreen.${refusal}`))),
      language: () => void languages.chooseNext(),

      'teach-forget': () => store.update((save) => delete save.taughtPress),
    },
  };
}
