package org.vanatta.charts.swt;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes an export. The application decides how, so that a failure can leave the old file whole.
 */
@FunctionalInterface
public interface FileSink {
  void write(Path file, byte[] content) throws IOException;
}
