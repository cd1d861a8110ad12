/**
 * Runs in the page, after the puppet camera: several cameras, of which the first is the browser's default. Each is
 * `puppet`, `busy`, `silent`, a `street` with movement, or a still picture: `placeholder` or `black`. `fakeCameras.kinds` can be changed at any time.
 * `facings` are what the cameras' tracks say, and also their listings if `isListed`.
 */
export function installFakeCameras(kinds, facings = {}, isListed = false) {
  const openPuppet = navigator.mediaDevices.getUserMedia;
  const fakeCameras = (window.fakeCameras = { kinds, opened: [], tracks: [] });
  function stillStream(kind) {
    if (kind === 'silent') return new MediaStream([new MediaStreamTrackGenerator({ kind: 'video' })]);
    const context = Object.assign(document.createElement('canvas'), { width: 640, height: 360 }).getContext('2d');
    setInterval(() => {
      context.fillStyle = kind === 'black' ? '#020202' : '#2b3a8c';
      context.fillRect(0, 0, 640, 360);
      context.fillStyle = '#fff';
      if (kind === 'street') context.fillRect((performance.now() / 3) % 640, 60, 200, 240);
      if (kind === 'placeholder') context.fillRect(220, 120, 200, 120);
    }, 50);
    return context.canvas.captureStream();
  }
  navigator.mediaDevices.enumerateDevices = async () =>
    Object.keys(fakeCameras.kinds).map((deviceId) => ({
      kind: 'videoinput',
      deviceId,
      label: `Camera <${deviceId}>`,
      getCapabilities: () => (isListed ? { facingMode: [facings[deviceId]] } : {}),
    }));
  navigator.mediaDevices.getUserMedia = async (constraints) => {
    const deviceId = constraints.video.deviceId?.exact ?? Object.keys(fakeCameras.kinds)[0];
    const kind = fakeCameras.kinds[deviceId];
    if (!kind || kind === 'busy') throw new DOMException('', kind ? 'NotReadableError' : 'OverconstrainedError');
    const stream = kind === 'puppet' ? await openPuppet(constraints) : stillStream(kind);
    const [track] = stream.getVideoTracks();
    Object.defineProperties(track, {
      label: { value: `Camera <${deviceId}>` },
      getSettings: { value: () => ({ deviceId, facingMode: facings[deviceId] }) },
    });
    fakeCameras.opened.push(deviceId);
    fakeCameras.tracks.push(track);
    return stream;
  };
}
