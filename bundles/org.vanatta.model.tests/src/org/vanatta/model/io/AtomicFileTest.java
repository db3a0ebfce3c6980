package org.vanatta.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("the drive is gone");
        };
    FileException failure =
        assertThrows(FileException.class, () -> AtomicFile.write(file, failing));
    assertEquals(file + ": cannot be written: the drive is gone", failure.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aMissingFolderIsNamedAsTheCause() {
    Path file = folder.resolve("absent/a.txt");
    assertTrue(
        assertThrows(FileException.class, () -> AtomicFile.write(file, "x"))
            .reason()
            .contains("no such file or folder"));
  }

  @Test
  void aFullDeviceIsReported() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    assertTrue(
        assertThrows(FileException.class, () -> AtomicFile.write(full, "x"))
            .reason()
            .startsWith("cannot be written"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLogBehindAnOpenDescriptorKeepsWhatItHas(@TempDir Path logs) throws IOException {
    Path log = Files.writeString(logs.resolve("log"), "old\n").toRealPath();
    try (FileChannel open = FileChannel.open(log, StandardOpenOption.APPEND);
        DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors) {
        if (log.toFile().equals(descriptor.toFile().getCanonicalFile())) {
          AtomicFile.write(descriptor, "new\n");
        }
      }
      assertEquals(8, open.size());
    }
    assertEquals("old\nnew\n", Files.readString(log));
  }
}
