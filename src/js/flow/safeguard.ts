import type { Config } from '../config';
import { firstTap, needsTaps, persist } from '../platform/persistence';
import type { Notices } from '../ui/notices';
import { say } from '../words/say';

/** Does what can be done against a browser erasing the scores of someone who only ever waves. */
export function safeguardSaves({ options }: Config, notices: Notices): void {
  void persist();
  if (!needsTaps()) return;
  const { classList } = document.body;
  classList.toggle('needs-tap', options.shouldUseCamera);
  void firstTap().then(async () => {
    const wasAsked = classList.contains('needs-tap');
    classList.remove('needs-tap');
    if (!(await persist()) && wasAsked) notices.show(say('storage.homeScreen'));
  });
}
