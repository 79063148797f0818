// Reads what the config plugin writes, as Expo's own tooling works it out.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { createProject } from '../support/project.cjs';

const packages = resolve(import.meta.dirname, '../../example/node_modules');

function introspect(plugins) {
  const ios = { bundleIdentifier: 'com.example.a', infoPlist: { UIBackgroundModes: ['fetch'] } };
  const expo = { name: 'a', slug: 'a', ios, android: { package: 'com.example.a' }, plugins };
  const { root, remove } = createProject({
    'package.json': '{}',
    'app.json': JSON.stringify({ expo }),
  });
  mkdirSync(join(root, 'node_modules'));
  for (const name of ['expo', 'react-native-porthole']) {
    symlinkSync(join(packages, name), join(root, 'node_modules', name));
  }
  const args = [join(packages, 'expo/bin/cli'), 'config', '--type=introspect', '--json'];
  const env = { ...process.env, EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  remove();
  if (status !== 0) throw new Error(stderr);
  const { modResults } = JSON.parse(stdout)._internal;
  return { plist: modResults.ios.infoPlist, manifest: modResults.android.manifest.manifest };
}

const named = (elements, name) =>
  elements.filter(({ $ }) => $['android:name'] === name).map(({ $ }) => $);

test('the plugin writes nothing unless it is asked to', () => {
  assert.deepEqual(introspect(['react-native-porthole']), introspect([]));
});

test('the plugin writes what it is asked to, once, beside what the app has', () => {
  const options = {
    cameraPermission: 'To scan <receipts> & more',
    microphonePermission: 'To record',
    photoLibraryPermission: 'To pick',
    photoLibraryAddPermission: 'To save',
    backgroundAudio: true,
    legacyStorage: true,
  };
  const { plist, manifest } = introspect(Array(2).fill(['react-native-porthole', options]));
  const keys = ['Camera', 'Microphone', 'PhotoLibrary', 'PhotoLibraryAdd'];
  assert.deepEqual(
    keys.map((key) => plist[`NS${key}UsageDescription`]),
    Object.values(options).slice(0, 4),
  );
  assert.deepEqual(plist.UIBackgroundModes, ['fetch', 'audio']);

  const permissions = manifest['uses-permission'];
  assert.equal(named(permissions, 'android.permission.CAMERA').length, 1);
  assert.equal(named(permissions, 'android.permission.WRITE_EXTERNAL_STORAGE').length, 1);
  assert.equal(
    named(manifest['uses-feature'], 'android.hardware.camera')[0]['android:required'],
    'false',
  );
  const actions = manifest.queries.flatMap(({ intent }) => intent.flatMap(({ action }) => action));
  assert.equal(named(actions, 'android.media.action.IMAGE_CAPTURE').length, 1);
  assert.equal(named(actions, 'android.intent.action.VIEW').length, 1);
});

test('a wrong option is named', () => {
  assert.throws(
    () => introspect([['react-native-porthole', { cameraPermission: true }]]),
    /cameraPermission must be the text/,
  );
  assert.throws(
    () => introspect([['react-native-porthole', { camera: 'Why' }]]),
    /camera is not one of/,
  );
});
