import { basename } from 'node:path';
import { Builder, type Built } from './Builder';
import { kindOf } from './kinds';
import type { Settings } from './options';

/** After this long with no edit, what esbuild has parsed is let go, and so is the process. */
const KEEP_MS = 120_000;

const kept = new Map<string, { builder: Builder; timer: NodeJS.Timeout }>();

/** Builds a file that is being worked on, reusing all that has not changed since the last time. */
export function rebuild(file: string, settings: Settings): Promise<Built> {
  const key = JSON.stringify([file, settings]);
  const builder =
    kept.get(key)?.builder ?? new Builder(file, kindOf(basename(file)) ?? 'entry', settings, true);
  clearTimeout(kept.get(key)?.timer);
  const timer = setTimeout(() => {
    kept.delete(key);
    void builder.dispose();
  }, KEEP_MS);
  kept.set(key, { builder, timer: timer.unref() });
  return builder.build();
}
