package org.vanatta.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads users' text files in whatever encoding they were saved. The text comes without a byte-order
 * mark, and with a line feed at the end of each line.
 */
public final class TextFile {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 32 << 20;

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private TextFile() {}

  /** The text of a file. */
  public static String read(Path file) throws FileException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw FileException.of(file, "cannot be read", e);
    }
  }

  /** The text of a stream, which stays open. Messages call it by the given name. */
  public static String read(InputStream in, String name) throws FileException {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new FileException(
          name, 0, "the file is over the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    String text = decode(bytes);
    // The mark may be doubled, and old DOS editors end a file with Ctrl-Z.
    text = text.replace(Character.toString(0xFEFF), "").replace(Character.toString(0x1A), "");
    if (text.indexOf(0) >= 0) {
      throw new FileException(name, 0, "this is not a text file");
    }
    if (text.isBlank()) {
      throw new FileException(name, 0, "the file is empty");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes) {
    int first = bytes.length > 1 ? bytes[0] & 0xFF : -1;
    int second = bytes.length > 1 ? bytes[1] & 0xFF : -1;
    if (first == 0xFE && second == 0xFF || first == 0 && second > 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (first == 0xFF && second == 0xFE || first > 0 && second == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, codePage(bytes));
    }
  }

  /** The one that an XML file declares, else Windows' superset of Latin-1. */
  private static Charset codePage(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(200, bytes.length), western));
    Charset named = declared.lookingAt() ? Charset.forName(declared.group(1), western) : western;
    return named.name().startsWith("UTF") ? western : named;
  }
}
