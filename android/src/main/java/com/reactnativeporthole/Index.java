package com.reactnativeporthole;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The tables of one list. Their format is in src/rules/matcher/format.ts. */
final class Index {
  private static final int VERSION = 1;

  final int[] words;
  final byte[] bytes;
  final int mask;
  final int buckets;
  final int sets;

  Index(byte[] content) {
    ByteBuffer buffer = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    if (buffer.getInt(0) != VERSION) {
      throw new IllegalArgumentException("The rules are in format " + buffer.getInt(0) + ", and this build of the app reads " + VERSION + ".");
    }
    words = new int[buffer.getInt(5 * 4)];
    buffer.asIntBuffer().get(words);
    bytes = Arrays.copyOfRange(content, words.length * 4, content.length);
    mask = words[1] - 1;
    buckets = words[2];
    sets = words[4];
  }
}
