package com.reactnativeporthole;

import java.util.Locale;
import java.util.Map;

/** In the order of FINE_TYPES in src/rules/resourceTypes.ts. */
enum ResourceType {
  TOP_DOCUMENT, CHILD_DOCUMENT, IMAGE, STYLE_SHEET, SCRIPT, FONT, SVG_DOCUMENT, MEDIA, POPUP, FETCH, WEBSOCKET, PING, OTHER;

  /** Android does not say what a subresource is for, so this goes by its headers, then its name. */
  static ResourceType infer(String url, String method, Map<String, String> headers, boolean isCrossOrigin) {
    String accept = header(headers, "Accept");
    // A frame accepts images too.
    if (accept.startsWith("text/html")) return CHILD_DOCUMENT;
    if (accept.startsWith("text/css")) return STYLE_SHEET;
    if (accept.startsWith("image/")) return IMAGE;
    if (header(headers, "Content-Type").equals("text/ping")) return PING;
    if (!method.equals("GET") || accept.contains("json") || accept.contains("event-stream")) return FETCH;

    String path = url.split("[?#]", 2)[0];
    switch (path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/'))).toLowerCase(Locale.ROOT)) {
      case ".js": case ".mjs":
        return SCRIPT;
      case ".woff": case ".woff2": case ".ttf": case ".otf":
        return FONT;
      case ".mp3": case ".mp4": case ".m4a": case ".m3u8": case ".ogg": case ".wav": case ".webm":
        return MEDIA;
      default:
        if (!header(headers, "Range").isEmpty()) return MEDIA;
        // A script may come from another origin without naming the page's, and a fetch seldom does.
        return isCrossOrigin && header(headers, "Origin").isEmpty() ? SCRIPT : FETCH;
    }
  }

  static String header(Map<String, String> headers, String name) {
    for (Map.Entry<String, String> entry : headers.entrySet()) {
      if (name.equalsIgnoreCase(entry.getKey())) return entry.getValue();
    }
    return "";
  }

  /** The name that JavaScript has for it. */
  String label() {
    if (this == TOP_DOCUMENT || this == CHILD_DOCUMENT) return "document";
    return this == FETCH || this == PING ? "raw" : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
