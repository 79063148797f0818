const path = require('node:path');
const { getDefaultConfig } = require('expo/metro-config');
const { withPorthole } = require('react-native-porthole/metro');
const { peerDependencies } = require('../package.json');

const config = getDefaultConfig(__dirname);

// Gives web support to any library that imports react-native-webview.
config.resolver.resolveRequest = (context, name, platform) => {
  const isAliased = platform === 'web' && name === 'react-native-webview';
  return resolveOnce(context, isAliased ? 'react-native-porthole/web' : name, platform);
};

// An app that installs Porthole needs none of the rest. Here it is a link to the folder above,
// which has its own copies of React and React Native for its tests.
const shared = [...Object.keys(peerDependencies), 'react-native-web'];
config.watchFolders = [path.dirname(__dirname)];

function resolveOnce(context, name, platform) {
  const isShared = shared.some((it) => name === it || name.startsWith(`${it}/`));
  const from = isShared ? { ...context, originModulePath: __filename } : context;
  return context.resolveRequest(from, name, platform);
}

module.exports = withPorthole(config, { alias: { react: path.dirname(require.resolve('react')) } });
