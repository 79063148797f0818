// An app that installs Porthole needs none of this. Here it is a link to the folder above,
// which has its own copies of React and React Native for its tests.
const path = require('node:path');
const { getDefaultConfig } = require('expo/metro-config');
const { peerDependencies } = require('../package.json');

const config = getDefaultConfig(__dirname);
const porthole = path.dirname(__dirname);
const shared = [...Object.keys(peerDependencies), 'react-native-web'];

config.watchFolders = [porthole];
config.resolver.resolveRequest = (context, name, platform) => {
  const isShared = shared.includes(name.split('/')[0]);
  const from = isShared ? { ...context, originModulePath: __filename } : context;
  return context.resolveRequest(from, name, platform);
};

module.exports = config;
