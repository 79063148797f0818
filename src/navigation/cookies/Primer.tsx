import { useEffect, useRef, useState, type ReactNode } from 'react';
import { PlatformWebView } from '../../PlatformWebView';
import { OUT_OF_SIGHT } from '../../shell/view/styles';
import { primerPage } from './byScript';
import type { ReadyCookie } from './cookie';

interface PrimerProps {
  /** They share an origin and a path. */
  cookies: readonly ReadyCookie[];
  sharedCookiesEnabled: boolean | undefined;
  /** Gets `document.cookie`, or nothing if the page did not run. */
  onDone: (jar: string) => void;
}

const PATIENCE_MS = 10_000;

/** Sets cookies with no native package: from a hidden page at their URL, which makes no request. */
export function Primer({ cookies, sharedCookiesEnabled, onDone }: PrimerProps): ReactNode {
  const [source] = useState(() => ({
    html: primerPage(cookies),
    baseUrl: `${cookies[0]?.origin}${cookies[0]?.path}`,
  }));
  const latest = useRef(onDone);
  useEffect(() => void (latest.current = onDone));
  useEffect(() => {
    const timer = setTimeout(() => latest.current(''), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <PlatformWebView
      source={source}
      sharedCookiesEnabled={sharedCookiesEnabled}
      onMessage={({ nativeEvent }) => onDone(nativeEvent.data)}
      containerStyle={OUT_OF_SIGHT}
      aria-hidden
    />
  );
}
