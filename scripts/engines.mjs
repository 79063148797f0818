// Makes sure of the browser engines: as root on Debian it installs those that are missing.
import { CHROMIUM, WEBKIT } from '../src/testing/hosts/engines.ts';
import { installPackages } from './debian.mjs';

/** Gives the engines that this machine still lacks. */
export function provideEngines() {
  const missing = [CHROMIUM, WEBKIT].filter((engine) => !engine.find());
  installPackages(missing.flatMap((engine) => engine.debianPackages));
  return missing.filter((engine) => !engine.find());
}

export { CHROMIUM, WEBKIT };
