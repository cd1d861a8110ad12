import { clamp } from '../../core/math';
import { closest } from '../page/targets';
import { styled, TopLayer } from '../top-layer';
import { choosing } from './choice';

/** Pixels. Rows are larger than a browser's own, for a hand. */
const SIZES = { row: 56, margin: 12, narrowest: 220 };
const STYLES = {
  list: `position: absolute; box-sizing: border-box; overflow: hidden auto; overscroll-behavior: contain; pointer-events: auto;
    border: 2px solid CanvasText; border-radius: 14px; color: CanvasText; background: Canvas; box-shadow: 0 8px 32px #0008`,
  row: `height: ${SIZES.row}px; padding: 0 20px; overflow: hidden; line-height: ${SIZES.row}px; white-space: nowrap; text-overflow: ellipsis`,
  hovered: { color: '#150d3a', background: 'var(--wavecade-hand, #19b9ff)' },
};

/** The list of a `<select>`, since the browser opens its own only for a real click. */
export class SelectList {
  private readonly layer: TopLayer;
  private readonly list = styled('div', STYLES.list);
  private readonly options = new Map<Element, HTMLOptionElement>();
  private lit: HTMLElement | undefined;
  isOpen = true;

  constructor(private readonly select: HTMLSelectElement) {
    const { list } = this;
    // Outside a modal dialog nothing can be pointed at.
    this.layer = new TopLayer(closest(select, 'dialog[open]'));
    const { fontFamily, colorScheme, direction } = getComputedStyle(select);
    Object.assign(list.style, { font: `20px ${fontFamily}`, colorScheme, direction });
    list.setAttribute('role', 'listbox');
    for (const item of select.querySelectorAll<HTMLOptionElement | HTMLOptGroupElement>('optgroup, option'))
      if (!item.hidden) list.append(this.rowFor(item));
    this.layer.sheet.append(list);
    this.place();
    // A real mouse can work it too.
    list.onmousedown = (event) => event.preventDefault();
    list.onclick = ({ target }) => this.pick(target as Element);
  }

  offers(row: Element): boolean {
    return this.options.has(row);
  }

  contains(element: Element): boolean {
    return this.list.contains(element);
  }

  /** CommonEvent on each frame, with what the hands are over. It closes with its `<select>`, or when the focus leaves that. */
  update(under: (Element | undefined)[]): void {
    const { select, lit } = this;
    const hovered = under.find((each): each is HTMLElement => each !== undefined && this.options.has(each));
    if (select.getClientRects().length === 0 || (select.getRootNode() as Document).activeElement !== select)
      this.close();
    if (hovered === lit) return;
    if (lit) Object.assign(lit.style, { color: '', background: '' });
    if (hovered) Object.assign(hovered.style, STYLES.hovered);
    this.lit = hovered;
  }

  /** Whatever lies outside the list closes it. */
  pick(element: Element): void {
    const option = this.options.get(element);
    if (option || !this.contains(element)) this.close();
    if (option) choosing(option)();
  }

  close(): void {
    this.isOpen = false;
    this.layer.remove();
  }

  private rowFor(item: HTMLOptionElement | HTMLOptGroupElement): HTMLElement {
    const row = Object.assign(styled('div', STYLES.row), { textContent: item.label });
    const isOffered = item instanceof HTMLOptionElement && !item.matches(':disabled');
    if (item instanceof HTMLOptionElement) {
      row.setAttribute('role', 'option');
      row.setAttribute('aria-selected', String(item.selected));
      if (item.selected) row.style.fontWeight = 'bold';
    }
    if (isOffered) this.options.set(row, item);
    else row.style.opacity = '0.55';
    return row;
  }

  /** Below the `<select>`, or above it if there is more room there, with the chosen row in view. */
  private place(): void {
    const { list, layer } = this;
    const { margin, narrowest } = SIZES;
    const box = this.select.getBoundingClientRect();
    const { clientWidth: width, clientHeight: height } = layer.sheet;
    const [above, below] = [box.top - margin, height - box.bottom - margin];
    const isBelow = below >= Math.min(above, list.scrollHeight);
    Object.assign(list.style, {
      minWidth: `${Math.max(box.width, narrowest)}px`,
      maxWidth: `${width - 2 * margin}px`,
      maxHeight: `${isBelow ? below : above}px`,
    });
    list.style.left = `${clamp(box.left, margin, width - margin - list.offsetWidth)}px`;
    list.style.top = `${isBelow ? box.bottom : box.top - list.offsetHeight}px`;
    const chosen = list.querySelector<HTMLElement>('[aria-selected="true"]');
    if (chosen) list.scrollTop = chosen.offsetTop - (list.clientHeight - SIZES.row) / 2;
  }
}
