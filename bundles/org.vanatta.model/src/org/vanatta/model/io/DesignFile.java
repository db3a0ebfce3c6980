package org.vanatta.model.io;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__NOTES;
import static org.vanatta.model.design.DesignPackage.Literals.STUDY__NOTES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLInfoImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLMapImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.expression.Expression;

/** The .vanatta file: XMI with one object a line, and the same bytes for the same design. */
public final class DesignFile {
  /** The extension of a design file, without the dot. */
  public static final String EXTENSION = "vanatta";

  /** The format that this release writes, and the newest that it reads. */
  public static final int FORMAT_VERSION = 1;

  private DesignFile() {}

  /** Reads a file. The design is in no resource. */
  public static LoadedDesign read(Path file) throws FileException {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads a stream, which stays open. Messages call it by the given name. */
  public static LoadedDesign read(InputStream in, String name) throws FileException {
    return parse(TextFile.read(in, name), name);
  }

  /** Reads the text of a file. */
  public static LoadedDesign parse(String text, String name) throws FileException {
    return DesignReader.read(text, name);
  }

  /** Writes a design atomically. */
  public static void write(Design design, Path file) throws FileException {
    byte[] bytes = bytes(design);
    if (bytes.length > TextFile.MAX_BYTES) {
      throw new FileException(
          file.toString(), 0, "the design is too large to be opened again; remove embedded data");
    }
    AtomicFile.write(file, bytes);
  }

  /** The content of a design's file. The design itself is not touched. */
  public static byte[] bytes(Design design) {
    Design copy = EcoreUtil.copy(design);
    copy.setFormatVersion(FORMAT_VERSION);
    makeWritable(copy);
    copy.eAllContents().forEachRemaining(DesignFile::makeWritable);

    XMLResource resource = new XMIResourceImpl();
    resource.getContents().add(copy);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      resource.save(
          out,
          Map.of(
              XMLResource.OPTION_ENCODING, "UTF-8",
              XMLResource.OPTION_LINE_DELIMITER, "\n",
              XMLResource.OPTION_XML_MAP, notesAsElements()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Notes have lines of their own, which an attribute would fold into one. */
  private static XMLResource.XMLMap notesAsElements() {
    XMLResource.XMLMap map = new XMLMapImpl();
    for (EAttribute notes : List.of(DESIGN__NOTES, STUDY__NOTES)) {
      XMLResource.XMLInfo element = new XMLInfoImpl();
      element.setXMLRepresentation(XMLResource.XMLInfo.ELEMENT);
      map.add(notes, element);
    }
    return map;
  }

  private static void makeWritable(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      if (value instanceof List<?> values) {
        object.eSet(attribute, values.stream().map(DesignFile::writable).toList());
      } else if (value instanceof String || value instanceof Expression) {
        object.eSet(attribute, writable(value));
      }
    }
  }

  private static @Nullable Object writable(@Nullable Object value) {
    return switch (value) {
      case String text -> writableText(text);
      case Expression expression when expression.text().isBlank() -> null;
      case Expression expression when expression.syntaxError().isPresent() ->
          Expression.of(writableText(expression.text()));
      case Expression expression when expression.text().chars().anyMatch(c -> c < ' ') ->
          Expression.of(expression.text().replaceAll("\\p{Cntrl}", " "));
      case null, default -> value;
    };
  }

  /** XML cannot hold control characters: each becomes its visible picture, such as ␇. */
  private static String writableText(String text) {
    return text.replace("\r\n", "\n")
        .codePoints()
        .map(DesignFile::writableCharacter)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static int writableCharacter(int code) {
    if (code < ' ' && code != '\n' && code != '\t') {
      return code == '\r' ? '\n' : 0x2400 + code;
    }
    boolean illegal = code >= 0xD800 && code <= 0xDFFF || code == 0xFFFE || code == 0xFFFF;
    return illegal ? 0xFFFD : code;
  }
}
