import type { Lifetime } from '../core/lifetime';
import { pageWide } from './page-wide';
import type { LibraryName } from './shared-camera';

interface Loan {
  borrowers: Set<{ name: LibraryName; onLater(): void }>;
  giveBack(): void;
}

/** Mutes and mirrors a video until its last borrower has ended. `onLater` is called if the same library borrows it again. */
export function borrowVideo(video: HTMLVideoElement, name: LibraryName, life: Lifetime, onLater: () => void): void {
  const loans = pageWide('videos', () => new WeakMap<HTMLVideoElement, Loan>());
  const borrower = { name, onLater };
  const { muted, playsInline, style } = video;
  const { transform } = style;
  const giveBack = (): void => void (Object.assign(video, { muted, playsInline }).style.transform = transform);
  const loan: Loan = loans.get(video) ?? { borrowers: new Set(), giveBack };
  loans.set(video, loan);
  for (const earlier of loan.borrowers) if (earlier.name === name) earlier.onLater();
  loan.borrowers.add(borrower);
  Object.assign(video, { muted: true, playsInline: true });
  if (/^(none)?$/.test(getComputedStyle(video).transform)) style.transform = 'scaleX(-1)';
  life.onEnd(() => {
    loan.borrowers.delete(borrower);
    if (loan.borrowers.size > 0) return;
    loans.delete(video);
    loan.giveBack();
  });
}
