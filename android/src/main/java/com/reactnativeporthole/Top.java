package com.reactnativeporthole;

import java.util.ArrayList;
import java.util.List;
import okhttp3.HttpUrl;

/** What rules ask of the top document, worked out once for all of its requests. */
final class Top {
  private static final int DOMAIN_SEED = 7919;

  final String url;
  final String host;
  /** The host and each domain above it. */
  final List<String> domains = new ArrayList<>();
  final int[] hashes;
  final Text text;
  /** Its registrable domain, or its host if it has none. */
  private final String site;

  Top(String url) {
    this.url = url;
    text = new Text().read(url);
    // React Native brings OkHttp, and that the public suffix list.
    HttpUrl parsed = HttpUrl.parse(url);
    String name = parsed == null ? "" : parsed.host();
    String domain = parsed == null ? null : parsed.topPrivateDomain();
    host = name.contains(":") ? "[" + name + "]" : name;
    site = domain == null || host.endsWith(".") ? host : domain;
    for (String rest = host; !rest.isEmpty(); rest = rest.replaceFirst("[^.]*\\.?", "")) domains.add(rest);
    hashes = new int[domains.size()];
    for (int level = 0; level < hashes.length; level++) {
      hashes[level] = DOMAIN_SEED;
      for (char code : domains.get(level).toCharArray()) hashes[level] = Text.mix(hashes[level], code);
    }
  }

  boolean isThirdParty(Text request) {
    byte[] lower = request.lower;
    int end = request.authorityEnd;
    while (end > request.authorityStart && lower[end - 1] >= '0' && lower[end - 1] <= '9') end--;
    end = end > 0 && lower[end - 1] == ':' ? end - 1 : request.authorityEnd;
    int start = end - site.length();
    if (site.isEmpty() || start < request.authorityStart) return true;
    for (int at = 0; at < site.length(); at++) if (lower[start + at] != site.charAt(at)) return true;
    return !request.isLabel(start);
  }
}
