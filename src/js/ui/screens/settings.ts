import { el, type Child } from '../../core/dom';
import type { ChoiceName, Settings } from '../../platform/settings';
import type { Phrase } from '../../words/message';
import { formatShare, say } from '../../words/say';
import { abilityTiles } from '../ability-tiles';
import { cameraTile, disabledIf, homeTile, onOff, page, tile } from '../elements';
import { ICONS } from '../icons';

const percent = (share: number): string => (share > 0 ? formatShare(share) : onOff(false));

/** Action, setting, picture, name, and the value in words. */
export const SETTING_TILES: [string, ChoiceName, string, Phrase, (settings: Settings) => string][] = [
  ['video', 'video', ICONS.picture, 'settings.video', ({ video }) => say(`settings.${video}`)],
  ['mirror', 'mirror', ICONS.mirror, 'settings.mirror', ({ mirror }) => onOff(mirror)],
  [
    'rotate',
    'rotation',
    ICONS.rotate,
    'settings.rotate',
    ({ rotation }) => (rotation === 0 ? say('settings.upright') : say('settings.degrees', { degrees: rotation })),
  ],
  [
    'reach',
    'reach',
    ICONS.arm,
    'settings.reach',
    ({ reach }) => say(reach === 'auto' ? 'settings.fitted' : 'settings.whole'),
  ],
  [
    'dwell',
    'dwellMs',
    ICONS.stopwatch,
    'settings.dwell',
    ({ dwellMs }) => say('settings.seconds', { seconds: dwellMs / 1000 }),
  ],
  ['gentle', 'gentle', ICONS.turtle, 'settings.gentle', ({ gentle }) => onOff(gentle)],
  ['record', 'recordsReplay', ICONS.film, 'replay.heading', ({ recordsReplay }) => onOff(recordsReplay)],
  ['motion', 'reducedMotion', ICONS.dizzy, 'settings.motion', ({ reducedMotion }) => onOff(reducedMotion)],
  ['effects', 'effectsVolume', ICONS.bell, 'settings.effects', ({ effectsVolume }) => percent(effectsVolume)],
  ['music', 'musicVolume', ICONS.music, 'settings.music', ({ musicVolume }) => percent(musicVolume)],
  ['mute', 'muted', ICONS.mute, 'settings.mute', ({ muted }) => onOff(muted)],
];

/** The tile that follows a volume's, and turns it down. */
const QUIETER: Partial<Record<ChoiceName, string>> = { effectsVolume: 'effects-down', musicVolume: 'music-down' };

interface Circumstances {
  cameraStatus: Phrase;
  cameraName: string;
  hasOtherCameras: boolean;
  isFullScreen: boolean;
  hasOwnPress: boolean;
}

export function settingsView(
  settings: Settings,
  { cameraStatus, cameraName, hasOtherCameras, isFullScreen, hasOwnPress }: Circumstances,
): HTMLElement {
  const tiles = (...actions: string[]): Child[] =>
    SETTING_TILES.filter(([action]) => actions.includes(action)).flatMap(
      ([action, setting, picture, name, describe]) => {
        const quieter = QUIETER[setting];
        return [
          tile(action, picture, say(name), describe(settings)),
          quieter &&
            disabledIf(settings[setting] === 0, tile(quieter, ICONS.quieter, say(name), say('settings.quieter'))),
        ];
      },
    );
  const group = (name: Phrase, ...children: Child[]): HTMLElement =>
    el('section.settings-group', {}, el('h2', {}, say(name)), ...children);
  return page(
    'settings',
    el('h1.heading', {}, say('settings.heading')),
    el(
      'div.settings',
      {},
      group(
        'settings.camera',
        cameraTile(cameraStatus, true),
        disabledIf(!hasOtherCameras, tile('which-camera', ICONS.swap, say('settings.whichCamera'), cameraName)),
        ...tiles('video', 'mirror', 'rotate', 'reach'),
      ),
      group(
        'settings.play',
        ...tiles('dwell', 'gentle', 'record', 'motion'),
        tile('teach', ICONS.fist, say('teach.heading'), say(hasOwnPress ? 'settings.ownPress' : 'settings.usualPress')),
        disabledIf(!hasOwnPress, tile('teach-forget', ICONS.broom, say('settings.forgetPress'))),
      ),
      group('settings.guests', ...abilityTiles(settings)),
      group(
        'settings.sound',
        ...tiles('effects', 'music', 'mute'),
        tile('timing', ICONS.speaker, say('timing.heading')),
      ),
      group(
        'settings.device',
        tile('fullscreen', ICONS.television, say('settings.fullScreen'), onOff(isFullScreen)),
        tile('language', ICONS.globe, say('settings.language'), say('common.language')),
        tile('export', ICONS.outbox, say('backup.export'), say('backup.toFile')),
        tile('import', ICONS.inbox, say('backup.import'), say('backup.fromFile')),
        homeTile('.is-main'),
      ),
    ),
  );
}
