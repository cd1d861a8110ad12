import { Signal } from '../core/signal';
import { isDirection, type Command } from './command';
import { connectedPads, Pad } from './gamepad';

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
const FLICK = 0.6;

/** Keyboard, TV remote and gamepad, as one set of commands and one steering direction. */
export class Remote {
  readonly commanded = new Signal<Command>();
  /** Any key at all, also one that is no command. */
  readonly touched = new Signal();
  /** Each axis from -1 to 1. */
  readonly heading = { x: 0, y: 0 };
  private readonly keys = new Set<Command>();
  private readonly pads: (Pad | undefined)[] = [];
  private pad = new Set<Command>();
  private padBefore = new Set<Command>();

  constructor() {
    addEventListener('keydown', (event) => this.keyDown(event));
    addEventListener('keyup', (event) => {
      const command = commandOf(event);
      if (command) this.keys.delete(command);
    });
    addEventListener('blur', () => this.keys.clear());
  }

  isHeld(command: Command): boolean {
    return this.keys.has(command) || this.pad.has(command);
  }

  /** Call once a frame: gamepads send no events. */
  poll(now: number): void {
    const { heading } = this;
    [this.pad, this.padBefore] = [this.padBefore, this.pad];
    this.pad.clear();
    heading.x = heading.y = 0;
    const devices = connectedPads();
    for (let slot = 0; slot < Math.max(devices.length, this.pads.length); slot++)
      this.readPad(slot, devices[slot], now);
    heading.x ||= Number(this.isHeld('right')) - Number(this.isHeld('left'));
    heading.y ||= Number(this.isHeld('down')) - Number(this.isHeld('up'));
    for (const command of this.pad) if (!this.padBefore.has(command)) this.send(command);
  }

  private readPad(slot: number, device: Gamepad | null | undefined, now: number): void {
    const known = this.pads[slot];
    const pad = (this.pads[slot] = !device ? undefined : known && known.id === device.id ? known : new Pad(device));
    if (!device || !pad) return;
    pad.read(device, now, this.pad);
    const [x, y] = pad.stick;
    if (Math.abs(x) > FLICK) this.pad.add(x > 0 ? 'right' : 'left');
    if (Math.abs(y) > FLICK) this.pad.add(y > 0 ? 'down' : 'up');
    this.heading.x ||= x;
    this.heading.y ||= y;
  }

  private keyDown(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey || event.altKey ? undefined : commandOf(event);
    if (!command) return this.touched.emit();
    event.preventDefault();
    this.keys.add(command);
    if (!event.repeat || isDirection(command)) this.send(command);
  }

  /** The command comes first, so that the key that ends the attract screen does not also act on the title. */
  private send(command: Command): void {
    this.commanded.emit(command);
    this.touched.emit();
  }
}

function commandOf(event: KeyboardEvent): Command | undefined {
  return BY_KEY[event.key] ?? BY_KEY_CODE[event.keyCode];
}
