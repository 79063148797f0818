package com.reactnativeporthole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Requests with the TypeScript matcher's verdicts, as `vectors.ts` writes them. */
final class Vectors {
  record Vector(Matcher matcher, String url, Top top, ResourceType type, int verdict) {
    int match() {
      return matcher.match(url, top, type);
    }
  }

  static List<Index> indexesOf(String line) {
    List<Index> indexes = new ArrayList<>();
    for (String text : line.substring(1).split(" ")) indexes.add(new Index(Base64.getDecoder().decode(text)));
    return indexes;
  }

  static List<Vector> read(String file) throws IOException {
    List<Vector> vectors = new ArrayList<>();
    Map<String, Top> tops = new HashMap<>();
    Matcher matcher = null;
    for (String line : Files.readAllLines(Path.of(file))) {
      if (line.startsWith("=")) {
        matcher = new Matcher(indexesOf(line));
        continue;
      }
      String[] fields = line.split(" ");
      ResourceType type = ResourceType.valueOf(fields[2].toUpperCase(Locale.ROOT).replace('-', '_'));
      vectors.add(new Vector(matcher, fields[0], tops.computeIfAbsent(fields[1], Top::new), type, Integer.parseInt(fields[3])));
    }
    return vectors;
  }

  /** For the benchmark: prints the median microseconds for a request. */
  public static void main(String[] args) throws IOException {
    List<Vector> vectors = read(args[0]);
    double[] times = new double[21];
    for (int round = 0; round < times.length; round++) {
      long start = System.nanoTime();
      for (Vector vector : vectors) if (vector.match() != vector.verdict) throw new AssertionError(vector.url);
      times[round] = (System.nanoTime() - start) / 1e3 / vectors.size();
    }
    java.util.Arrays.sort(times);
    System.out.println(times[times.length / 2]);
  }
}
