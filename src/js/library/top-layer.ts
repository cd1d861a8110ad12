import { lineage } from './page/targets';

/** Styles are inline, so that they need no style sheet, and pass a strict Content-Security-Policy. */
const HOST = 'all: initial !important; display: contents !important';
const SHEET = `all: initial; display: block; position: fixed; top: 0; left: 0; width: 100%; height: 100%; z-index: 2147483647;
  overflow: hidden; pointer-events: none`;
const COLOURS = ['--wavecade-hand', '--wavecade-dwell'];

/** A clear sheet over the whole page, out of reach of the page's styles. */
export class TopLayer {
  readonly host = styled('div', HOST);
  readonly root = this.host.attachShadow({ mode: 'open' });
  readonly sheet = this.root.appendChild(styled('div', SHEET));

  /** By default it is a child of `<html>`, since a router may replace `<body>`, and a transform on that would move it. */
  constructor(private readonly parent?: Element) {
    this.raise();
  }

  /** No z-index beats a modal dialog, a popover or a full-screen element. Only a later popover does. */
  raise(): void {
    const { host, sheet } = this;
    if (!host.isConnected) (this.parent ?? document.documentElement).append(host);
    // A page may have set the colours on its body, which the sheet is outside of.
    const style = getComputedStyle(document.body ?? host);
    for (const name of COLOURS) sheet.style.setProperty(name, style.getPropertyValue(name));
    // So that its pixels are the viewport's.
    const zoom = lineage(host).reduce((product, each) => product * (Number(getComputedStyle(each).zoom) || 1), 1);
    sheet.style.zoom = String(1 / zoom);
    if (!sheet.showPopover || !host.isConnected) return;
    sheet.popover = null;
    sheet.popover = 'manual';
    sheet.showPopover();
  }

  remove(): void {
    this.host.remove();
  }
}

export function styled<Tag extends 'div' | 'video'>(tag: Tag, style: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}
