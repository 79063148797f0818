import type { WebViewNavigation, WebViewProps } from 'react-native-webview';
import { warnOnce } from '../shell/report';
import type { WebViewHandle } from '../shell/view/handle';
import { isHtml, uriOf } from '../shell/view/source';
import { evaluate, type PageWindow } from './evaluate';
import { keepHashLinksInside } from './hashLinks';

/** Does for an iframe what react-native-webview's native side does for a WebView. */
export class FrameDriver {
  private frame: HTMLIFrameElement | null = null;
  private props: WebViewProps = {};
  private readonly adopted = new WeakSet<Document>();
  private readonly loaded = new WeakSet<Document>();
  private mailbox: MessageChannel | undefined;

  readonly handle: WebViewHandle = {
    injectJavaScript: (script) => this.inject(script),
    postMessage: (data) =>
      this.withPage('postMessage', (page) => {
        page.dispatchEvent(new page.MessageEvent('message', { data }));
      }),
    reload: () => this.reload(),
    stopLoading: () => this.withPage('stopLoading', (page) => page.stop()),
    requestFocus: () => this.frame?.focus(),
    goBack: () => warnOnce('goBack() does nothing on the web.'),
    goForward: () => warnOnce('goForward() does nothing on the web.'),
    clearCache: () => warnOnce("clearCache() does nothing on the web: the cache is the browser's."),
  };

  configure(props: WebViewProps): void {
    this.props = props;
  }

  readonly attach = (frame: HTMLIFrameElement | null): void => {
    this.frame = frame;
    if (!frame) return;
    // How a same-origin page asks for its globals before its `load` event tells us of it.
    Object.assign(frame, { __portholeAdopt: () => this.adopt(reach(frame)) });
    // A frame that was rendered on the server can finish before React attaches to it.
    if (reach(frame)?.document.readyState === 'complete') queueMicrotask(this.finishLoad);
  };

  readonly finishLoad = (): void => {
    const page = reach(this.frame);
    if (page) {
      if (this.loaded.has(page.document)) return;
      this.loaded.add(page.document);
      this.adopt(page);
      if (this.props.injectedJavaScript) this.inject(this.props.injectedJavaScript);
    } else {
      this.startLoad(page);
    }
    const state = this.describe(page, false);
    this.props.onLoadProgress?.(eventOf({ ...state, progress: 1 }));
    this.props.onLoad?.(eventOf(state));
    this.props.onLoadEnd?.(eventOf(state));
    this.props.onNavigationStateChange?.(state);
  };

  dispose(): void {
    this.mailbox?.port1.close();
  }

  private adopt(page: PageWindow | undefined): void {
    if (!page || this.adopted.has(page.document)) return;
    this.adopted.add(page.document);
    this.startLoad(page);
    if (page.location.protocol === 'about:') keepHashLinksInside(page);

    const { injectedJavaScriptObject, injectedJavaScriptBeforeContentLoaded } = this.props;
    if (this.props.onMessage) {
      const postMessage = (data: unknown): void =>
        this.deliver({ ...this.describe(page, false), data: String(data) });
      const injectedObjectJson = (): string => JSON.stringify(injectedJavaScriptObject);
      Object.assign(page, { ReactNativeWebView: { postMessage, injectedObjectJson } });
    }
    if (injectedJavaScriptBeforeContentLoaded && this.props.javaScriptEnabled !== false) {
      evaluate(page, injectedJavaScriptBeforeContentLoaded);
    }
  }

  private startLoad(page: PageWindow | undefined): void {
    const state = this.describe(page, true);
    this.props.onLoadStart?.(eventOf(state));
    this.props.onNavigationStateChange?.(state);
  }

  /** In a task of its own, as on a phone. An exchange made of microtasks would block painting. */
  private deliver(message: WebViewNavigation & { data: string }): void {
    if (!this.mailbox) {
      this.mailbox = new MessageChannel();
      this.mailbox.port1.onmessage = ({ data }: MessageEvent<typeof message>) =>
        this.props.onMessage?.(eventOf(data));
    }
    this.mailbox.port2.postMessage(message);
  }

  private inject(script: string): void {
    if (this.props.javaScriptEnabled === false) return;
    this.withPage('Injected scripts, bridge, features, autoHeight and fonts', (page) =>
      evaluate(page, script),
    );
  }

  private reload(): void {
    const page = reach(this.frame);
    if (page) page.location.reload();
    else this.frame?.setAttribute('src', this.frame.src);
  }

  private withPage(what: string, work: (page: PageWindow) => void): void {
    const page = reach(this.frame);
    if (page) work(page);
    else if (this.frame && !this.frame.contentDocument) {
      warnOnce(`${what} cannot work on the web with a page of another origin.`);
    }
  }

  private describe(page: PageWindow | undefined, loading: boolean): WebViewNavigation {
    const { source } = this.props;
    const href = page?.location.href ?? uriOf(source) ?? 'about:blank';
    const inlineUrl = (isHtml(source) && source.baseUrl) || 'about:blank';
    return {
      url: href.startsWith('about:srcdoc') ? inlineUrl : href,
      title: page?.document.title ?? '',
      loading,
      canGoBack: false,
      canGoForward: false,
      lockIdentifier: 0,
      navigationType: 'other',
    };
  }
}

/**
 * The frame's window, if the browser lets us in. The blank document that a frame starts with does
 * not count: the first real page inherits its window, and would inherit our globals too.
 */
function reach(frame: HTMLIFrameElement | null): PageWindow | undefined {
  const page = frame?.contentDocument?.defaultView;
  return page && page.location.href !== 'about:blank' ? page : undefined;
}

function eventOf<Event extends { nativeEvent: unknown }>(nativeEvent: Event['nativeEvent']): Event {
  return { nativeEvent } as Event;
}
