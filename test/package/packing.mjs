// The package in the two forms that users install, outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';

export const root = resolve(import.meta.dirname, '../..');
export const scratch = mkdtempSync(join(tmpdir(), 'porthole-install-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

export function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function tarball() {
  const find = () => readdirSync(scratch).find((name) => /^react-native-porthole.*tgz$/.test(name));
  if (!find()) run(root, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, find());
}

/** A repository of the working tree, so that what is checked is what is about to be committed. */
export function gitUrl() {
  const repository = join(scratch, 'repository');
  if (!existsSync(repository)) {
    run(scratch, 'git', 'init', '--quiet', '--bare', repository);
    const git = (...args) =>
      run(root, 'git', `--git-dir=${repository}`, `--work-tree=${root}`, ...args);
    git('add', '--all');
    git(
      '-c',
      'user.name=CI',
      '-c',
      'user.email=ci@example.invalid',
      'commit',
      '--message',
      'Check',
    );
  }
  return `git+${pathToFileURL(repository)}`;
}
