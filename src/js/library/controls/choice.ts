export function isDropDown(select: HTMLSelectElement): boolean {
  return !select.multiple && select.size <= 1;
}

/**
 * Returns a function that chooses the option, or where several can be chosen toggles it, since a hand has no Ctrl key.
 * The outcome is settled now, because WebKit changes a list box in its own way for a press from a script.
 */
export function choosing(option: HTMLOptionElement): () => void {
  const select = option.closest('select');
  if (!select || (option.selected && !select.multiple)) return () => undefined;
  const options = [...select.options];
  const wanted = options.filter((each) => (each === option ? !each.selected : select.multiple && each.selected));
  return () => {
    select.selectedIndex = -1;
    for (const each of wanted) each.selected = true;
    report(select, 'input');
    report(select, 'change');
  };
}

export function report(control: Element, type: 'input' | 'change'): void {
  control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}
