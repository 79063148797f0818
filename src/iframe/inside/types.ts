import type { WebViewNavigation } from 'react-native-webview';

export type PageWindow = Window & typeof globalThis;

/** A document that the app can work in, directly or through a port. */
export interface Page {
  /** Its own address, which for inline HTML is `about:srcdoc`. */
  readonly href: string;
  readonly title: string;
  run(script: string): void;
  /** Fires a `message` event. */
  post(data: string): void;
  stop(): void;
  /** Goes back or forward to another of this same document's entries. */
  restore(href: string, state: unknown): void;
  /** Replaces the view's own style sheet. */
  setStyle(css: string): void;
}

/** What a document is given before its first script. */
export interface Setup {
  readonly messaging: boolean;
  /** `injectedJavaScriptObject`. */
  readonly objectJson: string | undefined;
  readonly earlyScripts: readonly string[];
  /** Whether `target="_top"` may replace the app. Otherwise it means the view, as on a phone. */
  readonly mayLeaveApp: boolean;
  /** Lets our scripts past the CSP of inline HTML. */
  readonly nonce?: string;
}

/** How a document came to its address, in the Navigation API's words. */
export type Move = NavigationType;

/** A load that a page is about to start. */
export interface LoadRequest {
  readonly url: string;
  readonly type: WebViewNavigation['navigationType'];
  readonly isPost?: boolean;
}

/** The offset, the content's size and the view's size. */
export type ScrollMetrics = [
  x: number,
  y: number,
  contentWidth: number,
  contentHeight: number,
  width: number,
  height: number,
];

/** What the agent in a document tells. */
export interface PageListener {
  message(data: string): void;
  /** The address changed, and the document stayed. */
  move(how: Move, state: unknown): void;
  scroll(metrics: ScrollMetrics): void;
  /** Gives `true` to let it go ahead. `retry` starts it later, for one who cannot answer at once. */
  mayLoad(request: LoadRequest, retry?: () => void): boolean;
}
