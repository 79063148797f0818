import { transformSync } from '@babel/core';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pageScript from '../../src/generated/standalone';
import { channelProperties } from './channelProperties';

const FOLDER = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
const HERMES = join(dirname(require.resolve('hermes-engine-cli/package.json')), FOLDER, 'hermes');

/** Through React Native's own Babel preset, as an app's code is. */
function lower(code) {
  const options = { enableBabelRuntime: false, unstable_transformProfile: 'default' };
  const presets = [['module:@react-native/babel-preset', options]];
  const settings = {
    filename: 'bundle.js',
    sourceType: 'script',
    configFile: false,
    compact: true,
  };
  return transformSync(code, { presets, ...settings }).code;
}

async function bundle() {
  const page = {
    name: 'page',
    setup: ({ onLoad }) =>
      onLoad({ filter: /generated.standalone/ }, () => ({
        contents: lower(pageScript),
        loader: 'text',
      })),
  };
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, 'hermesMain.ts')],
    bundle: true,
    write: false,
    target: 'es2020',
    plugins: [page],
  });
  return lower(outputFiles[0].text);
}

test('the codec and the channel keep their properties on the Hermes VM', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'porthole-hermes-'));
  try {
    writeFileSync(join(folder, 'main.js'), await bundle());
    const output = execFileSync(HERMES, ['-w', 'main.js'], { cwd: folder, encoding: 'utf8' });
    expect(
      output
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      ['origin', 'https://xn--bcher-kva.example'],
      ...Object.keys(channelProperties).map((name) => [name, 'holds']),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 180_000);
