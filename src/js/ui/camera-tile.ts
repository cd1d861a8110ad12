import type { Config } from '../config';
import { tile } from './elements';
import { ICONS } from './icons';

/** A hand that turns the camera off cannot turn it on again, so it may do that only in Settings, not by straying. */
export function cameraTile({ options }: Config, isForHands = false): HTMLElement {
  const element = tile('camera', ICONS.camera, 'Camera', options.shouldUseCamera ? 'On' : 'Off');
  element.toggleAttribute('data-no-hand', !isForHands);
  return element;
}

export function toggleCamera(config: Config): void {
  config.keep({ shouldUseCamera: !config.options.shouldUseCamera });
}
