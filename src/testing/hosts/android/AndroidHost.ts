import type { CDPSession, Page } from 'playwright-core';
import { sleep } from '../../outside';
import { Host, type Point } from '../Host';
import { askApp } from '../nativeModule';
import type { NativeProps, NativeSource } from '../nativeProps';
import { SCREEN, type Size } from '../size';
import { chromiumProfile } from './chromium';
import { Loader, type Interceptor } from './Loader';
import { sendDirect } from './messagingModule';

const PATIENCE_MS = 250;
const BINDING = '__androidPostMessage';
const MESSAGING_SCRIPT = `{
  const post = ${BINDING};
  delete window.${BINDING};
  window.ReactNativeWebView = { postMessage: (data) => post(String(data)) };
}`;

/** Chromium, behaving as react-native-webview does on Android. */
export class AndroidHost extends Host {
  /** Faults that only some devices or some loads have. */
  static readonly quirks = {
    /** Old WebViews give the top page's URL for a message from any frame. */
    reportsTopUrl: false,
    /** The early script can land in the outgoing document. */
    losesEarlyScript: false,
  };

  private page!: Page;
  private cdp!: CDPSession;
  private loader!: Loader;
  private readonly origins = new Map<number, string>();
  private applied = { messaging: false, javaScript: true };
  private state = { url: '', title: '', loading: false, canGoBack: false, canGoForward: false };
  private events: Promise<void> = Promise.resolve();
  private failed = false;
  private dead = false;

  postMessage(data: string): void {
    const event = `new MessageEvent('message', ${JSON.stringify({ data })})`;
    this.injectJavaScript(`document.dispatchEvent(${event});`);
  }

  intercept(blocks: Interceptor): Promise<void> {
    return this.loader.intercept(blocks);
  }

  protected async open(): Promise<void> {
    this.page = await (await chromiumProfile()).newPage();
    this.cdp = await this.page.context().newCDPSession(this.page);
    const { frameTree } = await this.cdp.send('Page.getFrameTree');
    this.loader = new Loader(this.cdp, frameTree.frame.id, (url) => this.mayLoad(url));
    await Promise.all([
      this.cdp.send('Page.enable'),
      this.cdp.send('Runtime.enable'),
      this.loader.start(),
    ]);
    this.watchMessages();
    this.watchLoads(frameTree.frame.id);
    this.watchWindows();
  }

  protected async configure(props: NativeProps): Promise<void> {
    const { messagingEnabled = false, javaScriptEnabled = true } = props;
    const { messaging, javaScript } = this.applied;
    // Once on, messaging stays on.
    this.applied = { messaging: messaging || messagingEnabled, javaScript: javaScriptEnabled };
    if (this.dead) return;
    if (messagingEnabled && !messaging) {
      await this.cdp.send('Runtime.addBinding', { name: BINDING });
      await this.cdp.send('Page.addScriptToEvaluateOnNewDocument', { source: MESSAGING_SCRIPT });
    }
    if (javaScriptEnabled !== javaScript) {
      await this.cdp.send('Emulation.setScriptExecutionDisabled', { value: !javaScriptEnabled });
    }
  }

  protected async resize(size: Size): Promise<void> {
    if (this.dead) return;
    const screen = { screenWidth: SCREEN.width, screenHeight: SCREEN.height };
    const metrics = { ...size, ...screen, deviceScaleFactor: 1, mobile: true };
    await this.cdp.send('Emulation.setDeviceMetricsOverride', metrics);
  }

  protected load(source: NativeSource): void {
    const isOnShow = source.html === undefined && source.uri === this.state.url;
    if (!this.dead && !isOnShow && this.props.newSource) this.loader.load(source);
  }

  protected run(expression: string): void {
    if (this.dead || !this.applied.javaScript) return;
    // A script's result is dropped, and Android gives it no way round the page's CSP.
    const options = { expression, allowUnsafeEvalBlockedByCSP: false, returnByValue: true };
    inBackground(this.cdp.send('Runtime.evaluate', options));
  }

  protected async perform(action: Parameters<Host['navigate']>[0]): Promise<void> {
    if (this.dead) return;
    if (action === 'reload') return inBackground(this.cdp.send('Page.reload'));
    if (action === 'stopLoading') return inBackground(this.cdp.send('Page.stopLoading'));
    const { entries, index } = await this.history();
    const entry = entries[index + (action === 'goBack' ? -1 : 1)];
    if (entry) inBackground(this.cdp.send('Page.navigateToHistoryEntry', { entryId: entry.id }));
  }

  protected kill(): void {
    // Chromium refuses while a navigation is pending. If it agrees, there is no answer.
    this.cdp.send('Page.crash').catch(async () => {
      await sleep(20);
      if (!this.dead) this.kill();
    });
  }

  protected close(): Promise<void> {
    this.dead = true;
    return this.page.close();
  }

