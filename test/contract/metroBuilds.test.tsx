import { expect, jest, test } from '@jest/globals';
import { FeatureBuilder } from '../../src';
import { createMatcher } from '../../src/rules';
import { eventually, metroResult, mount, mountBridged, pageBecomes, platform } from '../support';
import { svg } from '../support/pageFiles';

const APP = {
  'index.js': `import page from './editor.page'; import typed from './typed.webjs.ts'; import plain from './plain.webjs'; import list from './ads.filters.txt';
    globalThis.RESULT = { page, typed, plain, list, site: require('./my site/index.html'), other: require('./a.shout') };`,
  'editor.page.tsx': `import { connect } from 'react-native-porthole/page'; import { mode } from './lib/mode';
    connect({ mode: () => mode });`,
  'lib/mode.ts': 'export const mode: string = __DEV__ ? "development" : "release"',
  'typed.webjs.ts': `import { mode } from './lib/mode';
    export default (context: any) => context.postMessageToShell(mode);`,
  'plain.webjs':
    '\ufeff// Says hello.\r\nfunction hello(context) { context.postMessageToShell("é") }',
  'my site/index.html': '<img src="a.svg"><script defer src="a.js"></script>',
  'my site/a.js': 'document.title = "Saved"',
  'my site/a.svg': svg(5),
  'a.shout': 'ahoy',
  'ads.filters.txt': '\ufeff! Ads\r\n||ads.example^\r\n',
};

test.each([
  ['development', true],
  ['release', false],
])("the pages and features in Metro's %s build run with no server", async (mode, dev) => {
  const { page, site, typed, plain, list, other } = await metroResult(APP, dev);
  expect([other, page.html.includes('// lib/mode.ts')]).toEqual(['AHOY', dev]);
  expect(createMatcher(list).match({ url: 'https://ads.example/' }).block).toBe(true);
  expect('webKit' in list).toBe(platform === 'ios');

  const onHeard = jest.fn();
  const features = Object.entries({ typed, plain }).map(([identifier, script]) => {
    const Feature = new FeatureBuilder({ identifier, script })
      .withShellHandler(`on${identifier}`)
      .build();
    return new Feature();
  });
  const { remote } = await mountBridged({
    source: page,
    features,
    ontyped: onHeard,
    onplain: onHeard,
  });
  expect(await remote.mode()).toBe(mode);
  await eventually(() => expect(onHeard.mock.calls).toEqual([[mode], ['é']]));

  await mount({ source: site });
  await pageBecomes('[document.title, document.images[0].width]', ['Saved', 5]);
});
