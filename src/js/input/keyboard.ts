import { guarded } from '../core/faults';
import type { Point } from '../core/math';
import { headingOf, isDirection, type Command, type Controller } from './command';

const BY_KEY: Record<string, Command> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Enter: 'ok',
  ' ': 'ok',
  Escape: 'back',
  Backspace: 'back',
  GoBack: 'back',
  BrowserBack: 'back',
  MediaPlayPause: 'pause',
  p: 'pause',
  P: 'pause',
};
/** TVs often leave `key` empty. Back is 10009 on Tizen, 461 on webOS and 4 on Fire TV. */
const BY_KEY_CODE: Record<number, Command> = {
  10009: 'back',
  461: 'back',
  4: 'back',
  13: 'ok',
  37: 'left',
  38: 'up',
  39: 'right',
  40: 'down',
};
/** In a text field, every other key is for the text. */
const LEAVE_A_FIELD = ['ArrowUp', 'ArrowDown', 'Enter', 'Escape', 'GoBack', 'BrowserBack'];
/** Some remotes repeat a held key without saying so. It is held if it comes again this soon, and was not let go. */
const REPEAT_MS = 700;

/** The keyboard, which is also what a TV's remote looks like. */
export class Keyboard implements Controller {
  readonly held = new Set<Command>();
  private okAt = -Infinity;

  /** `onKey` gets undefined for a key that is no command. */
  constructor(private readonly onKey: (command: Command | undefined) => void) {
    addEventListener(
      'keydown',
      guarded((event) => this.keyDown(event)),
    );
    addEventListener('keyup', (event) => {
      const command = commandOf(event);
      if (command) this.held.delete(command);
    });
    addEventListener('blur', () => this.held.clear());
  }

  get heading(): Point {
    return headingOf(this.held);
  }

  private keyDown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey || event.altKey ? undefined : commandOf(event);
    const isTyping = event.target instanceof HTMLInputElement && !LEAVE_A_FIELD.includes(event.key);
    if (!command || isTyping) return this.onKey(undefined);
    event.preventDefault();
    const isHeldOk = command === 'ok' && this.held.has(command) && event.timeStamp - this.okAt < REPEAT_MS;
    if (command === 'ok') this.okAt = event.timeStamp;
    this.held.add(command);
    if (!(event.repeat || isHeldOk) || isDirection(command)) this.onKey(command);
  }
}

function commandOf(event: KeyboardEvent): Command | undefined {
  return BY_KEY[event.key] ?? BY_KEY_CODE[event.keyCode];
}
