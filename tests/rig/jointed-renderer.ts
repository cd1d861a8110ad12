// Runs in a page: draws the jointed hand over a room, with motion blur, and reports where its fingertips are.
import * as THREE from 'three';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { MOTIONS } from './jointed-motions';

const [WIDTH, HEIGHT, FPS] = [640, 480, 30];
const EXPOSURE = { seconds: 0.016, steps: 4 };
const FINGERS = ['index', 'middle', 'ring', 'pinky'].map((finger) =>
  ['phalanx-proximal', 'phalanx-intermediate', 'phalanx-distal', 'tip'].map((joint) => `${finger}-finger-${joint}`),
);
const THUMB = ['metacarpal', 'phalanx-proximal', 'phalanx-distal', 'tip'].map((joint) => `thumb-${joint}`);
/** Radians at each joint of a curled finger. */
const CURL = [1.35, 1.7, 0.9];

async function loadHand(url) {
  const { scene: model } = await new GLTFLoader().loadAsync(url);
  const material = new THREE.MeshStandardMaterial({ roughness: 0.6 });
  model.traverse((part) => part.isMesh && Object.assign(part, { material, frustumCulled: false }));
  const bone = (name) => model.getObjectByName(name);
  const place = (name) => bone(name).getWorldPosition(new THREE.Vector3());
  const rest = [...FINGERS.flat(), ...THUMB].map(bone).map((each) => [each, each.clone(false)]);
  // Stands it on its wrist, one unit long, with its palm to the camera.
  const up = place(FINGERS[1][0]).sub(place('wrist')).normalize();
  const back = new THREE.Vector3(0, 1, 0).applyQuaternion(bone('wrist').getWorldQuaternion(new THREE.Quaternion()));
  const across = back.cross(up).normalize();
  const stand = new THREE.Group();
  stand.scale.setScalar(1 / place(FINGERS[0][3]).distanceTo(place('wrist')));
  stand.quaternion.setFromRotationMatrix(new THREE.Matrix4().makeBasis(across, up, across.clone().cross(up)).invert());
  model.position.sub(place('wrist'));
  const wrist = new THREE.Group().add(stand.add(model));
  const arm = new THREE.Mesh(new THREE.CapsuleGeometry(0.16, 1.6, 6, 16).translate(0, -0.85, -0.03), material);
  const root = new THREE.Group().add(wrist, arm);

  /** The bones lie side by side, so a joint and those beyond it are each turned about that joint. */
  function turn(chain, from, rotation) {
    const pivot = bone(chain[from]).position.clone();
    for (const each of chain.slice(from).map(bone)) {
      each.position.sub(pivot).applyQuaternion(rotation).add(pivot);
      each.quaternion.premultiply(rotation);
    }
  }
  function bend(chain, from, angle) {
    const axis = new THREE.Vector3(1, 0, 0).applyQuaternion(bone(chain[from]).quaternion);
    turn(chain, from, new THREE.Quaternion().setFromAxisAngle(axis, -angle));
  }
  function reachThumb(to, share) {
    const [base, tip] = [bone(THUMB[0]).position, bone(THUMB[3]).position];
    const directions = [tip, bone(to).position].map((end) => end.clone().sub(base).normalize());
    turn(THUMB, 0, new THREE.Quaternion().slerp(new THREE.Quaternion().setFromUnitVectors(...directions), share));
  }
  function pose({ x, y, length, skin, curl, thumb, roll, lean, pinch = 0, isMirrored = false }) {
    for (const [each, { position, quaternion }] of rest) {
      each.position.copy(position);
      each.quaternion.copy(quaternion);
    }
    FINGERS.forEach((chain, finger) => CURL.forEach((angle, joint) => bend(chain, joint, angle * curl[finger])));
    bend(THUMB, 2, 0.7 * thumb);
    reachThumb(FINGERS[1][1], 0.8 * thumb);
    reachThumb(FINGERS[0][3], 0.92 * pinch);
    material.color.set(skin);
    root.position.set(x, HEIGHT - y, 0);
    root.scale.set(isMirrored ? -length : length, length, length);
    wrist.rotation.set(lean, 0, roll, 'ZXY');
    const tip = place(FINGERS[0][3]);
    return [tip.x, HEIGHT - tip.y, length];
  }
  return { root, pose };
}

/** Returns a JPEG and the hands' labels for each frame. */
async function renderMotion(name, modelUrl, roomUrl) {
  const { seconds, hands } = MOTIONS[name];
  const models = await Promise.all(hands(0).map(() => loadHand(modelUrl)));
  const light = new THREE.DirectionalLight(0xffffff, 2.2);
  light.position.set(-0.6, 0.8, 1);
  const scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 0.9), light, ...models.map(({ root }) => root));
  scene.background = Object.assign(await new THREE.TextureLoader().loadAsync(roomUrl), { colorSpace: 'srgb' });
  const camera = new THREE.OrthographicCamera(0, WIDTH, HEIGHT, 0, -1000, 1000);
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(WIDTH, HEIGHT);
  const film = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }).getContext('2d');
  const poseAt = (time) => hands(time).map((hand, index) => models[index].pose(hand));
  return Array.from({ length: seconds * FPS + 1 }, (_, frame) => {
    for (let step = 0; step < EXPOSURE.steps; step++) {
      poseAt(frame / FPS + ((step + 0.5) / EXPOSURE.steps - 0.5) * EXPOSURE.seconds);
      renderer.render(scene, camera);
      film.globalAlpha = 1 / (step + 1);
      film.drawImage(renderer.domElement, 0, 0);
    }
    return { jpeg: film.canvas.toDataURL('image/jpeg', 0.92).split(',')[1], hands: poseAt(frame / FPS) };
  });
}

Object.assign(window, { renderMotion });
