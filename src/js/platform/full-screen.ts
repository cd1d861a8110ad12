type Prefixed = Document & { webkitFullscreenElement?: Element; webkitExitFullscreen?(): void };
type PrefixedElement = HTMLElement & { webkitRequestFullscreen?(): void };

export function isFullScreen(): boolean {
  return Boolean(document.fullscreenElement ?? (document as Prefixed).webkitFullscreenElement);
}

/** Returns why, if it cannot be done. An iPad before Safari 16.4 has only the prefixed calls. */
export async function toggleFullScreen(): Promise<'lacking' | 'forbidden' | 'needsClick' | undefined> {
  const root: PrefixedElement = document.documentElement;
  const enter = root.requestFullscreen ?? root.webkitRequestFullscreen;
  const leave = document.exitFullscreen ?? (document as Prefixed).webkitExitFullscreen;
  if (!enter) return 'lacking';
  if (document.fullscreenEnabled === false) return 'forbidden';
  try {
    await (isFullScreen() ? leave.call(document) : enter.call(root));
    return undefined;
  } catch (error) {
    console.debug(error);
    return 'needsClick';
  }
}
