// Makes sure of the browser engines: as root on Debian it installs those that are missing.
import { existsSync } from 'node:fs';
import { CHROMIUM, WEBKIT } from '../src/testing/engines.ts';
import { run } from './run.mjs';

/** Gives the engines that this machine still lacks. */
export function provideEngines() {
  const missing = [CHROMIUM, WEBKIT].filter((engine) => !engine.find());
  const canInstall = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (missing.length === 0 || !canInstall) return missing;

  const packages = missing.flatMap((engine) => engine.debianPackages);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  console.log(`Installing ${missing.map(({ name }) => name).join(' and ')}…`);
  const quietly = { env, stdio: ['ignore', 'ignore', 'inherit'] };
  run('apt-get', ['update'], quietly);
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], quietly);
  return missing.filter((engine) => !engine.find());
}

export { CHROMIUM, WEBKIT };
