// Builds local pages for tests that run where esbuild cannot: in a browser, or as a phone.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { createProject } from './project.cjs';

const require = createRequire(import.meta.url);
const alias = { 'react-native-porthole/page': resolve('src/page') };
let metro;

function loadMetro() {
  const outfile = resolve(`node_modules/.cache/bundlePage.cjs`);
  const entryPoints = ['src/metro/bundlePage.ts'];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', packages: 'external' });
  return require(outfile);
}

/** With `vite`, a list of its arguments, the files are a Vite project and the page is its build. */
export async function buildPage({ files, vite, ...options }) {
  const { root, entry, remove } = createProject(files);
  try {
    const args = [resolve('node_modules/vite/bin/vite.js'), 'build', '--logLevel=error'];
    if (vite)
      execFileSync(process.execPath, [...args, ...vite], {
        cwd: root,
        env: { ...process.env, NODE_ENV: 'production' },
      });
    const file = vite ? join(root, 'dist/index.html') : entry;
    return JSON.stringify(await (metro ??= loadMetro()).bundlePage(file, { alias, ...options }));
  } catch (error) {
    return JSON.stringify({ error: error.message });
  } finally {
    remove();
  }
}
