// A Jest transform for code that has no React Native in it, ES module packages included.
import { transformSync } from 'esbuild';

export default {
  process: (source, sourcefile) =>
    transformSync(source, { sourcefile, loader: 'ts', format: 'cjs', sourcemap: 'inline' }),
};
