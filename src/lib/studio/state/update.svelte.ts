const CHECK_EVERY_MS = 60 * 60_000;

/** Installs the offline copy of the studio, and notices when a newer build has been fetched. */
class Update {
  private waiting = $state.raw<ServiceWorker>();

  get isReady(): boolean {
    return this.waiting !== undefined;
  }

  async watch(): Promise<void> {
    const workers = navigator.serviceWorker;
    const registration = await workers.register('./service-worker.js');
    // With no active worker, the one that waits is this build's own.
    const look = () => (this.waiting = (registration.active && registration.waiting) || this.waiting);
    const follow = () => registration.installing?.addEventListener('statechange', look);
    registration.addEventListener('updatefound', follow);
    follow();
    look();
    registration.active?.postMessage('started');
    setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
  }

  dismiss(): void {
    this.waiting = undefined;
  }

  /** Reloads this tab, into the newer build if there is one. Other tabs go on as they are. */
  reload(): void {
    if (this.waiting?.state !== 'installed') return location.reload();
    this.waiting.addEventListener('statechange', () => this.waiting?.state === 'activated' && location.reload());
    this.waiting.postMessage('take over');
  }
}

export const update = new Update();
