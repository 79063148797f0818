import type { WebViewProps } from 'react-native-webview';

/** The DOM's own types, in a project that has them. */
export type PageWindow = typeof globalThis extends { window: infer Type }
  ? Type
  : Record<string, unknown>;
export type PageDocument = typeof globalThis extends { document: infer Type }
  ? Type
  : Record<string, unknown>;

export type BackendState = 'loading' | 'loaded';

export const SCROLL_PROPS = [
  'automaticallyAdjustContentInsets',
  'bounces',
  'contentInset',
  'contentInsetAdjustmentBehavior',
  'decelerationRate',
  'directionalLockEnabled',
  'overScrollMode',
  'pagingEnabled',
  'scrollEnabled',
  'showsHorizontalScrollIndicator',
  'showsVerticalScrollIndicator',
] as const;

export type DOMHandlers = Pick<
  WebViewProps,
  | 'onError'
  | 'onHttpError'
  | 'onLoad'
  | 'onLoadEnd'
  | 'onLoadProgress'
  | 'onLoadStart'
  | 'onMessage'
  | 'onNavigationStateChange'
  | 'onShouldStartLoadWithRequest'
>;

export type SupportedPropsKeys =
  | keyof DOMHandlers
  | (typeof SCROLL_PROPS)[number]
  | 'containerStyle'
  | 'injectedJavaScript'
  | 'injectedJavaScriptBeforeContentLoaded'
  | 'javaScriptEnabled'
  | 'renderError'
  | 'renderLoading'
  | 'source'
  | 'style'
  | 'testID'
  | 'userAgent';

/** The props that `Ersatz` acts on. It accepts the others. */
export type SupportedProps = Pick<WebViewProps, SupportedPropsKeys>;

export interface ErsatzHandle<D = PageDocument, W = PageWindow> {
  /** It throws until the source has been fetched. */
  getWindow(): W;
  /** It throws until the source has been fetched. */
  getDocument(): D;
  /** Runs at once. */
  injectJavaScript(script: string): void;
  postMessage(data: string): void;
  /** Makes a new window, in the next load cycle. */
  reload(): void;
  /** These only warn. */
  goBack(): void;
  goForward(): void;
  stopLoading(): void;
  requestFocus(): void;
  clearCache(): void;
}
