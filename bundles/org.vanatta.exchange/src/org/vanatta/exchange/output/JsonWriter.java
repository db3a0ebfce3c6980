package org.vanatta.exchange.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/**
 * Streams one JSON document. A number that is not finite is written as null. Closing flushes and
 * leaves the writer open; it does not complete a document that was cut short.
 */
public final class JsonWriter implements Closeable {
  private final JsonGenerator json;

  /** Writes to a stream of characters. */
  public JsonWriter(Writer out) throws IOException {
    json = new JsonFactory().createGenerator(out);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    json.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** Names the next value of an object. */
  public JsonWriter name(String name) throws IOException {
    json.writeFieldName(name);
    return this;
  }

  public JsonWriter beginObject() throws IOException {
    json.writeStartObject();
    return this;
  }

  public JsonWriter beginObject(String name) throws IOException {
    return name(name).beginObject();
  }

  public JsonWriter endObject() throws IOException {
    json.writeEndObject();
    return this;
  }

  public JsonWriter beginArray() throws IOException {
    json.writeStartArray();
    return this;
  }

  public JsonWriter beginArray(String name) throws IOException {
    return name(name).beginArray();
  }

  public JsonWriter endArray() throws IOException {
    json.writeEndArray();
    return this;
  }

  public JsonWriter value(double number) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(PlainNumber.of(number));
    } else {
      json.writeNull();
    }
    return this;
  }

  public JsonWriter value(String text) throws IOException {
    json.writeString(text);
    return this;
  }

  /** A complex number as [re, im]. */
  public JsonWriter pair(double re, double im) throws IOException {
    return beginArray().value(re).value(im).endArray();
  }

  public JsonWriter field(String name, double number) throws IOException {
    return name(name).value(number);
  }

  public JsonWriter field(String name, String text) throws IOException {
    return name(name).value(text);
  }

  public JsonWriter field(String name, boolean truth) throws IOException {
    json.writeBooleanField(name, truth);
    return this;
  }

  /** A level in decibels; an exact null is {@link PlainNumber#FLOOR_DB}. */
  public JsonWriter decibels(String name, double level) throws IOException {
    return field(name, PlainNumber.floored(level));
  }

  /** An object of numbers, in the order of the map. */
  public JsonWriter numbers(String name, Map<String, Double> numbers) throws IOException {
    beginObject(name);
    for (Map.Entry<String, Double> entry : numbers.entrySet()) {
      field(entry.getKey(), entry.getValue());
    }
    return endObject();
  }

  /** An array of texts. */
  public JsonWriter texts(String name, Iterable<String> texts) throws IOException {
    beginArray(name);
    for (String text : texts) {
      value(text);
    }
    return endArray();
  }

  @Override
  public void close() throws IOException {
    json.writeRaw('\n');
    json.close();
  }
}
