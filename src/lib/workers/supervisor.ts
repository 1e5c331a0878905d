import { wrap, type Remote } from 'comlink';

export class WorkerLost extends Error {
  constructor(
    message: string,
    /** It was stopped on purpose. */
    readonly cancelled: boolean
  ) {
    super(message);
  }
}

/** How many times longer than usual a long job may keep the worker silent. */
const LONG_JOB = 20;

/** Keeps a worker answering: one that crashes, or is silent for too long, is ended and replaced on next use. */
export class Supervisor<Api> {
  private running?: { worker: Worker; api: Remote<Api>; ready: Promise<unknown> };
  private readonly waiting = new Set<(error: WorkerLost) => void>();
  private watchdog?: ReturnType<typeof setTimeout>;
  private notBefore?: Promise<unknown>;
  private longJobs = 0;

  constructor(
    private readonly spawn: () => Worker,
    /** Brings a new worker up to date. Calls wait for it, and keep their order. */
    private readonly prepare: (api: Remote<Api>) => Promise<unknown>,
    /** How long it may go without answering while it has work. */
    private readonly timeoutMs: () => number,
    /** The first worker is not started before this settles. */
    notBefore?: Promise<void>
  ) {
    this.notBefore = notBefore?.then(() => (this.notBefore = undefined));
  }

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** Rejects with WorkerLost if the worker is replaced first. */
  call<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.notBefore) return this.watched(this.notBefore).then(() => this.call(work));
    const { api, ready } = this.running ?? this.start();
    return this.watched(ready.then(() => work(api)));
  }

  /** As `call`, for work that changes nothing: if the worker is lost, its replacement is asked once more. */
  async ask<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    try {
      return await this.call(work);
    } catch (error) {
      if (error instanceof WorkerLost && !error.cancelled) return this.call(work);
      throw error;
    }
  }

  /** As `ask`, for work that may rightly take a while, such as the handbook of a big game. */
  async askPatiently<T>(work: (api: Remote<Api>) => Promise<T>): Promise<T> {
    this.longJobs++;
    if (this.waiting.size) this.watch();
    try {
      return await this.ask(work);
    } finally {
      this.longJobs--;
    }
  }

  /** Ends the worker, and rejects the calls that await it. Without a `fault`, they count as cancelled. */
  stop(fault?: string): void {
    clearTimeout(this.watchdog);
    this.running?.worker.terminate();
    this.running = undefined;
    for (const reject of this.waiting) reject(new WorkerLost(fault ?? 'The work was cancelled.', !fault));
    this.waiting.clear();
  }

  private start() {
    const worker = this.spawn();
    const api = wrap<Api>(worker);
    const running = (this.running = { worker, api, ready: this.watched(this.prepare(api)) });
    const crashed = () => this.running === running && this.stop('The background worker crashed, and was replaced.');
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      crashed();
    });
    running.ready.catch(crashed);
    return running;
  }

  private watched<T>(answer: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (!this.waiting.size) this.watch();
      this.waiting.add(reject);
      answer.then(resolve, reject).finally(() => {
        this.waiting.delete(reject);
        if (this.waiting.size) this.watch();
        else clearTimeout(this.watchdog);
      });
    });
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(
      () => this.stop('The background worker stopped answering, and was replaced.'),
      this.timeoutMs() * (this.longJobs ? LONG_JOB : 1)
    );
  }
}
