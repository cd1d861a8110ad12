// Drag code asks for pointer capture, which throws for a pointer that the browser does not know. So while there are
// hands, the three methods answer for them, and pass every other pointer on.

/** Who has asked for a pointer. It takes effect before that pointer's next event. */
export interface Capture {
  isDown(): boolean;
  wanted: Element | undefined;
}

const captures = new Map<number, Capture>();
const ANSWERS = {
  setPointerCapture: (capture: Capture, element: Element) => void (capture.isDown() && (capture.wanted = element)),
  releasePointerCapture: (capture: Capture, element: Element) =>
    void (capture.wanted === element && (capture.wanted = undefined)),
  hasPointerCapture: (capture: Capture, element: Element) => capture.wanted === element,
};
type Methods = Record<string, (this: Element, pointerId: number) => unknown>;
const originals: Methods = {};

/** Returns a function that withdraws the offer. */
export function offerCapture(pointerId: number, capture: Capture): () => void {
  const methods = Element.prototype as unknown as Methods;
  if (captures.size === 0)
    for (const [name, answer] of Object.entries(ANSWERS)) {
      const original = (originals[name] = methods[name]);
      methods[name] = function (id) {
        const own = captures.get(id);
        return own ? answer(own, this) : original.call(this, id);
      };
    }
  captures.set(pointerId, capture);
  return () => {
    if (captures.delete(pointerId) && captures.size === 0) Object.assign(methods, originals);
  };
}
