package com.reactnativeporthole;

import android.graphics.Bitmap;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;

/** Shows a view's requests to its sentry, and carries out what that decides. */
final class FilteringClient extends ForwardingClient {
  final Sentry sentry;

  FilteringClient(WebViewClient inner, Sentry sentry) {
    super(inner);
    this.sentry = sentry;
  }

  /** The only call that a top-level redirect gets. A load that is refused here leaves the page on show. */
  @Override
  public boolean shouldOverrideUrlLoading(WebView view, WebResourceRequest request) {
    String url = request.getUrl().toString();
    if (!request.isForMainFrame() || !url.startsWith("http")) return super.shouldOverrideUrlLoading(view, request);
    Sentry.Outcome outcome = sentry.page(url, "GET");
    if (outcome == Sentry.Outcome.BLOCK) return true;
    boolean isRefused = super.shouldOverrideUrlLoading(view, request);
    if (isRefused) sentry.finish(url);
    else if (outcome == Sentry.Outcome.UPGRADE) view.loadUrl(Sentry.secured(url));
    return isRefused || outcome == Sentry.Outcome.UPGRADE;
  }

  @Override
  public WebResourceResponse shouldInterceptRequest(WebView view, WebResourceRequest request) {
    String url = request.getUrl().toString();
    boolean isPage = request.isForMainFrame();
    Sentry.Outcome outcome = isPage ? sentry.page(url, request.getMethod()) : sentry.resource(url, request.getMethod(), request.getRequestHeaders());
    if (outcome == Sentry.Outcome.ALLOW) return super.shouldInterceptRequest(view, request);
    // An answer cannot be a redirect.
    String refresh = outcome == Sentry.Outcome.UPGRADE ? "<meta http-equiv=refresh content=\"0;url=" + Sentry.secured(url).replace("&", "&amp;").replace("\"", "%22") + "\">" : "";
    InputStream body = new ByteArrayInputStream(refresh.getBytes(StandardCharsets.UTF_8));
    if (!refresh.isEmpty()) return new WebResourceResponse("text/html", "utf-8", body);
    return new WebResourceResponse("text/plain", "utf-8", 403, "Blocked by a content rule", Collections.emptyMap(), body);
  }

  @Override
  public void onPageStarted(WebView view, String url, Bitmap icon) {
    sentry.arrive(url);
    super.onPageStarted(view, url, icon);
  }

  @Override
  public void doUpdateVisitedHistory(WebView view, String url, boolean isReload) {
    sentry.arrive(url);
    super.doUpdateVisitedHistory(view, url, isReload);
  }

  @Override
  public void onPageFinished(WebView view, String url) {
    sentry.finish(url);
    super.onPageFinished(view, url);
  }
}
