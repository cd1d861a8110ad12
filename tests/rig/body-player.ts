// Players of the games whose targets are due at a time. Each runs in the page, and plays from `wavecade.state()`.

export function playByMouse() {
  requestAnimationFrame(function aim() {
    requestAnimationFrame(aim);
    const { targets } = wavecade.state();
    const next = targets.find(({ kind, dueAt }) => kind !== 'note' || dueAt - performance.now() < 50);
    const { x, y } = next ?? { x: innerWidth / 2, y: 0.9 * innerHeight };
    dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y, pointerType: 'mouse' }));
  });
}

/** With the puppet camera's drawn people, whom the screen shows mirrored. */
export function playByBody() {
  const { figures } = puppet;
  const answered = new Set();
  window.playing = setInterval(() => {
    const { targets, players, screen } = wavecade.state();
    // Each round numbers its targets anew.
    if (screen !== 'playing' && screen !== 'paused') answered.clear();
    const box = document.querySelector('video').getBoundingClientRect();
    for (const { id, kind, x, y, dueAt, arms, lean, crouch } of targets) {
      if (answered.has(id) || dueAt - performance.now() > { shot: 600, note: 260, hole: 2200, step: 500 }[kind])
        continue;
      answered.add(id);
      const point = [((box.right - x) * 1280) / box.width, ((y - box.top) * 720) / box.height];
      const off = (who) => Math.abs(figures.joints(who).pelvis[0] - point[0]);
      const [who = 0] = players.map((_, index) => index).sort((a, b) => off(a) - off(b));
      if (kind === 'hole') {
        figures.move(who, { arms: [...arms.slice(2), ...arms.slice(0, 2)], lean: -lean, crouch }, 600);
        setTimeout(() => figures.move(who, { lean: 0, crouch: 0 }, 400), dueAt - performance.now() + 400);
      } else if (kind === 'step')
        figures.move(who, { arms: [...arms.slice(2), ...arms.slice(0, 2)], lean: -lean, crouch }, 500);
      else figures.reach(who, Number(point[0] > figures.joints(who).pelvis[0]), point, 240);
      if (kind === 'note') setTimeout(() => figures.move(who, { arms: [25, 140, 25, 140] }, 200), 400);
    }
  }, 20);
}
