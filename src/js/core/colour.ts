/** A colour given as 0xRRGGBB, as CSS and the 2D canvas take it. */
export function css(colour: number, alpha = 1): string {
  return `rgba(${colour >> 16}, ${(colour >> 8) & 255}, ${colour & 255}, ${alpha})`;
}
