import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { PortholeError } from '../protocol/errors';
import type { PageOptions } from './options';

// A Jest transform, which gives imports of pages and feature scripts what Metro gives them.

interface Transformer {
  getCacheKey(text: string, file: string): string;
  process(text: string, file: string): { code: string };
}

export = { createTransformer };

function createTransformer(options: PageOptions = {}): Transformer {
  let last: { file: string; code: string } | undefined;
  return {
    // Only a build tells which files a page is made of, so the key is that of its result.
    getCacheKey(_text, file) {
      last = { file, code: moduleOf(file, options) };
      return createHash('sha256').update(file).update(last.code).digest('hex').slice(0, 32);
    },
    process: (_text, file) => ({ code: last?.file === file ? last.code : moduleOf(file, options) }),
  };
}

/** Jest's `require` cannot wait, and esbuild's plug-ins must, so another process builds. */
function moduleOf(file: string, options: PageOptions): string {
  const args = [require.resolve('./printModule'), file, JSON.stringify(options)];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (child.status !== 0)
    throw child.error ?? new PortholeError('BUILD_FAILED', child.stderr.trim());
  return child.stdout;
}
