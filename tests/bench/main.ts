import { cpus } from 'node:os';
import { table } from './table';

// `npm run bench -- table` runs just the one named.
const BENCHMARKS = { table };

const wanted = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  console.log(name);
  await run();
}
