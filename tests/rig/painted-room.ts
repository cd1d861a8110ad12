/** A living room of our own, for when there is no photo of one. */
export function paintRoom(context: OffscreenCanvasRenderingContext2D) {
  const box = (fill, x, y, width, height, radius = 0) => {
    context.fillStyle = fill;
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
    context.fill();
  };
  const fade = (top, bottom, from, to) => {
    const gradient = context.createLinearGradient(0, top, 0, bottom);
    gradient.addColorStop(0, from);
    gradient.addColorStop(1, to);
    return gradient;
  };
  context.save();
  context.scale(context.canvas.width / 1280, context.canvas.height / 720);
  box(fade(0, 720, '#8fa3b8', '#66788f'), 0, 0, 1280, 720);
  context.filter = 'blur(4px)';
  box('#e8edf2', 110, 70, 330, 330, 10);
  for (const x of [128, 283]) for (const y of [88, 243]) box(fade(88, 400, '#9fd0f5', '#dff0fa'), x, y, 139, 139, 4);
  box('#39465c', 760, 110, 150, 190, 6);
  box(fade(124, 286, '#7fc4c0', '#3e7f9c'), 774, 124, 122, 162);
  box('#39465c', 940, 160, 130, 110, 6);
  box('#c9d8b6', 952, 172, 106, 86);
  box('#39465c', 1176, 330, 8, 400);
  box('#f4f0d8', 1120, 250, 120, 100, 22);
  box('#35506e', 400, 470, 660, 300, 50);
  for (const x of [450, 740]) box(fade(490, 680, '#4c7096', '#3c5a7c'), x, 492, 270, 180, 36);
  for (const x of [360, 1010]) box('#2e4661', x, 590, 90, 200, 36);
  context.restore();
}
