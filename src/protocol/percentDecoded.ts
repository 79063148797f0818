/** Part of a URL with its escapes decoded. One that has a stray `%` is left as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
