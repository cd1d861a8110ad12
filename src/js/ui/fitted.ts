/** In letters, without a layout. A Chinese or Japanese character is as wide as two. */
export function widthOf(text: string): number {
  return text.replace(/[\u2e80-\uffef]/g, '..').length;
}

/** Tells the CSS how long an element's one line is, as `--letters`, so that a long one can be set smaller. */
export function fitted(element: HTMLElement, text = element.textContent ?? ''): HTMLElement {
  element.style.setProperty('--letters', String(widthOf(text)));
  return element;
}
