export type Child = Node | string | false | undefined;

/** Builds an element from `tag.class.class`. Strings become text, never markup. */
export function el(selector: string, attributes: Record<string, string> = {}, ...children: Child[]): HTMLElement {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length > 0) element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return fill(element, ...children);
}

/** `replaceChildren`, which Chromium 85 lacks. */
export function fill(parent: HTMLElement, ...children: Child[]): HTMLElement {
  parent.textContent = '';
  for (const child of children) if (child) parent.append(child);
  return parent;
}

/** A picture that only decorates the words beside it, unless `alt` says otherwise. */
export function icon(src: string, alt = ''): HTMLElement {
  return el('img.icon', { src, alt, draggable: 'false' });
}

export function button(action: string, classes: string, ...children: Child[]): HTMLElement {
  return el(`button${classes}`, { type: 'button', 'data-action': action }, ...children);
}

/** Writes only on a change, since a write can cost a layout. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: HTMLElement, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element;
}
