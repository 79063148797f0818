import { connect } from 'react-native-porthole/page';
import type { Theme } from '../theme';
import { applyTheme } from '../ui/applyTheme';

const byId = (id: string): HTMLAnchorElement => document.getElementById(id) as HTMLAnchorElement;

connect<object, Theme>().subscribe((theme) => applyTheme(theme, theme.card));

const [, skipper] = /skipper=([^;]*)/.exec(document.cookie) ?? [];
byId('greeting').textContent = skipper
  ? `Welcome, ${skipper}. Your cookie came first.`
  : 'Welcome.';

const berths = Array.from(
  { length: 100_000 },
  (_, berth) => `${berth},${berth % 3 ? 'taken' : 'free'}\n`,
);
byId('file').href = URL.createObjectURL(new Blob(berths, { type: 'text/csv' }));

function showRoute(): void {
  document.title = location.pathname === '/tides' ? 'Tide tables' : 'Harbour office';
  document.querySelector('h1')?.replaceChildren(document.title);
}

addEventListener('popstate', showRoute);
byId('route').addEventListener('click', (event) => {
  event.preventDefault();
  history.pushState(null, '', '/tides');
  showRoute();
});
