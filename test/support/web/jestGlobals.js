// `@jest/globals` for a browser: Jest's own matchers and mocks, and as much of its runner as we use.
import { ModuleMocker } from 'jest-mock';

export { expect } from 'expect';
export const jest = new ModuleMocker(globalThis);

const tests = [];
const hooks = { before: [], after: [] };
const titles = [];

function withEach(declare) {
  const each = (rows) => (title, body) => {
    for (const row of rows) {
      const values = Array.isArray(row) ? row : [row];
      let next = 0;
      declare(
        title.replace(/%s/g, () => values[next++]),
        () => body(...values),
      );
    }
  };
  return Object.assign(declare, { each });
}

export const describe = withEach((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});
export const test = withEach((title, body) => tests.push({ path: [...titles, title], body }));
export const beforeEach = (hook) => hooks.before.push(hook);
export const afterEach = (hook) => hooks.after.push(hook);

globalThis.listTests = () => tests.map(({ path }) => path);

/** Gives the test's failures. */
globalThis.runTest = async (index, timeoutMs) => {
  const failures = [];
  for (const step of [...hooks.before, tests[index].body, ...hooks.after]) {
    let timer;
    const timeout = new Promise((_, reject) => {
      timer = setTimeout(reject, timeoutMs, new Error(`Timed out after ${timeoutMs} ms.`));
    });
    await Promise.race([(async () => step())(), timeout]).catch((error) => {
      failures.push(error?.stack ?? String(error));
    });
    clearTimeout(timer);
  }
  return failures;
};
