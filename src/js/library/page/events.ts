// Builds events with the fields that a browser gives a mouse's.
import type { ScreenPoint } from '../../core/math';

export interface MouseState {
  at: ScreenPoint;
  movement: ScreenPoint;
  isDown: boolean;
}

export function mouseFields(type: string, { at, movement, isDown }: MouseState): MouseEventInit {
  const travels = !/^(pointer|mouse)(enter|leave)/.test(type);
  // Only pointer events have fractions of a pixel.
  const [clientX, clientY] = [at.x, at.y].map((value) => (type.includes('pointer') ? value : Math.floor(value)));
  const isMove = type.endsWith('move');
  return {
    bubbles: travels,
    composed: travels,
    cancelable: travels && !/cancel|capture|dragleave|dragend/.test(type),
    view: window,
    clientX,
    clientY,
    screenX: screenX + clientX,
    screenY: screenY + outerHeight - innerHeight + clientY,
    movementX: isMove ? movement.x : 0,
    movementY: isMove ? movement.y : 0,
    buttons: Number(isDown),
  };
}

export function pointerFields(type: string, state: MouseState, pointerId: number): PointerEventInit {
  return {
    ...mouseFields(type, state),
    pointerId,
    // A hand hovers, as a mouse does, and libraries such as Pixi give hover and clicks to no unknown type.
    pointerType: 'mouse',
    button: /down|up|click|lost|cancel/.test(type) ? 0 : -1,
    pressure: state.isDown ? 0.5 : 0,
  };
}
