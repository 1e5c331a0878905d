import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { defineConfig, type Plugin } from 'vite';

/** The files whose types are public. Their declarations name no other file. */
const PUBLIC = ['index', 'types', 'error'];

const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    for (const name of PUBLIC) {
      const fileName = `src/library/${name}.ts`;
      const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
      for (const { messageText } of diagnostics ?? []) {
        this.error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
      }
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: outputText });
    }
  }
};

/** Builds the package's main export as one module with no dependencies, for Node and browsers alike. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations],
  build: {
    target: 'es2023',
    outDir: 'dist/library',
    minify: false,
    license: { fileName: 'LICENSES.md' },
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' }
  }
});
