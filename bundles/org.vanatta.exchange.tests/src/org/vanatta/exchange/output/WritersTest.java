package org.vanatta.exchange.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class WritersTest {
  @Test
  void jsonHoldsEveryDigitAndNeitherNanNorInfinity() throws IOException {
    StringWriter out = new StringWriter();
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject().field("third", 1.0 / 3).field("whole", 68).field("gap", Double.NaN);
      json.decibels("null", Double.NEGATIVE_INFINITY).texts("notes", List.of("\"a\"")).endObject();
    }
    assertEquals(
        "{\"third\":0.3333333333333333,\"whole\":68,\"gap\":null,\"null\":-300,"
            + "\"notes\":[\"\\\"a\\\"\"]}",
        out.toString().replaceAll("\\s", ""));
  }

  @Test
  void csvKeepsFormulasAsTextAndNumbersAsNumbers() throws IOException {
    StringWriter out = new StringWriter();
    try (CsvWriter csv = new CsvWriter(out)) {
      csv.row(List.of("=1+1", "@a", "-15", "a,b", "-2+3"));
      csv.numbers(Double.NaN, -0.25, 3.21e9).decibels(Double.NEGATIVE_INFINITY).endRow();
    }
    assertEquals("'=1+1,'@a,-15,\"a,b\",'-2+3\n,-0.25,3210000000,-300\n", out.toString());
  }
}
