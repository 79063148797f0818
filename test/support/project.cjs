// A folder of files for a test to build. It is inside the checkout, so that packages resolve.
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const SCRATCH = join(__dirname, '../../test-results/projects');

/** Each file is text, bytes, or `{ base64 }`. `entry` is the path of the first. */
exports.createProject = function createProject(files) {
  mkdirSync(SCRATCH, { recursive: true });
  const root = mkdtempSync(join(SCRATCH, 'p'));
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(
        join(root, name),
        content.base64 ? Buffer.from(content.base64, 'base64') : content,
      );
    }
  };
  write(files);
  const remove = () => rmSync(root, { recursive: true, force: true });
  return { root, entry: join(root, Object.keys(files)[0]), write, remove };
};
