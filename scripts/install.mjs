// Installs the packages of each folder named, if its lock file has changed since the last time.
// It runs on the machine's own Node, before anything is installed, so it imports no package.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.mjs';

for (const folder of process.argv.slice(2)) {
  const stamp = join(folder, 'node_modules', '.installed');
  const lock = readFileSync(join(folder, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) continue;
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], { cwd: folder });
  writeFileSync(stamp, hash);
}
