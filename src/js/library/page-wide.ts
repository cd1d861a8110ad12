/** One value for the whole page. Each library is a bundle of its own, so a module's variable would not be shared. */
export function pageWide<Value>(name: string, create: () => Value): Value {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`wavecade.${name}`)] ??= create()) as Value;
}
