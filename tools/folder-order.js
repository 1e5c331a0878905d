import { dirname, relative, resolve, sep } from 'node:path';
import { existsSync, statSync } from 'node:fs';

/**
 * Within each folder listed, a subfolder may import only from those before it, so folders never form a cycle.
 * `.` stands for the folder's own files. Subfolders that are not named share the place of `*`, and may not import
 * each other.
 */
const ORDER = {
  'src/lib': [
    'formula',
    'model',
    'validation',
    'engine',
    'generator',
    'lab',
    'formats',
    'storage',
    'workers',
    'studio'
  ],
  'src/lib/studio': ['styles', 'ui', 'state', 'parts', 'screens', 'shell'],
  'src/lib/studio/parts': [
    'records',
    'languages',
    'formula',
    'packs',
    'sheets',
    'import',
    'backups',
    'projects',
    'definitions',
    'refactor',
    'terrain',
    'form',
    'inventory',
    'playback',
    'preview',
    'scenario',
    'generator',
    'record-editor',
    'content-tree'
  ],
  'src/lib/studio/parts/form': ['slots', 'controls', '*', '.'],
  'src/lib/studio/screens': ['*'],
  'src/lib/studio/screens/lab': ['common', '*', '.'],
  'src/lib/studio/shell': ['tour', 'notices', '.'],
  'src/lib/formats': [
    'files',
    'tabletop',
    'delimited',
    'pack',
    'sheets',
    'strings',
    'runtime',
    'writers',
    'readers',
    '.'
  ],
  'src/lib/formats/sheets': ['table', 'memory', 'exported', 'workbook', 'guess', 'find', 'build', 'roles', '.'],
  'src/lib/engine': ['trace', 'state', 'mechanics', 'players', 'schedule', 'compile', 'effects', '.'],
  'src/lib/lab': ['measures', 'content', 'tasks', 'scenario', '*', 'checkup', '.'],
  'src/lib/model': [
    'data',
    'core',
    'schema',
    'change',
    'resolve',
    'wording',
    'scope',
    'translation',
    'editing',
    'description',
    'languages',
    'refactor',
    'sheet',
    'sharing',
    'inventory'
  ],
  'src/lib/generator': ['attempt', '.', 'editing']
};

/** The subfolder of `folder` that a path is in. */
function childOf(folder, path) {
  const [first, ...rest] = relative(folder, path).split(sep);
  const isFolder = rest.length > 0 || (first !== '' && existsSync(path) && statSync(path).isDirectory());
  return isFolder ? first : '.';
}

function fault(from, to) {
  for (const [folder, order] of Object.entries(ORDER)) {
    const [importer, imported] = [from, to].map((path) => childOf(resolve(folder), path));
    if (importer === '..' || imported === '..' || importer === imported) continue;
    const [later, earlier] = [importer, imported].map((name) => order.indexOf(order.includes(name) ? name : '*'));
    if (later < 0 || earlier < 0) return `Give ${later < 0 ? importer : imported} a place in the order of ${folder}.`;
    if (earlier >= later) return `In ${folder}, ${importer} may not import from ${imported}.`;
  }
}

/** An ESLint rule. */
export const folderOrder = {
  create(context) {
    const check = ({ source }) => {
      const path = source?.value;
      if (typeof path !== 'string' || !/^(\.|\$lib\/)/.test(path)) return;
      const to = path.startsWith('.') ? resolve(dirname(context.filename), path) : resolve('src/lib', path.slice(5));
      const message = fault(context.filename, to);
      if (message) context.report({ node: source, message: `${message} See tools/folder-order.js.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check
    };
  }
};
