// XMLHttpRequest and FileReader as React Native's native side answers them, for blobs.
import { Platform } from 'react-native';

/** The files on the device, by path. On iOS, the app's bundle is `/App.app`. */
export const deviceFiles = new Map<string, Buffer>();

async function respond(url, responseType) {
  if (/^https?:/.test(url)) {
    // Node does not resolve the subdomains of localhost.
    const response = await fetch(url.replace(/\/\/\w+\.localhost/, '//127.0.0.1'));
    return { status: response.status, response: await response.blob() };
  }
  // BlobModule.kt takes other schemes only for a blob. RCTConvert.mm reads no scheme as the bundle.
  if (Platform.OS === 'android' && responseType !== 'blob') throw new Error('Not an HTTP URL');
  const path = url.startsWith('file://')
    ? url.slice(7)
    : Platform.OS === 'ios' && `/App.app/${url}`;
  const bytes = path && deviceFiles.get(decodeURIComponent(path));
  if (!bytes) throw new Error('No such file');
  return { status: 200, response: new Blob([bytes]) };
}

class XMLHttpRequest {
  open(this: any, _method, url) {
    this.url = url;
  }

  send(this: any) {
    respond(this.url, this.responseType).then(
      (answer) => Object.assign(this, answer).onload(),
      () => this.onerror(),
    );
  }
}

class FileReader {
  async readAsDataURL(this: any, blob) {
    const base64 = Buffer.from(await blob.arrayBuffer()).toString('base64');
    this.result = `data:${blob.type || 'application/octet-stream'};base64,${base64}`;
    this.onload();
  }
}

Object.assign(globalThis, { XMLHttpRequest, FileReader });
