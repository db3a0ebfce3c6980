package org.vanatta.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file cannot be read or written. The message names the file, the line and the cause. */
public class FileException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String reason;

  /**
   * Takes the place and the cause.
   *
   * @param line from 1, or 0 where the whole file is meant
   */
  public FileException(String file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  /** Puts a failure of the file system into words, after a clause such as "cannot be read". */
  static FileException of(Object file, String action, IOException failure) {
    String cause =
        switch (failure) {
          case NoSuchFileException e -> "there is no such file or folder";
          case AccessDeniedException e -> "permission is denied";
          case FileSystemException e when e.getReason() != null -> e.getReason();
          default -> String.valueOf(failure.getMessage());
        };
    FileException described = new FileException(file.toString(), 0, action + ": " + cause);
    described.initCause(failure);
    return described;
  }

  /** The line from 1, or 0 where the whole file is meant. */
  public int line() {
    return line;
  }

  /** The cause without the place. */
  public String reason() {
    return reason;
  }
}
