// A step-and-jump game for one or two. With a bundler, import from 'wavecade/bodies'.
import { startBodies } from '../bodies/index.mjs';

const [FLIGHT_MS, GAP_MS, LEEWAY_MS] = [3000, 2200, 600];
/** By the move that passes it: its colour, its sign, and its left, top, width and height on a track 2 wide. */
const HURDLES = {
  jump: ['#ffd53d', '▲', -1, -0.25, 2, 0.25],
  duck: ['#19b9ff', '▼', -1, -1.5, 2, 0.35],
  left: ['#ff6fc0', '◀', -0.2, -1.3, 1.2, 1.3],
  right: ['#52e08a', '▶', -1, -1.3, 1.2, 1.3],
};

const canvas = document.querySelector('canvas');
const status = document.querySelector('p');
const context = canvas.getContext('2d');
const scores = [0, 0];
let hurdles = [];

const bodies = await startBodies({ players: 2, cutOuts: true });

// A move is judged by when the camera saw it, so a slow machine costs nobody a point.
bodies.on('move', ({ seat, kind, at }) => {
  const hurdle = hurdles.find(({ dueAt }) => Math.abs(at - dueAt) < LEEWAY_MS);
  if (hurdle?.kind !== kind || hurdle.passedBy.has(seat)) return;
  hurdle.passedBy.add(seat);
  scores[seat]++;
});

function advance(now) {
  hurdles = hurdles.filter(({ dueAt }) => bodies.people.length > 0 && now < dueAt + 2 * LEEWAY_MS);
  if (bodies.people.length === 0 || hurdles.at(-1)?.dueAt > now + FLIGHT_MS - GAP_MS) return;
  const kind = Object.keys(HURDLES)[Math.floor(4 * Math.random())];
  hurdles.push({ kind, dueAt: now + FLIGHT_MS, passedBy: new Set() });
}

/** The track is 1 away at the player. Things shrink towards the horizon with their distance. */
function seenFrom(away) {
  const unit = Math.min(innerWidth, innerHeight) * 0.45;
  context.setTransform(unit / away, 0, 0, unit / away, innerWidth / 2, innerHeight * (0.45 + 0.5 / away));
}

function drawTrack(now) {
  for (let away = 12 - ((now / 500) % 1); away > 0.5; away--) {
    seenFrom(away);
    context.fillStyle = '#ffffff30';
    context.fillRect(-1, 0, 2, 0.04);
  }
}

function drawHurdle({ kind, dueAt, passedBy }, now) {
  const [colour, sign, left, top, width, height] = HURDLES[kind];
  seenFrom(1 + Math.max(0, dueAt - now) / 500);
  context.globalAlpha = 0.9 * Math.max(0, Math.min(1, 1 - (now - dueAt) / LEEWAY_MS));
  context.fillStyle = passedBy.size > 0 ? '#fff' : colour;
  context.fillRect(left, top, width, height);
  context.translate(left + width / 2, top + height / 2);
  context.scale(0.01, 0.01);
  Object.assign(context, { fillStyle: '#150d3a', font: '26px system-ui', textAlign: 'center', textBaseline: 'middle' });
  context.fillText(passedBy.size > 0 ? '✓' : sign, 0, 0);
}

function drawPerson({ cutOut, joints }) {
  context.resetTransform();
  Object.assign(context, { globalAlpha: 1, fillStyle: '#fff' });
  if (cutOut) context.drawImage(cutOut.image, cutOut.x, cutOut.y, cutOut.width, cutOut.height);
  for (const { x, y } of Object.values(joints)) {
    context.beginPath();
    context.arc(x, y, 5, 0, 2 * Math.PI);
    context.fill();
  }
}

requestAnimationFrame(function frame(now) {
  requestAnimationFrame(frame);
  advance(now);
  Object.assign(canvas, { width: innerWidth, height: innerHeight });
  drawTrack(now);
  for (const hurdle of [...hurdles].reverse()) drawHurdle(hurdle, now);
  bodies.people.forEach(drawPerson);
  const tally = bodies.people.map(({ seat }) => `Player ${seat + 1}: ${scores[seat]}`).join(' · ');
  const words = bodies.problem?.message ?? (tally || 'Stand back, and face the camera');
  if (status.textContent !== words) status.textContent = words;
});
