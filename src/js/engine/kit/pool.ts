import type { Container } from 'pixi.js';

/** Display objects that are hidden and reused instead of destroyed. Their layer owns them. */
export class Pool<Item extends Container> {
  readonly items: Item[] = [];

  constructor(
    private readonly layer: Container,
    private readonly make: () => Item,
  ) {}

  /** An item is free again once it is made invisible. */
  take(): Item {
    let item = this.items.find(isFree);
    if (!item) this.items.push((item = this.layer.addChild(this.make())));
    item.visible = true;
    return item;
  }

  /** For things drawn afresh on each frame from a list in the rules. */
  freeAll(): void {
    for (const item of this.items) item.visible = false;
  }
}

function isFree(item: Container): boolean {
  return !item.visible;
}
