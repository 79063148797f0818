package com.reactnativeporthole;

/** Runs an index's patterns. All ways through one advance together, so nothing is ever tried twice. */
final class Programs {
  private static final int SET = 128, FORK = 129, END = 131, MATCH = 132;
  private static final int ANYWHERE = 0, FROM_HOST = 2;
  private static final int MOST_BYTES = 1 << 15;

  private int[] current = new int[MOST_BYTES];
  private int[] next = new int[MOST_BYTES];
  private final int[] pending = new int[2 * MOST_BYTES];
  private final int[] visited = new int[MOST_BYTES];
  private int turn;

  boolean matches(Index index, int program, int flags, Text text) {
    byte[] codes = (flags >> 20 & 1) == 1 ? text.codes : text.lower;
    int start = flags >> 18 & 3;
    boolean fromLabels = start == FROM_HOST;
    int last = start == ANYWHERE ? text.length : fromLabels ? text.authorityEnd : 0;
    byte first = index.bytes[program];
    // Most programs have no fork, and most places fail at once.
    for (int from = fromLabels ? text.authorityStart : 0; from <= last; from++) {
      if ((first >= 0 && codes[from] != first) || (fromLabels && !text.isLabel(from))) continue;
      int at = program;
      int op = index.bytes[at] & 255;
      for (int place = from; op <= SET && takes(index, at, codes[place]); place++) {
        at += op == SET ? 3 : 1;
        op = index.bytes[at] & 255;
      }
      if (op == MATCH) return true;
      if (op > SET) return simulate(index, program, text, codes, from, last, fromLabels);
    }
    return false;
  }

  /** The text ends in a 0, which nothing takes. */
  private static boolean takes(Index index, int at, int code) {
    if ((index.bytes[at] & 255) != SET) return index.bytes[at] == code;
    int set = operand(index.bytes, at) & 0xffff;
    return (index.words[index.sets + set * 4 + (code >> 5)] >> code & 1) == 1;
  }

  private static int operand(byte[] bytes, int at) {
    return bytes[at + 1] & 255 | bytes[at + 2] << 8;
  }

  private boolean simulate(Index index, int program, Text text, byte[] codes, int first, int last, boolean fromLabels) {
    int count = 0;
    for (int place = first; place <= text.length && (count > 0 || place <= last); place++) {
      turn++;
      System.arraycopy(current, 0, pending, 0, count);
      int waiting = count;
      if (place <= last && (!fromLabels || text.isLabel(place))) pending[waiting++] = program;
      count = 0;
      while (waiting > 0) {
        int at = pending[--waiting];
        if (visited[at - program] == turn) continue;
        visited[at - program] = turn;
        int op = index.bytes[at] & 255;
        if (op == MATCH || (op == END && place == text.length)) return true;
        if (op <= SET) {
          if (takes(index, at, codes[place])) next[count++] = at + (op == SET ? 3 : 1);
        } else if (op != END) {
          pending[waiting++] = at + operand(index.bytes, at);
          if (op == FORK) pending[waiting++] = at + 3;
        }
      }
      int[] spent = current;
      current = next;
      next = spent;
    }
    return false;
  }
}
