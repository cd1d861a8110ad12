// Gives a file to the player, or takes one. A page is never told whether a download was made.
import { surroundings } from '../core/browser';

let hasOffered = false;

/** Chromium holds back a further download that no click asked for, and another app's browser may ignore them all. */
export function offerDownload(file: File): 'offered' | 'doubtful' | 'inApp' {
  const isDoubtful = hasOffered && !navigator.userActivation?.isActive;
  hasOffered = true;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // Some browsers fetch the address only after their own prompt.
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
  return surroundings() === 'inApp' ? 'inApp' : isDoubtful ? 'doubtful' : 'offered';
}

/** Returns false if the browser would not open its picker, as for a hand or a gamepad. */
export function pickFile(accept: string, onPick: (file: File) => void): boolean {
  if (navigator.userActivation?.isActive === false) return false;
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  input.onchange = () => input.files?.[0] && onPick(input.files[0]);
  // Safari forgets an input that is not in the page while its picker is open.
  document.querySelector('input[type=file]')?.remove();
  document.body.appendChild(input).click();
  return true;
}

export function hasShareSheet(): boolean {
  return navigator.canShare?.({ files: [new File([' '], 'video.mp4', { type: 'video/mp4' })] }) === true;
}

/** The sheet opens only within moments of a real click or key, and not for every kind of file. */
export async function share(file: File): Promise<'opened' | 'needsClick' | 'failed'> {
  try {
    if (!navigator.canShare({ files: [file] })) return 'failed';
    await navigator.share({ files: [file] });
    return 'opened';
  } catch (error) {
    const { name } = error as Error;
    if (name === 'AbortError') return 'opened';
    console.warn('The share sheet did not open.', error);
    return name === 'NotAllowedError' ? 'needsClick' : 'failed';
  }
}
