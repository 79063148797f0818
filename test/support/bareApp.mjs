import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';

const packages = JSON.stringify(resolve(import.meta.dirname, '../../node_modules/@babel/runtime'));

/** The set-up of a bare React Native app, which has a transformer of its own for `.shout` files. */
export function bareApp(metroEntry, options = {}) {
  return {
    'package.json': '{}',
    'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] }",
    'shout.js': `const upstream = require('@react-native/metro-babel-transformer');
      exports.transform = (file) => upstream.transform(file.filename.endsWith('.shout')
        ? { ...file, src: 'module.exports = ' + JSON.stringify(file.src.toUpperCase()) } : file);`,
    'metro.config.js': `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
      const { withPorthole } = require(${JSON.stringify(metroEntry)});
      const defaults = getDefaultConfig(__dirname);
      const polyfills = defaults.serializer.getPolyfills({}).map((file) => require('path').dirname(file));
      module.exports = withPorthole(mergeConfig(defaults, {
        transformer: { babelTransformerPath: require.resolve('./shout') },
        resolver: { sourceExts: [...defaults.resolver.sourceExts, 'shout'], useWatchman: false },
        // This app borrows its packages from the folder above.
        watchFolders: [${packages}, ...polyfills, require('path').dirname(require.resolve('metro-runtime/package.json'))],
        cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + '/node_modules/.cache/metro' })],
      }), ${JSON.stringify(options)});`,
  };
}

/** Runs a bundle, and gives what it leaves in `RESULT`. */
export function resultOf(bundle) {
  const global = {};
  runInNewContext(bundle, global);
  return JSON.parse(JSON.stringify(global.RESULT));
}
