import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';

test('right uses of the API compile, and wrong ones do not', () => {
  const tsc = require.resolve('typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', __dirname], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
