import { readFileSync } from 'node:fs';

/** The fenced blocks of a Markdown file. `name` is that of a file which the first line gives. */
export function codeBlocks(path) {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    name: /^\/\/ (\S+\.[jt]sx?)\n/.exec(code)?.[1],
  }));
}
