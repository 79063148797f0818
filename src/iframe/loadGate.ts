import { Linking } from 'react-native';
import type { WebViewNavigation } from 'react-native-webview';
import { warnOnce } from '../shell/report';
import type { LoadRequest } from './inside/types';
import { parseUrl } from './load';
import type { FrameProps } from './props';
import { isForAnotherApp, judge } from './whitelist';

/** Decides whether a page's load goes ahead in the view, and opens those that belong outside it. */
export function mayLoad(
  request: LoadRequest,
  props: FrameProps,
  state: WebViewNavigation,
): boolean {
  const url = parseUrl(request.url);
  if (!url) return false;
  const verdict = judge(url, request, props.originWhitelist ?? []);
  if (verdict === 'open') openOutside(url);
  if (verdict !== 'ask') return false;

  const { onShouldStartLoadWithRequest: decide } = props;
  const question = { ...state, url: url.href, navigationType: request.type, isTopFrame: true };
  if (decide && !decide(question)) return false;
  if (isForAnotherApp(url)) openOutside(url);
  return !isForAnotherApp(url);
}

function openOutside({ href }: URL): void {
  // A script can click a link, and would otherwise borrow the app's right to open windows.
  if ((navigator.userActivation as UserActivation | undefined)?.isActive === false) {
    return warnOnce('A load outside the view was dropped: the user had not pressed anything.');
  }
  Linking.openURL(href).catch((error: unknown) =>
    warnOnce(`${href} did not open: ${String(error)}`),
  );
}
