import type { WebjsContext } from '../../../protocol/featureContext';
import type { Face } from '../types';

/** Adds one face to the document. No CSS is written, so a name cannot be anything but a name. */
export default function font({ options, postMessageToShell }: WebjsContext<Face>): () => void {
  const { family, weight, style, url } = options;
  let face: FontFace | undefined;
  let removed = false;

  async function add(): Promise<void> {
    // Bytes need no request, which the page's CSP could refuse.
    const source = /^data:/i.test(url) ? bytesOf(url) : `url(${CSS.escape(url)})`;
    face = await new FontFace(family, source, { weight, style }).load();
    if (!removed) document.fonts.add(face);
  }

  add().catch((error: Error) => postMessageToShell(error.message));
  return () => {
    removed = true;
    if (face) document.fonts.delete(face);
  };
}

function bytesOf(url: string): ArrayBuffer {
  const comma = url.indexOf(',');
  const toByte = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  const body = url.slice(comma + 1).replace(/%([\da-f]{2})/gi, toByte);
  const text = /;\s*base64\s*$/i.test(url.slice(0, comma)) ? atob(body) : body;
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes.buffer;
}
