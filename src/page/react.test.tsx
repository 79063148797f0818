import { test } from '@jest/globals';
import { bundle, inline, mountBridged, pageBecomes } from '../../test/support';

test('useAppState renders the state, and again when it changes', async () => {
  const script = await bundle(`
    import { createRoot } from 'react-dom/client';
    import { connect } from './src/page';
    import { useAppState } from './src/page/react';
    const app = connect();
    const Theme = () => useAppState(app)?.theme ?? 'unknown';
    createRoot(document.querySelector('main')).render(<Theme />);`);
  const source = inline(script, '<main></main>');
  const { update } = await mountBridged({ source, state: { theme: 'light' } });
  await pageBecomes('document.querySelector("main").innerText', 'light');
  await update({ state: { theme: 'dark' } });
  await pageBecomes('document.querySelector("main").innerText', 'dark');
});
