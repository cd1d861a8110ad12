import { LoadingView } from '../../ui/screens/loading';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

export function loadingScreen({ config, input, camera }: ScreenContext): Screen {
  const { webcam } = input.camera;
  const view = new LoadingView();
  webcam.changed.on(() => view.showProgress(webcam.progress));
  return {
    isStatic: true,
    render: () => view.render(config.options.shouldUseCamera, webcam.progress),
    actions: { 'use-mouse': camera.turnOff },
  };
}
