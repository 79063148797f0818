import { runInThisContext } from 'node:vm';

/** Node's own globals. Inside Jest, presets replace `fetch` and tests fake the timers. */
export const outside = runInThisContext('globalThis') as typeof globalThis;

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => outside.setTimeout(resolve, ms));
}

/** Loads an optional peer with Node's `require`. Jest's cannot load jsdom's ES modules. */
export function requirePeer<Module>(name: string): Module {
  const load = outside.process.getBuiltinModule('node:module').createRequire(__filename);
  try {
    load.resolve(name);
  } catch {
    throw new Error(`${name} was not found. To get it: npm install --save-dev ${name}`);
  }
  return load(name) as Module;
}
