import { Host, type Point } from '../Host';
import { askApp } from '../nativeModule';
import type { NativeProps, NativeSource } from '../nativeProps';
import type { Size } from '../size';
import { HISTORY_HANDLER, MESSAGE_HANDLER, userScripts } from './userScripts';
import { WebKitView, type NavigationRequest, type WebKitEvent } from './webkit';

/** WebKitGTK, behaving as react-native-webview does on iOS. */
export class IosHost extends Host {
  private view!: WebKitView;
  private state = { url: '', title: '', loading: false, canGoBack: false, canGoForward: false };
  private settings = '';
  /** Whether the next request is one that the app made. */
  private appAsked = false;
  private topLoad: 'provisional' | 'failed' | undefined;

  postMessage(data: string): void {
    const event = `new MessageEvent('message', ${JSON.stringify({ data })})`;
    this.injectJavaScript(`window.dispatchEvent(${event});`);
  }

  async useLists(keys: string[]): Promise<void> {
    await this.view.ask('useLists', { keys });
  }

  protected open(): void {
    this.view = new WebKitView([MESSAGE_HANDLER, HISTORY_HANDLER], (event) => this.receive(event));
  }

  protected configure(props: NativeProps): void {
    const { javaScriptEnabled = true } = props;
    const settings = { javaScriptEnabled, scripts: javaScriptEnabled ? userScripts(props) : [] };
    const json = JSON.stringify(settings);
    if (json !== this.settings) this.view.send('configure', settings);
    this.settings = json;
  }

  protected resize(size: Size): void {
    this.view.send('resize', size);
  }

  protected load({ html, baseUrl, uri, method = 'GET', headers = [] }: NativeSource): void {
    if (html === undefined && uri) {
      if (uri === this.state.url) return;
      if (method !== 'GET') throw new Error(`WebKitGTK cannot load a source with ${method}.`);
      this.view.send('loadUrl', { url: uri, headers });
    } else {
      this.view.send('loadHtml', { html: html?.toWellFormed() ?? '', baseUrl: baseUrl || null });
    }
    this.appAsked = true;
  }

  protected run(script: string): void {
    if (this.props.javaScriptEnabled !== false) this.view.send('run', { script });
  }

  protected perform(action: string): void {
    this.view.send(action);
  }

  protected kill(): void {
    this.view.send('kill');
  }

  protected close(): void {
    this.view.close();
  }

  protected query(expression: string): Promise<string> {
    return this.view.query(expression);
  }

  protected async press(point: Point): Promise<void> {
    // The press goes round by the X server, so only the page can tell when it has come.
    await this.query(`String(void (window.__pressed = new Promise((done) => {
      addEventListener('mouseup', () => setTimeout(done), { capture: true, once: true });
      setTimeout(done, 1000);
    })))`);
    await this.view.ask('press', point);
    await this.query('window.__pressed?.then(() => delete window.__pressed)').catch(
      () => undefined,
    );
  }

  protected async capture(): Promise<Uint8Array> {
    return Buffer.from(JSON.parse(await this.view.ask('capture', {})) as string, 'base64');
  }

  protected get url(): string {
    return this.state.url;
  }

  private receive(event: WebKitEvent): void {
    const state = (this.state = event.state);
    switch (event.type) {
      case 'request':
        return void this.decide(event);
      case 'started':
        this.topLoad = 'provisional';
        return;
      case 'committed':
        this.topLoad = undefined;
        return;
      case 'progress':
        return this.emit('onLoadingProgress', { ...state, progress: event.progress });
      case 'response': {
        const { url, statusCode } = event;
        return statusCode < 400
          ? undefined
          : this.emit('onHttpError', { ...state, url, statusCode });
      }
      case 'failed': {
        const { cancelled, code, description } = event;
        const error = { ...state, domain: 'NSURLErrorDomain', code, description };
        if (!cancelled && this.topLoad === 'provisional') this.emit('onLoadingError', error);
        this.topLoad = 'failed';
        return;
      }
      case 'finished':
        return this.topLoad === 'failed' ? undefined : this.emit('onLoadingFinish', state);
      case 'file':
        return this.props.hasOnFileDownload
          ? this.emit('onFileDownload', { downloadUrl: event.url })
          : undefined;
      case 'window':
        return this.openWindow(event.url);
      case 'chooser':
        return this.view.send('pick', { decision: event.decision, paths: this.filesToPick });
      case 'terminated':
        return this.emit('onContentProcessDidTerminate', state);
      case 'message':
        return this.relay(event.handler, event.text);
    }
  }

  private relay(handler: string, signed: string): void {
    const lineEnd = signed.indexOf('\n');
    const body = signed.slice(lineEnd + 1);
    if (handler === HISTORY_HANDLER) {
      this.emit('onLoadingFinish', { ...this.state, navigationType: body });
    } else if (this.props.messagingEnabled) {
      this.emit('onMessage', { ...this.state, url: signed.slice(0, lineEnd), data: body });
    }
  }

  private openWindow(url: string): void {
    if (this.props.hasOnOpenWindowEvent) this.emit('onOpenWindow', { targetUrl: url });
    else if (url) this.load({ uri: url });
  }

  private async decide(request: NavigationRequest): Promise<void> {
    const { decision, url, navigationType } = request;
    if (request.isNewWindow && this.props.hasOnOpenWindowEvent) {
      this.view.send('decide', { decision, allowed: false });
      return this.openWindow(url);
    }
    const isTopFrame = await this.isForTopFrame(request);
    const event = { ...this.state, url, navigationType };
    const allowed = await askApp((lockIdentifier) => {
      const mainDocumentURL = isTopFrame ? url : this.state.url;
      const details = { isTopFrame, mainDocumentURL, lockIdentifier };
      this.emit('onShouldStartLoadWithRequest', { ...event, ...details });
    });
    if (allowed && isTopFrame) this.emit('onLoadingStart', event);
    this.view.send('decide', { decision, allowed });
  }

  /**
   * WebKitGTK does not say which frame a request is for, so the page is asked if it has an iframe
   * with that URL. A link that is followed inside an iframe is taken for the top frame's.
   */
  private async isForTopFrame({ url, isRedirect }: NavigationRequest): Promise<boolean> {
    const { appAsked } = this;
    this.appAsked = false;
    if (appAsked) return true;
    if (isRedirect) return this.topLoad === 'provisional';
    if (url === 'about:srcdoc') return false;
    const hasFrame = `String([...document.querySelectorAll('iframe')]
      .some((frame) => (frame.src || 'about:blank') === ${JSON.stringify(url)}))`;
    return (await this.query(hasFrame).catch(() => 'false')) === 'false';
  }
}
