import { expect, test } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import standalone from '../generated/standalone';

test('connect is at most 6 KB, minified and gzipped', () => {
  expect(gzipSync(standalone, { level: 9 }).length).toBeLessThanOrEqual(6000);
});
