import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Platform, StyleSheet, View } from 'react-native';
import type { WebViewProps } from 'react-native-webview';
import { PortholeError, toWireError } from '../../protocol/errors';
import { useDerived } from '../../shell/hooks/useDerived';
import { useReports } from '../../shell/hooks/useReports';
import { report, type ErrorListener } from '../../shell/report';
import { baseUrlOf } from '../../shell/view/localPage';
import { isHtml, isSameSource, uriOf } from '../../shell/view/source';
import { isInJar } from './byScript';
import {
  areSameCookies,
  cookieError,
  prepareCookie,
  type Cookie,
  type ReadyCookie,
} from './cookie';
import { cookieStore, HTTP_ONLY_ADVICE, type CookieStore } from './cookieStore';
import { Primer } from './Primer';

export interface CookieProps {
  /** Put in the store before the source is loaded, and again when they change. They outlast the view. */
  cookies?: readonly Cookie[];
}

interface Cookies {
  props: WebViewProps;
  /** Holds the view back until its first cookies are in place. */
  wrap: (view: ReactNode, props: WebViewProps) => ReactNode;
}

/** Cookies that have yet to be set, by their URL. */
type Batches = ReadonlyMap<string, readonly ReadyCookie[]>;

let found: { store: CookieStore | undefined } | undefined;

export function useCookies(
  props: WebViewProps,
  cookies: CookieProps['cookies'],
  onError: ErrorListener | undefined,
): Cookies {
  const store = cookies && (found ??= { store: cookieStore() }).store;
  const checked = (cookies ?? []).map((cookie) => check(cookie, props, !!store));
  useReports(
    checked.filter((it) => it instanceof PortholeError),
    onError,
  );
  const ready = checked.filter((it): it is ReadyCookie => !(it instanceof PortholeError));
  const batches = useDerived(ready, areSameCookies, batchesOf);

  const [done, setDone] = useState({ batches, urls: [] as string[] });
  const waiting = [...batches].filter(
    ([url]) => done.batches !== batches || !done.urls.includes(url),
  );
  const listener = useRef(onError);
  useEffect(() => void (listener.current = onError));
  useEffect(() => {
    if (!store || batches.size === 0) return undefined;
    let isCurrent = true;
    const setting = [...batches.values()]
      .flat()
      .map((cookie) =>
        store(cookie).catch((error: unknown) =>
          report(cookieError(cookie.name, toWireError(error).message), listener.current),
        ),
      );
    void Promise.all(setting).then(
      () => isCurrent && setDone({ batches, urls: [...batches.keys()] }),
    );
    return () => void (isCurrent = false);
  }, [store, batches]);

  function onPrimed(url: string, jar: string): void {
    for (const cookie of batches.get(url) ?? []) {
      if (!isInJar(cookie, jar)) report(cookieError(cookie.name, 'the page refused it'), onError);
    }
    setDone((now) => ({ batches, urls: [...(now.batches === batches ? now.urls : []), url] }));
  }

  // A new source waits for the cookies that came with it.
  const isSet = waiting.length === 0;
  const shown = useDerived(
    { source: props.source, isSet },
    (last, next) => !next.isSet || (last.isSet && isSameSource(last.source, next.source)),
    (it) => it,
  );
  const sharedCookiesEnabled =
    props.sharedCookiesEnabled ?? (store && Platform.OS === 'ios' ? true : undefined);
  return {
    props: cookies ? { ...props, source: shown.source, sharedCookiesEnabled } : props,
    wrap: (view, { containerStyle, style, startInLoadingState, renderLoading }) => (
      <>
        {!store &&
          waiting.map(([url, batch]) => (
            <Primer
              key={JSON.stringify(batch)}
              cookies={batch}
              sharedCookiesEnabled={sharedCookiesEnabled}
              onDone={(jar) => onPrimed(url, jar)}
            />
          ))}
        {shown.isSet ? (
          view
        ) : (
          <View style={[styles.fill, containerStyle]}>
            <View style={[styles.fill, style]} />
            {startInLoadingState && renderLoading?.()}
          </View>
        )}
      </>
    ),
  };
}

function check(
  cookie: Cookie,
  { source, incognito }: WebViewProps,
  hasStore: boolean,
): ReadyCookie | PortholeError {
  const ready = prepareCookie(cookie, (isHtml(source) ? baseUrlOf(source) : uriOf(source)) ?? '');
  if (ready instanceof PortholeError) return ready;
  if (ready.httpOnly && !hasStore) return cookieError(ready.name, HTTP_ONLY_ADVICE);
  // Android empties the store for such a view, and iOS gives it one that only the package can fill.
  const isLost = incognito && (Platform.OS === 'android' || !hasStore);
  return isLost ? cookieError(ready.name, 'an incognito view would not see it') : ready;
}

function batchesOf(cookies: readonly ReadyCookie[]): Batches {
  const batches = new Map<string, ReadyCookie[]>();
  for (const cookie of cookies) {
    const url = cookie.origin + cookie.path;
    batches.set(url, [...(batches.get(url) ?? []), cookie]);
  }
  return batches;
}

const styles = StyleSheet.create({ fill: { flexGrow: 1 } });
