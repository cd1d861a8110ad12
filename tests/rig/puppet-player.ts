/** Runs in the page: the puppet's hand plays whatever game is on, through the real tracker. Needs `reach=full`. */
export function playByPuppet() {
  const toCamera = 1280 / innerWidth;
  const move = (x, y, ms) => puppet.moveTo(1280 - x * toCamera, Math.min(y * toCamera, 520), ms);
  let before = [];
  let busyUntil = 0;
  puppet.show({ x: 900, y: 260, length: 210 });
  setInterval(() => {
    const { targets, pointers } = wavecade.state();
    const [pointer] = pointers;
    const earlier = before;
    before = targets;
    if (window.isAway) return;
    if (window.isResting) return move(innerWidth / 2, 30, 300);
    if (!pointer || performance.now() < busyUntil) return;
    const ahead = (target, steps) => {
      const was = earlier.find(({ id }) => id === target.id) ?? target;
      return { ...target, x: target.x + (target.x - was.x) * steps, y: target.y + (target.y - was.y) * steps };
    };
    const far = (target) => Math.hypot(target.x - pointer.x, target.y - pointer.y);
    const fruit = targets
      .filter(({ kind, y }) => /fruit|powerup/.test(kind) && y < 0.52 * innerHeight)
      .sort((a, b) => far(b) - far(a))[0];
    const duck = targets.find(({ kind }) => kind === 'duck');
    const cards = targets.filter(({ kind, face }) => kind === 'card' && !face);
    if (targets[0]?.kind === 'ball') move(innerWidth * (0.5 + 0.25 * Math.sin(performance.now() / 900)), 300, 90);
    else if (fruit) {
      const goal = ahead(fruit, 3);
      const onward = (0.2 * innerHeight) / (far(goal) || 1);
      move(
        Math.max(90, Math.min(innerWidth - 90, goal.x + (goal.x - pointer.x) * onward)),
        Math.max(70, goal.y + (goal.y - pointer.y) * onward * 0.6),
        380,
      );
      busyUntil = performance.now() + 400;
    } else if (duck) move(ahead(duck, 2).x, ahead(duck, 2).y, 90);
    else if (cards.length > 0) {
      const { x, y } = cards[Math.floor(Math.random() * cards.length)];
      move(x, y, 300);
      busyUntil = performance.now() + 1700;
    }
  }, 80);
}
