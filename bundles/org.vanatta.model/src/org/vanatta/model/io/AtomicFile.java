package org.vanatta.model.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Writes a file beside its target, syncs it and renames it: a failure leaves the old one whole. */
public final class AtomicFile {
  private static final String CANNOT = "cannot be written";

  /** A stream that is open already. It may lead to a log that the shell appends to. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+");

  /** What goes into a file. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) throws FileException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes. */
  public static void write(Path file, byte[] bytes) throws FileException {
    write(file, out -> out.write(bytes));
  }

  /** Writes a stream of any length. A link stays a link, and permissions are kept. */
  public static void write(Path file, Content content) throws FileException {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (!Files.isRegularFile(file) || DESCRIPTOR.matcher(file.toString()).matches()) {
        // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
          content.writeTo(out);
        }
      } else if (Files.isWritable(file)) {
        replace(file.toRealPath(), content);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (FileException e) {
      throw e;
    } catch (UncheckedIOException e) {
      throw FileException.of(file, CANNOT, e.getCause());
    } catch (IOException e) {
      throw FileException.of(file, CANNOT, e);
    }
  }

  /** Refuses at once a file that could not be written later, as far as that can be foreseen. */
  public static void checkWritable(Path file) throws FileException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new FileException(file.toString(), 0, CANNOT + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw FileException.of(file, CANNOT, new NoSuchFileException(folder.toString()));
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw FileException.of(file, CANNOT, new AccessDeniedException(file.toString()));
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".vanatta-" + unique + ".tmp");
    Thread cleanUp = new Thread(() -> temporary.toFile().delete());
    Runtime.getRuntime().addShutdownHook(cleanUp);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyPermissions(target, temporary);
        try (OutputStream out = new KeptOpen(Channels.newOutputStream(channel))) {
          content.writeTo(out);
        }
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Runtime.getRuntime().removeShutdownHook(cleanUp);
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }

  /** Closing only flushes, since the channel below has still to be synced. */
  private static final class KeptOpen extends BufferedOutputStream {
    KeptOpen(OutputStream out) {
      super(out, 1 << 16);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
