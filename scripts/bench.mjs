// Runs the benchmarks, one at a time. It fails if a target is missed. Arguments go to Jest.
import { createRequire } from 'node:module';
import { provideLists } from './debian.mjs';
import { provideEngines } from './engines.mjs';
import { run } from './run.mjs';

provideLists();
for (const { name, remedy } of provideEngines()) {
  console.error(`The benchmarks need ${name}. To get it: ${remedy}`);
  process.exit(1);
}
run(process.execPath, [
  ...process.execArgv,
  '--expose-gc',
  // V8 would free megabytes of idle code between two readings of the heap, and so hide a leak.
  '--no-flush-bytecode',
  createRequire(import.meta.url).resolve('jest/bin/jest'),
  '--config=bench/jest.config.mjs',
  ...process.argv.slice(2),
]);
