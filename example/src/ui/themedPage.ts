import type { Theme } from '../theme';

/** A page in the app's colours. It has no viewport tag, and needs none. */
export function themedPage(theme: Theme, css: string, body: string): { html: string } {
  const colours = `:root { --accent: ${theme.accent}; --muted: ${theme.muted}; --border: ${theme.border}; }
    html { color: ${theme.text}; background: ${theme.card}; }
    a { color: var(--accent); }`;
  return { html: `<!doctype html><html lang="en"><style>${colours}${css}</style>${body}` };
}
