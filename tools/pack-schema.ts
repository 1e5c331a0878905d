import { runnerImport, type Plugin } from 'vite';

/** Publishes the pack format's JSON Schema with the site, from the source that validates packs. */
export function packSchema(): Plugin {
  return {
    name: 'pack-schema',
    async generateBundle() {
      if (this.environment.config.build.ssr) return;
      const { module } = await runnerImport<{ PACK_SCHEMA: object }>('./src/lib/validation/pack-schema.ts');
      const source = `${JSON.stringify(module.PACK_SCHEMA, null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: 'pack.schema.json', source });
    }
  };
}
