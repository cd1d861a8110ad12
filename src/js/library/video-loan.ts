import type { Lifetime } from '../core/lifetime';

/** Each borrower is the function that tells it of a later one. */
const loans = new WeakMap<HTMLVideoElement, { borrowers: Set<() => void>; giveBack(): void }>();

/** Mutes and mirrors a video until its last borrower has ended. */
export function borrowVideo(video: HTMLVideoElement, life: Lifetime, onLaterBorrower: () => void): void {
  const { muted, playsInline, style } = video;
  const { transform } = style;
  const giveBack = (): void => void (Object.assign(video, { muted, playsInline }).style.transform = transform);
  const loan = loans.get(video) ?? { borrowers: new Set(), giveBack };
  loans.set(video, loan);
  for (const tell of loan.borrowers) tell();
  loan.borrowers.add(onLaterBorrower);
  Object.assign(video, { muted: true, playsInline: true });
  if (/^(none)?$/.test(getComputedStyle(video).transform)) style.transform = 'scaleX(-1)';
  life.onEnd(() => {
    loan.borrowers.delete(onLaterBorrower);
    if (loan.borrowers.size > 0) return;
    loans.delete(video);
    loan.giveBack();
  });
}
