package com.reactnativeporthole;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Test;

public class MatcherTest {
  @Test
  public void givesTheVerdictsOfTheTypeScriptMatcher() throws IOException {
    List<Vectors.Vector> vectors = Vectors.read("target/vectors.txt");
    for (Vectors.Vector vector : vectors) {
      assertEquals(vector.url() + " as " + vector.type() + " from " + vector.top().url, vector.verdict(), vector.match());
    }
    assertTrue(vectors.stream().map(Vectors.Vector::verdict).distinct().count() >= 6);
  }

  @Test
  public void refusesALaterFormat() {
    assertThrows(IllegalArgumentException.class, () -> new Index(new byte[] {2, 0, 0, 0}));
  }
}
