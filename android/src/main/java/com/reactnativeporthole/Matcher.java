package com.reactnativeporthole;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Gives WebKit's verdict on a request, as src/rules/matcher does. */
final class Matcher {
  /** The bits of a verdict. */
  static final int BLOCK = 1, BLOCK_COOKIES = 2, MAKE_HTTPS = 4;

  private static final int KEY = 0, HINT = 1, FLAGS = 2, ORDER = 3, PROGRAM = 4, CONDITION = 5, ENTRY_SIZE = 6;
  private static final int UNLESS = 1, PATTERNS = 2;
  private static final Pattern UPGRADABLE = Pattern.compile("(http|ws)://([^/]*@)?([^/:]+|\\[[^\\]]*\\])(:80)?/");

  private final List<Index> indexes;
  private final Text text = new Text();
  private final Programs programs = new Programs();
  /** By action: the order of the last rule that matches, or -1. Exceptions come first. */
  private final int[] last = new int[4];

  Matcher(List<Index> indexes) {
    this.indexes = indexes;
  }

  /** For a top document, `top` is that document. */
  synchronized int match(String url, Top top, ResourceType type) {
    if (url.startsWith("data:")) return 0;
    text.read(url);
    boolean isThirdParty = type != ResourceType.TOP_DOCUMENT && top.isThirdParty(text);
    int wanted = 1 << type.ordinal() | (isThirdParty ? 2 : 1) << 13;
    int verdict = 0;
    for (int at = indexes.size() - 1; at >= 0; at--) {
      Index index = indexes.get(at);
      Arrays.fill(last, -1);
      for (int word = 0; word < text.wordCount; word++) search(index, text.words[word], wanted, top);
      for (int hash : top.hashes) search(index, hash, wanted, top);
      search(index, 0, wanted, top);
      for (int action = 1; action <= 3; action++) if (last[action] > last[0]) verdict |= 1 << action - 1;
      if (last[0] >= 0) break;
    }
    boolean cannotUpgrade = (verdict & MAKE_HTTPS) != 0 && !UPGRADABLE.matcher(url).lookingAt();
    return cannotUpgrade ? verdict & ~MAKE_HTTPS : verdict;
  }

  private void search(Index index, int key, int wanted, Top top) {
    int[] words = index.words;
    int bucket = index.buckets + ((key ^ key >>> 15) & index.mask);
    for (int at = words[bucket]; at < words[bucket + 1]; at += ENTRY_SIZE) {
      int flags = words[at + FLAGS];
      if (words[at + KEY] != key || (flags & wanted) != wanted) continue;
      int hint = words[at + HINT];
      int order = words[at + ORDER];
      int action = flags >> 15 & 7;
      if (order <= last[0] || order <= last[action] || (hint != 0 && !text.mayHave(hint))) continue;
      if (words[at + CONDITION] != 0 && !holds(index, words[at + CONDITION], top)) continue;
      if (programs.matches(index, words[at + PROGRAM], flags, text)) last[action] = order;
    }
  }

  private boolean holds(Index index, int condition, Top top) {
    int[] words = index.words;
    int kind = words[condition];
    int end = condition + 2 + 2 * words[condition + 1];
    boolean isMet = false;
    for (int at = condition + 2; at < end && !isMet; at += 2) {
      isMet = (kind & PATTERNS) != 0 ? programs.matches(index, words[at + 1], words[at], top.text) : isDomain(index.bytes, words[at], words[at + 1], top);
    }
    return isMet != ((kind & UNLESS) != 0);
  }

  private static boolean isDomain(byte[] bytes, int hash, int start, Top top) {
    for (int level = 0; level < top.hashes.length; level++) {
      if (top.hashes[level] != hash) continue;
      int end = start;
      while (bytes[end] != 0) end++;
      String listed = new String(bytes, start, end - start, StandardCharsets.US_ASCII);
      return listed.equals("*" + top.domains.get(level)) || (level == 0 && listed.equals(top.host));
    }
    return false;
  }
}
