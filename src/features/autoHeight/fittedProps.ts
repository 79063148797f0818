import { Platform, type ViewStyle } from 'react-native';
import type { WebViewProps } from 'react-native-webview';
import { UNFLEXED } from '../../shell/view/styles';

const CONTAINER: ViewStyle = { ...UNFLEXED, alignSelf: 'stretch' };

/** The props of a view that is `height` tall. It takes up scrolling only if its page needs to. */
export function fittedProps(props: WebViewProps, height: number, scrolls: boolean): WebViewProps {
  const defaults = Platform.select<WebViewProps>({
    // An iPad would otherwise ignore the viewport tag.
    ios: { bounces: scrolls, showsVerticalScrollIndicator: scrolls, contentMode: 'mobile' },
    android: { nestedScrollEnabled: scrolls, showsVerticalScrollIndicator: scrolls },
  });
  // A border lies over a native view's page, but takes room from an iframe.
  const sizing: ViewStyle = Platform.OS === 'web' ? { boxSizing: 'content-box' } : {};
  return {
    ...defaults,
    ...props,
    containerStyle: [CONTAINER, props.containerStyle],
    style: [props.style, { ...UNFLEXED, ...sizing, height }],
  };
}
