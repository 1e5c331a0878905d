import type { Remote } from 'comlink';
import type { Sheet } from '../formats/sheets/table/plan';
import { projectToText } from '../model/change/page-text';
import type { World } from '../model/resolve/world';
import type { SheetImporter } from './sheet-importer';
import { Supervisor, WorkerLost } from './supervisor';

/** The largest sheet that is read takes tens of seconds on a slow machine. */
const TIMEOUT_MS = 180_000;

const spawn = () => new Worker(new URL('./sheet-importer.worker.ts', import.meta.url), { type: 'module' });

/** One import's worker. It is apart from the analyst, so that a long import holds up no checking, and can be ended. */
export class SheetWorker {
  private sent: { world?: World; sheets?: Sheet[] } = {};
  private isStopped = false;
  private readonly supervisor = new Supervisor<SheetImporter>(
    spawn,
    async () => (this.sent = {}),
    () => TIMEOUT_MS
  );

  constructor(private readonly maker: string) {}

  /** Asks about this project and these sheets, which are sent first if the worker has others. */
  ask<T>(world: World, sheets: Sheet[], work: (api: Remote<SheetImporter>) => Promise<T>): Promise<T> {
    if (this.isStopped) return Promise.reject(new WorkerLost('The import was cancelled.', true));
    return this.supervisor.ask(async (api) => {
      const { sent } = this;
      this.sent = { world, sheets };
      // These are posted together, so no other question comes between them.
      const [, , answer] = await Promise.all([
        sent.world !== world && api.setProject(projectToText(world.project), this.maker),
        sent.sheets !== sheets && api.setSheets(sheets),
        work(api)
      ]);
      return answer;
    });
  }

  stop(): void {
    this.isStopped = true;
    this.supervisor.stop();
  }
}
