// Runs each suite that this machine has an engine for, and names the others.
// --no-skip makes a missing engine a failure. Other arguments go to Jest.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { provideLists } from './debian.mjs';
import { CHROMIUM, provideEngines, WEBKIT } from './engines.mjs';

const SUITES = { android: CHROMIUM, web: CHROMIUM, ios: WEBKIT };

provideLists();
const missing = provideEngines();
const skipped = Object.keys(SUITES).filter((suite) => missing.includes(SUITES[suite]));
const notes = skipped.map((suite) => {
  const { name, remedy } = SUITES[suite];
  return `The ${suite} suite could not run, as ${name} is missing. To enable it: ${remedy}`;
});

if (skipped.length > 0 && process.argv.includes('--no-skip')) {
  console.error(notes.join('\n'));
  process.exit(1);
}

const { status } = spawnSync(
  process.execPath,
  [
    ...process.execArgv,
    createRequire(import.meta.url).resolve('jest/bin/jest'),
    ...process.argv.slice(2).filter((argument) => argument !== '--no-skip'),
    ...(skipped.length > 0 ? ['--ignoreProjects', ...skipped] : []),
  ],
  { stdio: 'inherit' },
);
for (const note of notes) console.warn(note);
process.exit(status ?? 1);
