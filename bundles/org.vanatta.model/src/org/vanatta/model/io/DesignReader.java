package org.vanatta.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.expression.Spelling;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads the XMI of a design. EMF's own loader follows links to other files and passes over what it
 * does not know, so this one takes just what the Ecore model declares and refuses all else.
 */
@NonNullByDefault({})
final class DesignReader extends DefaultHandler2 {
  private static final String XMI = "http://www.omg.org/XMI";
  private static final int MAX_DEPTH = 32;
  private static final int MAX_OBJECTS = 150_000;

  /** An open element: an object, or with an attribute one of the object's values. */
  private record Open(EObject object, String path, EAttribute attribute, Set<Object> given) {}

  private final Design design = DesignFactory.eINSTANCE.createDesign();
  private final Deque<Open> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private Locator locator;

  static LoadedDesign read(String content, String name) throws FileException {
    String xml = content.stripLeading();
    int skipped =
        (int) content.chars().limit(content.length() - xml.length()).filter(c -> c == '\n').count();
    if (!xml.startsWith("<")) {
      throw new FileException(name, 1, "this is not a Van Atta Studio design: it is not XML");
    }
    DesignReader reader = new DesignReader();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", reader);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setContentHandler(reader);
      parser.setErrorHandler(reader);
      parser.parse(new InputSource(new StringReader(xml)));
    } catch (ContentException e) {
      throw new FileException(name, skipped + reader.locator.getLineNumber(), e.getMessage());
    } catch (SAXParseException e) {
      String cause =
          content.contains("\n<<<<<<< ")
              ? "it holds the marks of a merge conflict; resolve that first"
              : "the file is damaged or cut off: " + e.getMessage();
      throw new FileException(name, skipped + e.getLineNumber(), cause);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new FileException(name, 0, "the file is damaged: " + e.getMessage());
    }
    reader.lines.replaceAll((path, line) -> line + skipped);
    return new LoadedDesign(reader.design, reader.lines, reader.notices);
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new ContentException("a design has no DOCTYPE; remove it");
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    notice("comment");
  }

  @Override
  public void processingInstruction(String target, String data) {
    notice("processing instruction");
  }

  private void notice(String what) {
    if (notices.size() < MAX_DEPTH) {
      notices.add(
          "line "
              + locator.getLineNumber()
              + ": saving will not keep this XML "
              + what
              + "; move it into the notes");
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    refuseLooseText();
    if (open.isEmpty()) {
      checkRoot(uri, qualified, name, attributes.getValue("", "formatVersion"));
      enter(design, "", attributes);
      return;
    }
    Open parent = open.peek();
    if (parent.attribute() != null || open.size() > MAX_DEPTH) {
      throw new ContentException(
          "the element " + Spelling.quoted(qualified) + " is nested too deeply");
    }
    EStructuralFeature feature = claim(parent, qualified);
    if (feature instanceof EReference reference) {
      String type = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
      EObject child =
          EcoreUtil.create(
              Vocabulary.type(reference, type == null ? attributes.getValue(XMI, "type") : type));
      String step = "@" + name + Vocabulary.put(parent.object(), reference, child);
      enter(child, parent.path().isEmpty() ? step : parent.path() + "/" + step, attributes);
    } else if (attributes.getLength() > 0) {
      throw new ContentException(Spelling.quoted(qualified) + " takes no attributes");
    } else {
      open.push(new Open(parent.object(), parent.path(), (EAttribute) feature, Set.of()));
    }
  }

  private void enter(EObject object, String path, Attributes attributes) {
    Open entered = new Open(object, path, null, new HashSet<>());
    open.push(entered);
    lines.put(path, locator.getLineNumber());
    if (lines.size() > MAX_OBJECTS) {
      throw new ContentException(
          "the design has more than the limit of " + MAX_OBJECTS + " objects; split it");
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      boolean structural =
          Set.of(XMI, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI).contains(attributes.getURI(i))
              && Set.of("version", "type").contains(attributes.getLocalName(i));
      if (!structural) {
        if (!(claim(entered, attributes.getQName(i)) instanceof EAttribute attribute)) {
          throw new ContentException(
              Spelling.quoted(attributes.getQName(i)) + " must be an element");
        }
        Vocabulary.put(object, attribute, Vocabulary.value(attribute, attributes.getValue(i)));
      }
    }
  }

  private static EStructuralFeature claim(Open owner, String name) {
    EStructuralFeature feature = Vocabulary.feature(owner.object().eClass(), name);
    if (!feature.isMany() && !owner.given().add(feature)) {
      throw new ContentException(Spelling.quoted(name) + " is given twice; remove one");
    }
    return feature;
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    Open closed = open.pop();
    if (closed.attribute() != null) {
      Object value = Vocabulary.value(closed.attribute(), text.toString());
      Vocabulary.put(closed.object(), closed.attribute(), value);
      text.setLength(0);
    }
    refuseLooseText();
  }

  private void refuseLooseText() {
    String loose = text.toString().strip();
    if (!loose.isEmpty()) {
      throw new ContentException(
          "the text " + Spelling.quoted(loose) + " belongs to nothing; move it into the notes");
    }
    text.setLength(0);
  }

  private static void checkRoot(String uri, String qualified, String name, String version) {
    if (!uri.equals(DesignPackage.eNS_URI) || !name.equals("Design")) {
      throw new ContentException(
          "this is not a Van Atta Studio design: its root is " + Spelling.quoted(qualified));
    }
    if (version == null || !version.strip().matches("[1-9]\\d{0,8}")) {
      throw new ContentException("the design has no valid formatVersion; the first format is 1");
    }
    if (Integer.parseInt(version.strip()) > DesignFile.FORMAT_VERSION) {
      throw new ContentException(
          "the file has format version "
              + version
              + ", and this release reads up to "
              + DesignFile.FORMAT_VERSION
              + "; open it with a newer Van Atta Studio");
    }
  }
}
