// `*.test.ts` runs once, in Node. `*.test.tsx` is the contract suite, and runs on each platform.
// Those in `test/web` are for the web alone, `*.native.test.tsx` for phones, and `*.webkit.test.tsx` for iOS.
import preset from '@react-native/jest-preset/jest-preset.js';

const roots = ['<rootDir>/src', '<rootDir>/test'];
const babel = { presets: ['module:@react-native/babel-preset'], babelrc: false, configFile: false };
const transform = { '\\.(js|ts|tsx)$': ['babel-jest', babel] };
const contract = { roots, testMatch: ['**/*.test.tsx'] };

export function native(platform) {
  return {
    ...preset,
    ...contract,
    displayName: platform,
    testPathIgnorePatterns: [
      '/node_modules/',
      '<rootDir>/test/web/',
      ...(platform === 'ios' ? [] : ['\\.webkit\\.test']),
    ],
    haste: { ...preset.haste, defaultPlatform: platform },
    transform,
    transformIgnorePatterns: [
      'node_modules/(?!(react-native|react-native-webview|@react-native|@react-navigation|fast-check|pure-rand|nanoid|standard-navigation)/)',
    ],
    moduleNameMapper: {
      '/RNCWebViewNativeComponent$': '<rootDir>/src/testing/NativeWebView.ts',
      '/NativeRNCWebViewModule$': '<rootDir>/src/testing/nativeModule.ts',
      ...preset.moduleNameMapper,
    },
  };
}

export default {
  globalSetup: '<rootDir>/test/support/setUp.mjs',
  globalTeardown: '<rootDir>/test/support/tearDown.mjs',
  testTimeout: 60_000,
  maxWorkers: 2,
  projects: [
    {
      displayName: 'node',
      roots,
      testMatch: ['**/*.test.ts'],
      transform: { '\\.(js|ts)$': '<rootDir>/test/support/esbuildTransform.mjs' },
      transformIgnorePatterns: ['node_modules/(?!(fast-check|pure-rand)/)'],
    },
    native('android'),
    native('ios'),
    {
      ...contract,
      displayName: 'web',
      testPathIgnorePatterns: ['\\.(native|webkit)\\.test'],
      testRunner: '<rootDir>/test/support/web/runInChromium.cjs',
    },
  ],
};
