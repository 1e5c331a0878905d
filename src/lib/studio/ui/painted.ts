/** A hidden tab draws no frames, and must not wait for one. */
const MOST_MS = 500;
const IDLE_MS = 100;

/** Settles once the next frame is drawn. */
export const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, document.hidden ? 0 : MOST_MS);
  });

/** For work that can wait: settles once the next frame is drawn, and any input has been handled. */
export const idle = (): Promise<void> =>
  painted().then(() =>
    // Safari has no idle callbacks.
    'requestIdleCallback' in window
      ? new Promise((resolve) => requestIdleCallback(() => resolve(), { timeout: IDLE_MS }))
      : undefined
  );
