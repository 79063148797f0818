// Installs the package outside the checkout, as users do, and uses each entry point from there.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { inBrowser } from './browser.mjs';

const root = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'porthole-install-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

function installInNewApp(name, spec) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run(app, 'npm', 'install', '--no-audit', '--prefer-offline', spec);
  return app;
}

function use(app) {
  // A site has none of the peers, and may render on a server.
  const call = 'connect().remote.save().catch(({ code }) => console.log(code))';
  const asModule = `import { connect } from 'react-native-porthole/page'; ${call}`;
  const asCommonJs = `require('react-native-porthole/page').${call}`;
  assert.equal(run(app, 'node', '--input-type=module', '-e', asModule), 'NO_APP\n');
  assert.equal(run(app, 'node', '-e', asCommonJs), 'NO_APP\n');
  for (const script of ['porthole.js', 'porthole-height.js']) {
    run(app, 'node', '-e', `require.resolve('react-native-porthole/${script}')`);
  }

  const verdict = `const { createMatcher, parseFilterList } = require('react-native-porthole/rules');
    console.log(createMatcher(parseFilterList('||a.com^').rules).match({ url: 'https://a.com/' }).block)`;
  assert.equal(run(app, 'node', '-e', verdict), 'true\n');
  for (const file of [
    'ios/PortholeFilter.mm',
    'android/build.gradle',
    'react-native-porthole.podspec',
    'src/filter/spec',
  ]) {
    assert.ok(existsSync(join(app, 'node_modules/react-native-porthole', file)), file);
  }

  const borrowed = [
    '@react-navigation',
    '@types',
    'react',
    'react-dom',
    'react-native',
    'react-native-web',
    'react-native-webview',
    'zod',
  ];
  for (const name of borrowed) {
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name));
  }
  const checks = readdirSync(join(root, 'test/types')).filter((name) => name.includes('.check.'));
  for (const name of checks) cpSync(join(root, 'test/types', name), join(app, name));
  const flags = '--strict --noEmit --skipLibCheck --jsx react-jsx --module preserve'.split(' ');
  flags.push('--types', 'react-native-porthole/imports');
  run(app, 'node', join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...checks);
  testWithJest(app);
  renderOnServer(app);
}

/** The second run has Jest's cache, and a nested file that has changed since. */
function testWithJest(app) {
  const transform = {
    '\\.(page\\.[jt]sx?|webjs(\\.ts)?|html)$': 'react-native-porthole/metro/jest',
  };
  const config = JSON.stringify({ transform, cacheDirectory: join(app, 'cache') });
  writeFileSync(join(app, 'a.page.ts'), "import './inner'");
  writeFileSync(join(app, 'a.html'), '<script type=module src=inner.ts></script>');
  writeFileSync(join(app, 'a.webjs.ts'), "import './inner'; export default () => 1");
  for (const word of ['first', 'second']) {
    writeFileSync(join(app, 'inner.ts'), `alert('${word}')`);
    const imports =
      "[require('./a.page.ts').html, require('./a.html').html, require('./a.webjs.ts')]";
    writeFileSync(
      join(app, 'a.test.js'),
      `test.each(${imports})('%#', (it) => expect(it).toContain('alert("${word}")'))`,
    );
    run(app, 'node', join(root, 'node_modules/jest/bin/jest.js'), `--config=${config}`);
  }
}

function renderOnServer(app) {
  const contents = `import { renderToString } from 'react-dom/server';
    import { WebView } from 'react-native-porthole';
    import IframeWebView from 'react-native-porthole/web';
    console.log(renderToString(<WebView source={{ html: 'Ahoy' }} features={[]} />));
    console.log(renderToString(<IframeWebView source={{ uri: '/log' }} aria-label="Log" />));`;
  buildSync({
    stdin: { contents, loader: 'tsx', resolveDir: app },
    absWorkingDir: app,
    outfile: 'web.js',
    bundle: true,
    platform: 'node',
    jsx: 'automatic',
    conditions: ['module'],
    alias: { 'react-native': 'react-native-web' },
  });
  assert.match(
    run(app, 'node', 'web.js'),
    /<iframe[^>]*Ahoy[^]*<iframe title="Log"[^>]*src="\/log"/,
  );
}

/** With the two aliases that the docs give, and nothing else. */
async function buildWithVite(app) {
  cpSync(join(root, 'example/src/library/Compass.tsx'), join(app, 'Compass.tsx'));
  writeFileSync(
    join(app, 'index.html'),
    '<main></main><script type="module" src="main.tsx"></script>',
  );
  writeFileSync(
    join(app, 'main.tsx'),
    `import { createRoot } from 'react-dom/client';
    import WebView from 'react-native-porthole';
    import { Compass } from './Compass';
    const tell = (value) => (document.title += ' ' + value);
    createRoot(document.querySelector('main')).render(<>
      <Compass onChange={tell} />
      <WebView source={{ html: '<body style="margin:0;height:77px">' }} autoHeight onHeightChange={tell} />
    </>);`,
  );
  const alias = {
    'react-native': 'react-native-web',
    'react-native-webview': 'react-native-porthole/web',
  };
  await build({ root: app, logLevel: 'error', resolve: { alias } });
  return join(app, 'dist');
}

test('the package works from npm pack, and stands in for react-native-webview under Vite', async () => {
  run(root, 'npm', 'pack', '--pack-destination', scratch);
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  const app = installInNewApp('packed', join(scratch, tarball));
  use(app);
  await inBrowser(await buildWithVite(app), async (page, url) => {
    await page.goto(url);
    await page.waitForFunction('/45/.test(document.title) && /77/.test(document.title)');
  });
});

test('the package works from a git URL', () => {
  // A repository of the working tree, so that what is checked is what is about to be committed.
  const repository = join(scratch, 'repository');
  run(scratch, 'git', 'init', '--quiet', '--bare', repository);
  const git = (...args) =>
    run(root, 'git', `--git-dir=${repository}`, `--work-tree=${root}`, ...args);
  git('add', '--all');
  git('-c', 'user.name=CI', '-c', 'user.email=ci@example.invalid', 'commit', '--message', 'Check');
  use(installInNewApp('cloned', `git+${pathToFileURL(repository)}`));
});
