// As root on Debian, the checks install the packages that they need. Elsewhere they say what is missing.
import { existsSync } from 'node:fs';
import { run } from './run.mjs';

export function installPackages(packages) {
  const canInstall = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (packages.length === 0 || !canInstall) return;
  console.log(`Installing ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const quietly = { env, stdio: ['ignore', 'ignore', 'inherit'] };
  run('apt-get', ['update'], quietly);
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], quietly);
}

/** EasyList and EasyPrivacy. */
export function provideLists() {
  const isThere = existsSync('/usr/share/chromium/extensions/ublock-origin');
  if (!isThere) installPackages(['webext-ublock-origin-chromium']);
}
