import { spawnSync } from 'node:child_process';

/** Runs a program in the foreground. If it fails, so does this script. */
export function run(program, args, options = {}) {
  // On Windows, npm and what it installs are batch files.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', shell, ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
