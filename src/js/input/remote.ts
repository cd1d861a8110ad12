import { Signal } from '../core/signal';
import type { Command, Controller } from './command';
import { connectedPads, Pad } from './gamepad';
import { Keyboard } from './keyboard';

/** The keyboard or a TV's remote, and every gamepad, each as a controller with the same commands. */
export class Remote {
  readonly commanded = new Signal<{ command: Command; controller: Controller }>();
  /** Any key at all, also one that is no command. */
  readonly touched = new Signal();
  readonly disconnected = new Signal<Controller>();
  private readonly keyboard = new Keyboard((command) => this.send(command, this.keyboard));
  /** By the browser's slots. */
  private readonly pads: (Pad | undefined)[] = [];

  get controllers(): Controller[] {
    return [this.keyboard, ...this.pads.flatMap((pad) => pad ?? [])];
  }

  /** Call once a frame: gamepads send no events. */
  poll(now: number): void {
    const devices = connectedPads();
    for (let slot = 0; slot < Math.max(devices.length, this.pads.length); slot++) {
      const [known, device] = [this.pads[slot], devices[slot]];
      const pad = (this.pads[slot] = !device ? undefined : known && known.id === device.id ? known : new Pad(device));
      if (known && known !== pad) this.disconnected.emit(known);
      if (device && pad) for (const command of pad.read(device, now)) this.send(command, pad);
    }
  }

  /** The command comes first, so that the key that ends the attract screen does not also act on the title. */
  private send(command: Command | undefined, controller: Controller): void {
    if (command) this.commanded.emit({ command, controller });
    this.touched.emit();
  }
}