  protected async query(expression: string): Promise<string> {
    if (this.dead) throw new Error('The page is gone.');
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      // Chromium leaves entries that were made without a gesture out of its history.
      userGesture: true,
    });
    if (exceptionDetails) throw new Error(result.description ?? exceptionDetails.text);
    return result.value as string;
  }

  protected async press(point: Point): Promise<void> {
    for (const type of ['mousePressed', 'mouseReleased'] as const) {
      await this.cdp.send('Input.dispatchMouseEvent', {
        type,
        ...point,
        button: 'left',
        clickCount: 1,
      });
    }
  }

  protected async capture(): Promise<Uint8Array> {
    return Buffer.from((await this.cdp.send('Page.captureScreenshot')).data, 'base64');
  }

  protected get url(): string {
    return this.state.url;
  }

  private watchMessages(): void {
    this.cdp.on('Runtime.executionContextCreated', ({ context: { id, origin } }) => {
      this.origins.set(id, /^https?:/.test(origin) ? origin : 'null');
    });
    this.cdp.on('Runtime.bindingCalled', ({ payload, executionContextId }) => {
      const url = AndroidHost.quirks.reportsTopUrl
        ? this.state.url
        : this.origins.get(executionContextId);
      const event = { ...this.state, url, data: payload.toWellFormed() };
      this.callApp(() => sendDirect('onMessage', this.props.messagingModuleName, event));
    });
  }

  private watchLoads(topFrameId: string): void {
    this.cdp.on('Page.frameNavigated', ({ frame }) => {
      if (frame.id !== topFrameId) return;
      const { url, urlFragment = '', unreachableUrl } = frame;
      this.failed = unreachableUrl !== undefined;
      this.arrive(unreachableUrl ?? url + urlFragment, !this.failed);
      if (this.failed) return this.fail();
      if (AndroidHost.quirks.losesEarlyScript) return;
      this.runWrapped(this.props.injectedJavaScriptBeforeContentLoaded);
    });
    this.cdp.on('Page.navigatedWithinDocument', ({ frameId, url, navigationType }) => {
      if (frameId !== topFrameId) return;
      this.arrive(url, this.state.loading);
      // Android calls `onPageFinished` again for a hash.
      if (navigationType === 'fragment' && !this.state.loading) this.finish();
    });
    this.cdp.on('Page.loadEventFired', () => this.failed || this.finish());
    // A load that brings no document still runs the progress bar to its end.
    this.cdp.on('Page.frameStoppedLoading', ({ frameId }) => {
      if (frameId === topFrameId && !this.loader.isStarting)
        this.announce('onLoadingProgress', { progress: 1 });
    });
    this.page.on('response', (response) => {
      const isTop = response.request().isNavigationRequest() && !response.frame().parentFrame();
      if (!isTop || response.status() < 400) return;
      const details = { statusCode: response.status(), description: response.statusText() };
      this.announce('onHttpError', { url: response.url(), ...details });
    });
    this.page.on('crash', () => {
      this.dead = true;
      this.emit('onRenderProcessGone', { ...this.state, didCrash: true });
    });
  }

  /** A new window is a WebView that nobody sees. With a listener, it loads nothing. */
  private watchWindows(): void {
    this.cdp.on('Page.windowOpen', ({ url }) => {
      if (this.props.hasOnOpenWindowEvent && url !== 'about:blank')
        this.emit('onOpenWindow', { targetUrl: url });
    });
    this.page.on('popup', (popup) => inBackground(popup.close()));
    this.page.on('filechooser', (chooser) => inBackground(chooser.setFiles(this.filesToPick)));
  }

  /** `doUpdateVisitedHistory`, which is where Android's `onLoadStart` comes from. */
  private arrive(url: string, loading: boolean): void {
    this.state = { ...this.state, url: url.replace(/^data:[^#]*/, 'about:blank'), loading };
    this.announce('onLoadingStart');
  }

  private finish(): void {
    this.state = { ...this.state, loading: false };
    this.runWrapped(this.props.injectedJavaScript);
    this.announce('onLoadingProgress', { progress: 1 });
    this.announce('onLoadingFinish');
  }

  private fail(): void {
    this.announce('onLoadingFinish');
    this.announce('onLoadingError', { code: -1, description: 'net::ERR_FAILED' });
  }

  private runWrapped(script: string | undefined): void {
    if (!script) return;
    const { injectedJavaScriptObject: json } = this.props;
    this.run(`(function() {\n${script.toWellFormed()};\n})();`);
    this.run(`void ((window.ReactNativeWebView ??= {}).injectedObjectJson =
      () => ${json === undefined ? 'null' : `\`${json}\``})`);
  }

  /** Emits a load event, in order, once the title and the history are known. */
  private announce(name: Parameters<Host['emit']>[0], details: object = {}): void {
    const { url, loading } = this.state;
    const history = this.history().catch(() => undefined);
    this.events = this.events.then(async () => {
      const known = await history;
      if (known) {
        const { entries, index } = known;
        const title = entries[index]?.title ?? '';
        const moves = { canGoBack: index > 0, canGoForward: index < entries.length - 1 };
        this.state = { ...this.state, title, ...moves };
      }
      this.emit(name, { ...this.state, url, loading, ...details });
    });
  }

  /** Without the blank page that every tab starts on. */
  private async history(): Promise<{ entries: { id: number; title: string }[]; index: number }> {
    for (let tries = 1; ; tries++) {
      try {
        const { entries, currentIndex } = await this.cdp.send('Page.getNavigationHistory');
        return { entries: entries.slice(1), index: currentIndex - 1 };
      } catch (error) {
        // Chromium has no answer while one document takes over from another.
        if (tries === 100 || !String(error).includes('Not attached')) throw error;
        await sleep(10);
      }
    }
  }

  private mayLoad(url: string): Promise<boolean> {
    return askApp((lockIdentifier) => {
      const event = { ...this.state, url, lockIdentifier };
      const { messagingModuleName } = this.props;
      this.callApp(() => sendDirect('onShouldStartLoadWithRequest', messagingModuleName, event));
    }, PATIENCE_MS);
  }
}

/** Native commands have no answer, and one that meets a closing page is lost. */
function inBackground(command: Promise<unknown>): void {
  command.catch(() => undefined);
}
