// The lint rule that keeps imports pointing one way: protocol ← page, protocol ← shell ← the rest.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** For each layer, the layers that it may import and the packages that it may not. */
const LAYERS = {
  protocol: { sees: ['protocol'], bars: /^(react|node:)/ },
  page: { sees: ['protocol', 'page', 'shared'], bars: /^(react-native|node:)/ },
  // What lies beside a feature's `page` folder may be imported by both halves.
  shared: { sees: ['protocol', 'shell', 'shared', 'app', 'generated'], bars: /^node:/ },
  shell: { sees: ['protocol', 'shell', 'generated'], bars: /^node:/ },
  app: {
    sees: ['protocol', 'shell', 'shared', 'app', 'iframe', 'rules', 'generated'],
    bars: /^node:/,
  },
  metro: { sees: ['protocol', 'shell', 'rules', 'metro', 'generated'], bars: /^react/ },
  plugin: { sees: ['protocol', 'plugin'], bars: /^react/ },
  // On the web, the player's page half runs in the app.
  audio: {
    sees: ['protocol', 'page', 'shell', 'shared', 'app', 'audio', 'generated'],
    bars: /^node:/,
  },
  // Its agent runs inside pages.
  iframe: { sees: ['protocol', 'page', 'shell', 'iframe', 'generated'], bars: /^node:/ },
  rules: { sees: ['protocol', 'shell', 'rules'], bars: /^(react|node:)/ },
  testing: { sees: ['protocol', 'shell', 'rules', 'testing'], bars: /^$/ },
};

function layerOf(path) {
  const [top, , third] = relative(src, path).split(sep);
  if (top === 'features') return third === 'page' ? 'page' : 'shared';
  return top in LAYERS || top === 'generated' || top === '..' ? top : 'app';
}

export const importDirection = {
  meta: { type: 'problem', messages: { wrongWay: '{{from}} code may not import "{{target}}".' } },
  create(context) {
    const from = layerOf(context.filename);
    const { sees, bars } = LAYERS[from];
    const isFeatureHalf = relative(src, context.filename).startsWith('features');

    function check({ source }) {
      const target = source?.value;
      if (typeof target !== 'string') return;
      const to = target.startsWith('.') && layerOf(resolve(dirname(context.filename), target));
      const allowed = to
        ? sees.includes(to) && (from !== 'page' || to !== 'shared' || isFeatureHalf)
        : !bars.test(target);
      if (!allowed) context.report({ node: source, messageId: 'wrongWay', data: { from, target } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
