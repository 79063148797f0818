package com.reactnativeporthole;

import android.os.Build;
import android.util.Base64;
import android.view.View;
import android.view.ViewGroup;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import com.facebook.react.bridge.Arguments;
import com.facebook.react.bridge.Promise;
import com.facebook.react.bridge.ReactApplicationContext;
import com.facebook.react.bridge.ReadableArray;
import com.facebook.react.bridge.UIManager;
import com.facebook.react.bridge.UiThreadUtil;
import com.facebook.react.uimanager.UIManagerHelper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class PortholeFilterModule extends NativePortholeFilterSpec {
  private static final int MOST_LISTS = 64;

  /** The lists that were last used. A view keeps its own. */
  private final Map<String, Index> lists = Collections.synchronizedMap(
      new LinkedHashMap<String, Index>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Index> eldest) {
          return size() > MOST_LISTS;
        }
      });
  private final Map<Integer, Blocked> blocked = new ConcurrentHashMap<>();

  public PortholeFilterModule(ReactApplicationContext context) {
    super(context);
  }

  @Override
  public void has(String id, Promise promise) {
    promise.resolve(lists.get(id) != null);
  }

  @Override
  public void add(String id, String content, Promise promise) {
    try {
      lists.put(id, new Index(Base64.decode(content, Base64.NO_PADDING)));
      promise.resolve(null);
    } catch (RuntimeException error) {
      promise.reject(error);
    }
  }

  @Override
  public void attach(double tag, ReadableArray ids, String baseUrl, Promise promise) {
    List<Index> indexes = new ArrayList<>();
    for (int at = 0; at < ids.size(); at++) indexes.add(lists.get(ids.getString(at)));
    if (Build.VERSION.SDK_INT < Build.VERSION_CODES.O) {
      if (indexes.isEmpty()) promise.resolve(true);
      else promise.reject("FILTER_UNAVAILABLE", "Content rules need Android 8 or later.");
    } else if (indexes.contains(null)) {
      promise.reject("FILTER_UNAVAILABLE", "A view can have at most " + MOST_LISTS + " lists.");
    } else {
      UiThreadUtil.runOnUiThread(() -> promise.resolve(attach((int) tag, indexes, baseUrl)));
    }
  }

  @Override
  public void nextBlocked(double tag, Promise promise) {
    blockedIn((int) tag).take(items -> promise.resolve(Arguments.fromList(items)));
  }

  @Override
  public void stopReporting(double tag) {
    Blocked queue = blocked.remove((int) tag);
    if (queue != null) queue.flush();
  }

  @Override
  public void removeStored(Promise promise) {
    promise.resolve(null);
  }

  private Blocked blockedIn(int tag) {
    return blocked.computeIfAbsent(tag, key -> new Blocked());
  }

  private boolean attach(int tag, List<Index> indexes, String baseUrl) {
    WebView view = findWebView(viewOf(tag));
    if (view == null) return false;
    WebViewClient client = view.getWebViewClient();
    if (!(client instanceof FilteringClient)) {
      client = new FilteringClient(client, new Sentry((url, type) -> blockedIn(tag).add(url, type)));
      view.setWebViewClient(client);
    }
    ((FilteringClient) client).sentry.configure(indexes, baseUrl);
    return true;
  }

  private View viewOf(int tag) {
    try {
      UIManager manager = UIManagerHelper.getUIManagerForReactTag(getReactApplicationContext(), tag);
      return manager == null ? null : manager.resolveView(tag);
    } catch (RuntimeException notMountedYet) {
      return null;
    }
  }

  private static WebView findWebView(View view) {
    if (view instanceof WebView) return (WebView) view;
    for (int at = 0; view instanceof ViewGroup && at < ((ViewGroup) view).getChildCount(); at++) {
      WebView found = findWebView(((ViewGroup) view).getChildAt(at));
      if (found != null) return found;
    }
    return null;
  }
}
