type Prefixed = Document & { webkitFullscreenElement?: Element; webkitExitFullscreen?(): void };
type PrefixedElement = HTMLElement & { webkitRequestFullscreen?(): void };

export function isFullScreen(): boolean {
  return Boolean(document.fullscreenElement ?? (document as Prefixed).webkitFullscreenElement);
}

/** Returns advice for the player if it cannot be done. An iPad before Safari 16.4 has only the prefixed calls. */
export async function toggleFullScreen(): Promise<string | undefined> {
  const root: PrefixedElement = document.documentElement;
  const enter = root.requestFullscreen ?? root.webkitRequestFullscreen;
  const leave = document.exitFullscreen ?? (document as Prefixed).webkitExitFullscreen;
  if (!enter) return 'This browser has no full screen. Choose Share, then Add to Home Screen, and open it from there.';
  if (document.fullscreenEnabled === false)
    return 'Full screen is not allowed here. Open the game in a tab of its own.';
  try {
    await (isFullScreen() ? leave.call(document) : enter.call(root));
    return undefined;
  } catch (error) {
    console.debug(error);
    return 'The browser allows full screen only after a click, a tap or a key. Pick this button with one of those.';
  }
}
