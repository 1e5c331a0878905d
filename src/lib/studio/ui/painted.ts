/** A hidden tab draws no frames, and must not wait for one. */
const MOST_MS = 500;

/** Settles once the next frame is drawn. */
export const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, document.hidden ? 0 : MOST_MS);
  });
