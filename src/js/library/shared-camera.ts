import { openCamera } from '../tracking/page/camera/device';
import { pageWide } from './page-wide';

export type LibraryName = 'hands' | 'bodies';

/** Opens a camera, unless the other library has it already. Some browsers would mute the first to open it again. */
export function sharedCamera(name: LibraryName): typeof openCamera {
  const requests = pageWide('cameras', () => new Map<string, Promise<MediaStream>>());
  return (deviceId) => {
    const theirs = requests.get(`${name === 'hands' ? 'bodies' : 'hands'} ${deviceId}`);
    const request = Promise.allSettled([theirs]).then(([opened]) =>
      opened.status === 'fulfilled' && opened.value?.active ? opened.value.clone() : openCamera(deviceId),
    );
    requests.set(`${name} ${deviceId}`, request);
    return request;
  };
}
