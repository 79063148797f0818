import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useRef,
  useState,
  type ComponentRef,
} from 'react';
import { findNodeHandle, Platform, View } from 'react-native';
import type { WebViewProps } from 'react-native-webview';
import { PlatformWebView } from '../PlatformWebView';
import type { ResourceType } from '../rules/types';
import { useDerived } from '../shell/hooks/useDerived';
import { useLatch } from '../shell/hooks/useLatch';
import type { WebViewHandle } from '../shell/view/handle';
import { isHtml } from '../shell/view/source';
import { CONTAINER, innerContainerStyle } from '../shell/view/styles';
import { readyLists } from './nativeLists';
import type { Plan } from './Plan';
import type { Spec } from './spec/NativePortholeFilter';

export interface Enforcer {
  readonly native: Spec;
  readonly plan: Plan;
  onReady(plan: Plan): void;
  onError(plan: Plan, error: unknown): void;
  onBlocked(url: string, type: ResourceType): void;
}

export const EnforcerContext = createContext<Enforcer | undefined>(undefined);

const LONGEST_RETRY_MS = 500;

/**
 * A native view that is given its source only once the rules are in force in it. With no source,
 * Android loads nothing, and iOS an empty string, which leaves no entry in the history.
 */
export const RuleGate = forwardRef<WebViewHandle, WebViewProps>(function RuleGate(
  { containerStyle, ...props },
  ref,
) {
  const enforcer = useContext(EnforcerContext) as Enforcer;
  const { native, plan } = enforcer;
  const latest = useRef(enforcer);
  useEffect(() => void (latest.current = enforcer));
  const container = useRef<ComponentRef<typeof View>>(null);
  const tagOf = (): number => findNodeHandle(container.current) ?? -1;
  // iOS makes its WKWebView when the view is put in a window.
  const [exists, setExists] = useState(Platform.OS !== 'ios');
  const [inForce, setInForce] = useState<{ plan: Plan; baseUrl: string }>();
  // Android does not tell a client what inline HTML's URL is before its requests begin.
  const baseUrl = (Platform.OS === 'android' && isHtml(props.source) && props.source.baseUrl) || '';

  useEffect(() => {
    let isCurrent = true;
    async function attach(): Promise<void> {
      const ids = await readyLists(native, plan);
      if (!exists) return;
      for (
        let waitMs = 8;
        isCurrent && !(await native.attach(tagOf(), ids, baseUrl));
        waitMs *= 2
      ) {
        await new Promise<void>((resolve) =>
          setTimeout(resolve, Math.min(waitMs, LONGEST_RETRY_MS)),
        );
      }
      if (!isCurrent) return;
      setInForce({ plan, baseUrl });
      latest.current.onReady(plan);
    }
    attach().catch((error: unknown) => isCurrent && latest.current.onError(plan, error));
    return () => void (isCurrent = false);
  }, [native, plan, exists, baseUrl]);

  const isOpen = useLatch(!!inForce);
  useEffect(() => {
    if (!isOpen || Platform.OS !== 'android') return undefined;
    const tag = tagOf();
    let isCurrent = true;
    void (async () => {
      while (isCurrent) {
        const batch = await native.nextBlocked(tag);
        for (let at = 0; at < batch.length; at += 2)
          latest.current.onBlocked(batch[at] ?? '', batch[at + 1] as ResourceType);
      }
    })();
    return () => {
      isCurrent = false;
      native.stopReporting(tag);
    };
  }, [native, isOpen]);

  // A source that comes with new rules waits for them.
  const isDue = inForce?.plan === plan && inForce.baseUrl === baseUrl;
  const source = useDerived(
    { source: isDue ? props.source : undefined, isDue },
    (last, next) => !next.isDue || last.source === next.source,
    (it) => it.source,
  );
  const given = isOpen
    ? { ...props, source }
    : { ...muted(props), onLoadEnd: () => setExists(true) };
  return (
    <View ref={container} collapsable={false} style={[CONTAINER, containerStyle]}>
      <PlatformWebView {...given} containerStyle={innerContainerStyle(props.style)} ref={ref} />
    </View>
  );
});

/** The app hears nothing of the empty page. Handlers stay, as which are set decides how a view is made. */
function muted(props: WebViewProps): WebViewProps {
  const entries = Object.entries(props) as [string, unknown][];
  const quiet = entries.map(([name, value]) => [
    name,
    /^on(Load|Message|Navigation|Should)/.test(name) && value ? () => true : value,
  ]);
  return { ...(Object.fromEntries(quiet) as WebViewProps), source: undefined };
}
