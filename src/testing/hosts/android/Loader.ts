import { URL } from 'node:url';
import type { CDPSession } from 'playwright-core';
import type { NativeSource } from '../nativeProps';

interface PausedRequest {
  requestId: string;
  frameId: string;
  redirectedRequestId?: string;
  resourceType: string;
  request: { url: string; method: string; headers: Record<string, string> };
}

/** Whether to block a request, as a client's `shouldInterceptRequest` would. The type is Chromium's. */
export type Interceptor = (url: string, type: string, isPage: boolean) => boolean;

/** Loads sources as Android's `loadUrl`, `postUrl` and `loadDataWithBaseURL` do. */
export class Loader {
  /** The source whose first request has yet to leave. */
  private starting: NativeSource | undefined;
  private inline: { url: string; html: string } | undefined;
  /** Whether the page itself asked for the next load. */
  private requestedByPage = false;
  private owesReload = false;
  private blocks: Interceptor | undefined;
  private navigating: Promise<unknown> | undefined;
  /** Android's UI thread waits for the answer, so a refused load is gone before another starts. */
  private deciding: Promise<unknown> | undefined;

  /** @param mayLoad Android's `shouldOverrideUrlLoading`, the other way round. */
  constructor(
    private readonly cdp: CDPSession,
    private readonly topFrameId: string,
    private readonly mayLoad: (url: string) => Promise<boolean>,
  ) {
    cdp.on('Page.frameRequestedNavigation', ({ frameId, reason, url }) => {
      if (frameId !== topFrameId) return;
      this.requestedByPage = reason !== 'reload';
      this.owesReload = reason === 'reload' && url.startsWith('data:');
      // Such a URL makes no request to pause, and Chromium cannot show it.
      if (!/^(https?|file|about|data|blob):/.test(url)) void mayLoad(url);
    });
    // The data URL is only this host's way to show HTML, and a page may not go to one. Our reload
    // waits for that refusal, since the page's attempt would otherwise replace it.
    cdp.on('Page.frameStoppedLoading', ({ frameId }) => {
      if (frameId !== topFrameId || !this.owesReload) return;
      this.owesReload = false;
      cdp.send('Page.reload').catch(() => undefined);
    });
    cdp.on('Fetch.requestPaused', (paused) => void this.route(paused).catch(() => undefined));
  }

  get isStarting(): boolean {
    return !!this.starting?.uri?.includes('//');
  }

  async start(): Promise<void> {
    await this.cdp.send('Fetch.enable', { patterns: [{ resourceType: 'Document' }] });
  }

  async intercept(blocks: Interceptor): Promise<void> {
    this.blocks = blocks;
    await this.cdp.send('Fetch.enable', {});
  }

  load(source: NativeSource): void {
    const { html, baseUrl = '', uri = 'about:blank' } = source;
    let url = uri;
    if (html !== undefined) {
      const hasOrigin = /^(https?|file):/i.test(baseUrl) && URL.canParse(baseUrl);
      url = hasOrigin
        ? new URL(baseUrl).href
        : `data:text/html;charset=utf-8;base64,${base64(html)}`;
    }
    this.inline = html === undefined ? undefined : { url: url.replace(/#.*/, ''), html };
    this.starting = source;
    this.requestedByPage = this.owesReload = false;
    void this.navigate(url).catch(() => undefined);
  }

  private async navigate(url: string): Promise<void> {
    await this.deciding;
    const navigating = this.cdp.send('Page.navigate', { url });
    this.navigating = navigating;
    const { loaderId, errorText } = await navigating;
    // To Chromium, new HTML at the same URL with a hash is only a scroll.
    if (!loaderId && !errorText && this.inline) await this.cdp.send('Page.reload');
  }

  private async decide(
    requestId: string,
    { method, url }: PausedRequest['request'],
    navigating: unknown,
  ): Promise<void> {
    if (method !== 'GET' || (await this.mayLoad(url))) {
      return void (await this.cdp.send('Fetch.continueRequest', { requestId }));
    }
    await this.cdp.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    await navigating;
  }

  private async route({
    requestId,
    frameId,
    redirectedRequestId,
    resourceType,
    request,
  }: PausedRequest): Promise<unknown> {
    const isPage = frameId === this.topFrameId && resourceType === 'Document';
    // Android shows a client no subresource's redirect, and no request for inline HTML.
    const isSeen = isPage ? this.inline?.url !== request.url : !redirectedRequestId;
    if (isSeen && this.blocks?.(request.url, resourceType, isPage)) {
      return this.cdp.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
    }
    if (!isPage) return this.cdp.send('Fetch.continueRequest', { requestId });
    const { starting, inline, requestedByPage } = this;
    this.starting = undefined;
    this.requestedByPage = false;

    if (requestedByPage || redirectedRequestId) {
      const deciding = this.decide(requestId, request, this.navigating);
      return (this.deciding = deciding.catch(() => undefined));
    }
    if (inline?.url === request.url) {
      return this.cdp.send('Fetch.fulfillRequest', {
        requestId,
        responseCode: 200,
        responseHeaders: [{ name: 'Content-Type', value: 'text/html; charset=utf-8' }],
        body: base64(inline.html),
      });
    }
    if (starting?.method?.toUpperCase() === 'POST') {
      const postData = base64(starting.body ?? '');
      return this.cdp.send('Fetch.continueRequest', { requestId, method: 'POST', postData });
    }
    const usual = Object.entries(request.headers).map(([name, value]) => ({ name, value }));
    const headers = starting?.headers && [...usual, ...starting.headers];
    return this.cdp.send('Fetch.continueRequest', { requestId, headers });
  }
}

function base64(text: string): string {
  return Buffer.from(text).toString('base64');
}
