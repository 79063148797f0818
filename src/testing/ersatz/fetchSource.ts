import type { WebViewSourceUri } from 'react-native-webview/lib/WebViewTypes';
import { outside } from '../outside';

/** What a document is made from. Bytes are left to jsdom, which finds their encoding. */
export interface Content {
  readonly url: string;
  readonly body: string | Uint8Array;
  readonly contentType?: string;
  readonly httpError?: { statusCode: number; description: string };
}

export async function fetchSource(
  source: WebViewSourceUri,
  userAgent: string | undefined,
  signal: AbortSignal,
): Promise<Content> {
  const { uri, method, body } = source;
  const headers = { ...(userAgent && { 'User-Agent': userAgent }), ...source.headers };
  const response = await outside.fetch(uri, { method, headers, body, signal });
  const { ok, url, status: statusCode, statusText: description } = response;
  const charset = /;\s*charset=[^;]+/i.exec(response.headers.get('content-type') ?? '')?.[0] ?? '';
  return {
    // A response's URL has no hash.
    url: url + (/#.*/.exec(uri)?.[0] ?? ''),
    body: outside.Buffer.from(await response.arrayBuffer()),
    contentType: `text/html${charset}`,
    httpError: ok ? undefined : { statusCode, description },
  };
}
