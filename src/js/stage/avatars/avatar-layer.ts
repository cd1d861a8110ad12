import { settle } from '../../core/math';
import { colourOf } from '../../core/players';
import type { Viewport } from '../../core/viewport';
import { canvasOf } from '../../engine/layers';
import type { Particles } from '../../engine/particles/particles';
import type { Scenery, Spot } from '../../engine/scenery/brush';
import type { Avatar } from '../../input/camera/avatar';
import type { CameraRig } from '../../input/camera/camera-rig';
import { BodyTrails, drawCape, drawHat } from './clothes';
import { drawFigure } from './figure';
import { placementOf, type Placement } from './placement';
import { drawCrown } from './podium';
import type { Worn } from './wardrobe';

const UNSEATED = 0xb9b2dc;
const GLIDE_MS = 180;
const PARTS = ['x', 'y', 'torso'] as const;

interface Part {
  avatar: Avatar;
  spot: Spot | undefined;
  at: Placement;
}

/** Draws the players into the scene: each one's cut-out, or else a figure. It never touches the camera's own picture. */
export class AvatarLayer {
  /** How far each has still to glide, since the kind of place that they have changed. */
  private readonly glides = new WeakMap<Avatar, { kind: unknown; at: Placement; left: Placement }>();
  private drawn: unknown[] = [];
  /** By seat. */
  worn: readonly Worn[] = [];
  private readonly trails: BodyTrails;

  constructor(
    private readonly viewport: Viewport,
    private readonly camera: CameraRig,
    particles: Particles,
  ) {
    this.trails = new BodyTrails(particles);
  }

  /** `resolution` is canvas pixels per CSS pixel. */
  draw(scenery: Scenery | undefined, resolution: number, elapsedMs: number): void {
    const parts = this.camera.avatars.shown.map((avatar) => this.partOf(avatar, scenery, elapsedMs));
    for (const part of parts) this.leaveTrail(part, elapsedMs);
    const layer = parts.some(({ spot }) => spot?.booth) ? 'booths' : 'players';
    const [width, height] = [this.viewport.width, this.viewport.height].map((side) => Math.round(side * resolution));
    // A cut-out changes with the camera's frames, and a figure with every one of ours.
    const wanted = parts.flatMap(({ avatar, at }) => [
      avatar.cutOut ?? {},
      avatar.presence,
      ...[at, avatar.region].map(({ x, y }) => Math.round(x + y)),
    ]);
    wanted.push(width, height, this.worn);
    if (wanted.length === this.drawn.length && wanted.every((value, index) => value === this.drawn[index])) return;
    this.drawn = wanted;
    for (const each of ['players', 'booths'] as const) {
      const canvas = canvasOf(each);
      const hidden = each !== layer || parts.length === 0;
      // Someone's picture is not kept in a canvas that does not show.
      const size = hidden ? { width: 0, height: 0 } : { width, height };
      if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size, { hidden });
    }
    const context = parts.length > 0 && canvasOf(layer).getContext('2d');
    if (!context) return;
    context.setTransform(resolution, 0, 0, resolution, 0, 0);
    context.clearRect(0, 0, this.viewport.width + 1, this.viewport.height + 1);
    for (const part of parts) this.drawPart(context, part);
  }

  private partOf(avatar: Avatar, scenery: Scenery | undefined, elapsedMs: number): Part {
    const { players, hasLanes } = this.camera.settings;
    const spot =
      avatar.player === undefined
        ? undefined
        : scenery?.spot?.(this.camera.roster.lanes[avatar.player], players, this.viewport);
    const goal = placementOf(avatar, spot, this.camera);
    const kind = scenery?.spot ?? hasLanes;
    const last = this.glides.get(avatar);
    const [at, left] = [{ ...goal }, { x: 0, y: 0, torso: 0 }];
    if (last && avatar.presence === 1 && !spot?.booth) {
      for (const part of PARTS) {
        left[part] =
          (last.kind === kind ? last.left[part] : last.at[part] - goal[part]) * (1 - settle(elapsedMs, GLIDE_MS));
        at[part] += left[part];
      }
    }
    this.glides.set(avatar, { kind, at, left });
    return { avatar, spot, at };
  }

  /** From the camera's picture to the screen. */
  private transformOf({ avatar: { position, neck }, spot, at }: Part): DOMMatrix {
    const scale = at.torso / position.torso;
    return new DOMMatrix([this.camera.framing.isMirrored ? -scale : scale, 0, 0, scale, at.x, at.y]).translateSelf(
      -(spot?.isTight ? neck : position).x,
      -position.y,
    );
  }

  private leaveTrail(part: Part, elapsedMs: number): void {
    const trail = this.worn[part.avatar.player ?? -1]?.trail;
    if (!trail) return;
    const transform = this.transformOf(part);
    this.trails.emit(part.avatar, trail, (point) => transform.transformPoint(point), elapsedMs / 1000);
  }

  private drawPart(context: CanvasRenderingContext2D, part: Part): void {
    const { avatar, spot } = part;
    const { cutOut, player } = avatar;
    const colour = player === undefined ? UNSEATED : colourOf(player);
    const { hat, cape } = this.worn[player ?? -1] ?? {};
    const screen = context.getTransform();
    const drawPlayer = (): void => {
      context.save();
      context.setTransform(screen.multiply(this.transformOf(part)));
      if (cape) drawCape(context, avatar, cape);
      context.save();
      if (cutOut) {
        const { x, y, width, height } = avatar.region;
        // A region ends a pixel or two short of the picture's edge, which would show as a gap.
        context.drawImage(cutOut.image, x - 1, y - 1, width + 4, height + 4);
      } else drawFigure(context, avatar, colour);
      context.restore();
      if (spot?.isCrowned) drawCrown(context, avatar);
      else if (hat) drawHat(context, avatar, hat);
      context.restore();
    };
    context.save();
    context.globalAlpha = avatar.presence;
    if (spot?.booth) {
      context.transform(spot.height, 0, 0, spot.height, spot.x, spot.y);
      spot.booth(context, colour, drawPlayer);
    } else drawPlayer();
    context.restore();
  }
}
