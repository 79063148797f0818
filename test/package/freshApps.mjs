// Follows the README in new apps from the official templates. It installs them, so it is slow.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gitUrl, run, scratch, tarball } from './packing.mjs';
import { installAsTold, testWithKit, writeReadmeFiles } from './readme.mjs';

const { EXPO_TEMPLATE = 'latest', BARE_TEMPLATE = 'latest' } = process.env;
Object.assign(process.env, { CI: '1', EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' });

function fromTemplate(name, spec, folder) {
  const home = join(scratch, name);
  mkdirSync(home);
  run(home, 'tar', 'xf', run(home, 'npm', 'pack', '--silent', spec).trim());
  cpSync(join(home, folder), join(home, 'app'), { recursive: true });
  return join(home, 'app');
}

function follow(app, spec) {
  installAsTold(app, spec);
  writeReadmeFiles(app);
  writeFileSync(join(app, 'App.tsx'), "export { default } from './Editor';\n");
  run(app, 'npx', 'tsc', '--noEmit');
  testWithKit(app);
  console.log(run(app, 'npm', 'ls', '--depth=0'));
}

for (const [form, spec] of Object.entries({ tarball, git: gitUrl })) {
  test(`a new Expo app, from ${form}`, () => {
    const app = fromTemplate(
      `expo-${form}`,
      `expo-template-blank-typescript@${EXPO_TEMPLATE}`,
      'package',
    );
    run(app, 'npm', 'install');
    // What Expo's own guides add for the web and for Jest.
    run(
      app,
      'npx',
      'expo',
      'install',
      'react-dom',
      'react-native-web',
      'jest-expo',
      'jest',
      '@types/jest',
    );
    run(app, 'npm', 'pkg', 'set', 'jest.preset=jest-expo');
    const tsconfig = {
      extends: 'expo/tsconfig.base',
      compilerOptions: { strict: true, types: ['jest'] },
    };
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify(tsconfig));
    follow(app, spec());
    run(app, 'npx', 'expo', 'export', '--platform', 'all');
  });

  test(`a new bare app, from ${form}`, () => {
    const app = fromTemplate(
      `bare-${form}`,
      `@react-native-community/template@${BARE_TEMPLATE}`,
      'package/template',
    );
    run(app, 'npm', 'install');
    follow(app, spec());
    for (const platform of ['ios', 'android']) {
      const flags = ['--entry-file=index.js', '--dev=false', '--bundle-output=bundle.js'];
      run(app, 'npx', 'react-native', 'bundle', `--platform=${platform}`, ...flags);
      assert.match(readFileSync(join(app, 'bundle.js'), 'utf8'), /~porthole~/);
    }
    const { dependencies } = JSON.parse(run(app, 'npx', 'react-native', 'config'));
    const { ios, android } = dependencies['react-native-porthole'].platforms;
    assert.ok(ios.podspecPath && android.packageInstance);
  });
}
