package com.reactnativeporthole;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import android.net.Uri;
import android.webkit.WebResourceRequest;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;

/** The rules block ads.net and third parties' scripts, and upgrade old.com. */
public class FilteringClientTest {
  private final List<String> blocked = new ArrayList<>();
  private final WebViewClient inner = mock(WebViewClient.class);
  private final Sentry sentry = new Sentry((url, type) -> blocked.add(type + " " + url));
  private final FilteringClient client = new FilteringClient(inner, sentry);

  @Before
  public void configure() throws IOException {
    sentry.configure(Vectors.indexesOf(Files.readString(Path.of("target/client.txt"))), "https://inline.com/");
  }

  private static WebResourceRequest request(String url, boolean isPage, Map<String, String> headers) {
    WebResourceRequest request = mock(WebResourceRequest.class);
    when(request.getUrl()).thenReturn(Uri.parse(url));
    when(request.isForMainFrame()).thenReturn(isPage);
    when(request.getMethod()).thenReturn("GET");
    when(request.getRequestHeaders()).thenReturn(headers);
    return request;
  }

  private boolean lets(String url, boolean isPage, String referrer) {
    return client.shouldInterceptRequest(null, request(url, isPage, Map.of("Referer", referrer))) == null;
  }

  @Test
  public void everyCallReachesTheClientItWraps() throws ReflectiveOperationException {
    for (Method method : WebViewClient.class.getDeclaredMethods()) {
      // That one is hidden from apps.
      if (!Modifier.isPublic(method.getModifiers()) || method.getName().equals("onUnhandledInputEvent")) continue;
      WebViewClient wrapped = mock(WebViewClient.class);
      Object[] args = Arrays.stream(method.getParameterTypes()).map(type -> Array.get(Array.newInstance(type, 1), 0)).toArray();
      method.invoke(new ForwardingClient(wrapped), args);
      assertEquals(List.of(method), mockingDetails(wrapped).getInvocations().stream().map(call -> call.getMethod()).toList());
    }
  }

  @Test
  public void judgesARequestByThePageThatMadeIt() {
    assertTrue(lets("https://news.com/", true, ""));
    assertTrue(lets("https://cdn.news.com/a.js", false, "https://news.com/"));
    client.onPageStarted(null, "https://news.com/", null);
    // A load that has only begun gives the page on show no new rights.
    assertTrue(lets("https://shop.com/", true, ""));
    assertFalse(lets("https://shop.com/a.js", false, "https://news.com/"));
    assertTrue(lets("https://shop.com/a.js", false, "https://shop.com/"));
    assertEquals(List.of("script https://shop.com/a.js"), blocked);
  }

  @Test
  public void takesInlineHtmlToBeAtItsBaseUrl() {
    assertTrue(lets("data:text/html;charset=utf-8;base64,", true, ""));
    client.doUpdateVisitedHistory(null, "about:blank", false);
    assertTrue(lets("https://inline.com/a.js", false, ""));
    assertFalse(lets("https://news.com/a.js", false, ""));
  }

  @Test
  public void refusesARedirectAndLeavesTheRestToTheApp() {
    assertTrue(client.shouldOverrideUrlLoading(null, request("https://ads.net/", true, Map.of())));
    WebResourceRequest allowed = request("https://news.com/", true, Map.of());
    assertFalse(client.shouldOverrideUrlLoading(null, allowed));
    verify(inner).shouldOverrideUrlLoading(null, allowed);
    assertEquals(List.of("document https://ads.net/"), blocked);
  }

  @Test
  public void upgradesAPageAndBlocksWhatCannotBe() throws IOException {
    WebView view = mock(WebView.class);
    assertTrue(client.shouldOverrideUrlLoading(view, request("http://old.com/a", true, Map.of())));
    verify(view).loadUrl("https://old.com/a");
    byte[] page = client.shouldInterceptRequest(view, request("http://old.com/?a&b", true, Map.of())).getData().readAllBytes();
    assertTrue(new String(page).contains("url=https://old.com/?a&amp;b\""));
    assertFalse(lets("http://old.com/a.woff2", false, ""));
    assertNull(client.shouldInterceptRequest(view, request("https://old.com/a.woff2", false, Map.of())));
  }

  @Test
  public void infersATypeFromHeadersBeforeNames() {
    String url = "https://a.com/a.js?b.mp4";
    assertEquals(ResourceType.CHILD_DOCUMENT, ResourceType.infer(url, "GET", Map.of("accept", "text/html,image/webp"), true));
    assertEquals(ResourceType.IMAGE, ResourceType.infer(url, "GET", Map.of("Accept", "image/webp,*/*"), true));
    assertEquals(ResourceType.SCRIPT, ResourceType.infer(url, "GET", Map.of("Accept", "*/*"), true));
    assertEquals(ResourceType.FETCH, ResourceType.infer(url, "POST", Map.of(), true));
    assertEquals(ResourceType.FETCH, ResourceType.infer("https://a.com/api", "GET", Map.of("Origin", "https://b.com"), true));
  }

  @Test
  public void blockedRequestsGatherWhileNobodyWaits() {
    Blocked queue = new Blocked();
    List<List<String>> batches = new ArrayList<>();
    queue.take(batches::add);
    for (String url : List.of("a", "b", "c")) queue.add(url, "image");
    queue.take(batches::add);
    assertEquals(List.of(List.of("a", "image"), List.of("b", "image", "c", "image")), batches);
  }
}
