package com.reactnativeporthole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers blocked requests while JavaScript is busy with the last batch. */
final class Blocked {
  private static final int MOST_ITEMS = 2 * 10_000;

  private List<String> items = new ArrayList<>();
  private Consumer<List<String>> taker;

  synchronized void add(String url, String type) {
    if (items.size() >= MOST_ITEMS) return;
    items.add(url);
    items.add(type);
    if (taker != null) flush();
  }

  /** Gives `next` what there is, as soon as there is any. */
  synchronized void take(Consumer<List<String>> next) {
    taker = next;
    if (!items.isEmpty()) flush();
  }

  synchronized void flush() {
    if (taker == null) return;
    taker.accept(items);
    taker = null;
    items = new ArrayList<>();
  }
}
