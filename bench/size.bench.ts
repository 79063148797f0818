import { expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { print } from './figures';

test('the root import adds at most 60 KB to a release bundle', () => {
  const json = execFileSync(process.execPath, ['bench/bundleSizes.mjs'], { encoding: 'utf8' });
  const sizes: Record<string, number[]> = JSON.parse(json);
  for (const [name, bytes] of Object.entries(sizes)) {
    const [minified, gzipped] = bytes.map((size) => Math.round(size / 1000));
    print(`what ${name} adds to a bundle`, `${minified} KB minified, ${gzipped} KB gzipped`);
  }
  expect(sizes.root[0]).toBeLessThanOrEqual(60_000);
});
