// Checks the native halves as far as Linux can. Neither is run in an app.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { installPackages, provideLists } from '../../scripts/debian.mjs';
import { generate, maven, prepare, run, TARGET } from '../native/jvm.cjs';
import { createProject } from '../support/project.cjs';

const root = resolve(import.meta.dirname, '../..');
const TOOLS = { mvn: 'maven', javac: 'default-jdk-headless', clang: 'clang' };
const lacks = (tool) => !!spawnSync(tool, ['--version']).error;
installPackages(
  Object.keys(TOOLS)
    .filter(lacks)
    .map((tool) => TOOLS[tool]),
);
provideLists();
const needs = (tool) => ({ skip: !process.env.CI && lacks(tool) && `${tool} is missing` });

test('Maven compiles the Android sources, and their tests pass', needs('mvn'), async () => {
  prepare();
  const outfile = join(TARGET, 'vectors.cjs');
  buildSync({
    entryPoints: [join(root, 'test/native/vectors.ts')],
    outfile,
    bundle: true,
    platform: 'node',
  });
  const { allVectors, clientRules } = createRequire(import.meta.url)(outfile);
  writeFileSync(join(TARGET, 'vectors.txt'), await allVectors());
  writeFileSync(join(TARGET, 'client.txt'), clientRules());
  assert.match(maven('test'), /Tests run: [1-9]\d*, Failures: 0, Errors: 0, Skipped: 0\n/);
});

test(
  "clang takes the iOS source, with React Native's module header and codegen's protocol",
  needs('clang'),
  (t) => {
    const { root: folder, write, remove } = createProject({ empty: '' });
    t.after(remove);
    generate('ios', join(folder, 'codegen'));
    const generated = readFileSync(join(folder, 'codegen/PortholeSpec/PortholeSpec.h'), 'utf8');
    const declarations =
      /@protocol NativePortholeFilterSpec[^]*?@end/.exec(generated) +
      '\n' +
      /namespace facebook::react \{[^]*?\n\} /.exec(generated);
    write({
      'PortholeSpec/PortholeSpec.h': `#import <TurboModule.h>\n#define JSI_EXPORT\n${declarations}`,
    });
    const native = join(root, 'node_modules/react-native');
    symlinkSync(join(native, 'React/Base'), join(folder, 'React'));
    symlinkSync(
      join(native, 'ReactApple/Libraries/RCTFoundation/RCTDeprecation/Exported'),
      join(folder, 'RCTDeprecation'),
    );
    const flags =
      '-fsyntax-only -std=c++20 -fobjc-arc -fblocks -fobjc-runtime=ios-15.1 -Wall -Werror -Wno-nullability-completeness';
    run(
      'clang',
      [...flags.split(' '), `-I${folder}`, '-Itest/native/apple', 'ios/PortholeFilter.mm'],
      root,
    );
  },
);

test('autolinking finds both halves, and can be told not to', (t) => {
  const {
    root: app,
    write,
    remove,
  } = createProject({ 'package.json': '{ "dependencies": { "react-native-porthole": "*" } }' });
  t.after(remove);
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(root, join(app, 'node_modules/react-native-porthole'));
  const linked = (platform) => {
    const args = [
      join(root, 'example/node_modules/expo/bin/autolinking'),
      'react-native-config',
      '--json',
      `--platform=${platform}`,
    ];
    return JSON.parse(run(process.execPath, args, app)).dependencies['react-native-porthole']
      ?.platforms[platform];
  };
  const { packageImportPath, libraryName } = linked('android');
  assert.deepEqual(
    [packageImportPath, libraryName],
    ['import com.reactnativeporthole.PortholePackage;', 'PortholeSpec'],
  );
  assert.match(linked('ios').podspecPath, /react-native-porthole\.podspec$/);

  write({
    'react-native.config.js':
      "module.exports = { dependencies: { 'react-native-porthole': { platforms: { android: null, ios: null } } } }",
  });
  assert.ok(!linked('android') && !linked('ios'));
});
