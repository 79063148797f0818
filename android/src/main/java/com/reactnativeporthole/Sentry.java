package com.reactnativeporthole;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Judges one view's requests. It follows the top document, of which a request tells nothing. */
final class Sentry {
  enum Outcome { ALLOW, BLOCK, UPGRADE }

  private final BiConsumer<String, String> onBlocked;
  private Matcher matcher = new Matcher(Collections.emptyList());
  private String baseUrl = "";
  private Top shown = new Top("about:blank");
  /** A document that is on its way. Its first requests can come before the word that it has arrived. */
  private Top coming;

  Sentry(BiConsumer<String, String> onBlocked) {
    this.onBlocked = onBlocked;
  }

  synchronized void configure(List<Index> indexes, String baseUrl) {
    this.matcher = new Matcher(indexes);
    this.baseUrl = baseUrl;
  }

  static String secured(String url) {
    return url.replaceFirst("^http(://[^/]*?)(:80)?/", "https$1/");
  }

  /** A load of the top document, or a redirect of one. */
  synchronized Outcome page(String url, String method) {
    // Inline HTML is a data: URL to the client, and at its base URL to itself.
    boolean loadsInline = url.startsWith("data:") || url.startsWith("about:");
    Top top = new Top(loadsInline && !baseUrl.isEmpty() ? baseUrl : url);
    int verdict = loadsInline ? 0 : matcher.match(url, top, ResourceType.TOP_DOCUMENT);
    if ((verdict & (Matcher.BLOCK | Matcher.MAKE_HTTPS)) == 0) {
      coming = top;
      return Outcome.ALLOW;
    }
    return (verdict & Matcher.BLOCK) == 0 && method.equals("GET") ? Outcome.UPGRADE : block(url, ResourceType.TOP_DOCUMENT);
  }

  synchronized void arrive(String url) {
    boolean isBlank = url.startsWith("data:") || url.startsWith("about:");
    String own = isBlank && !baseUrl.isEmpty() ? baseUrl : url;
    if (!own.equals(shown.url)) shown = new Top(own);
    if (coming != null && coming.host.equals(shown.host)) coming = null;
  }

  /** A load has ended, perhaps with no document. */
  synchronized void finish(String url) {
    if (coming != null && coming.url.equals(url)) coming = null;
  }

  synchronized Outcome resource(String url, String method, Map<String, String> headers) {
    String referrer = ResourceType.header(headers, "Referer");
    boolean isOfShown = coming == null || (!coming.host.equals(shown.host) && hostOf(referrer).equals(shown.host) && !referrer.isEmpty());
    Top top = isOfShown ? shown : coming;
    ResourceType type = ResourceType.infer(url, method, headers, !hostOf(url).equals(top.host));
    // It cannot be redirected, and must not go out in the clear.
    return (matcher.match(url, top, type) & (Matcher.BLOCK | Matcher.MAKE_HTTPS)) == 0 ? Outcome.ALLOW : block(url, type);
  }

  private Outcome block(String url, ResourceType type) {
    onBlocked.accept(url, type.label());
    return Outcome.BLOCK;
  }

  private static String hostOf(String url) {
    String[] parts = url.split("/", 4);
    return parts.length < 3 ? "" : parts[2].replaceFirst(":\\d+$", "");
  }
}
