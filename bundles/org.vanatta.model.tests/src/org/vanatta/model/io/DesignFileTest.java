package org.vanatta.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;

class DesignFileTest {
  private static final Path DATA =
      Path.of(System.getProperty("vanatta.root"), "bundles/org.vanatta.model.tests/data");

  /** Frozen: a file of format 1 with every class of that format. Never edit it. */
  private static final Path FORMAT_1 = DATA.resolve("format-1.vanatta");

  private static Design read(byte[] bytes) throws FileException {
    return DesignFile.read(new ByteArrayInputStream(bytes), "test").design();
  }

  private static FileException refusal(String text) {
    return assertThrows(FileException.class, () -> read(text.getBytes(UTF_8)));
  }

  @Test
  void theFrozenFileOfFormatOneOpensWholeAndSavesToTheSameBytes() throws IOException {
    Design design = DesignFile.read(FORMAT_1).design();
    assertArrayEquals(Files.readAllBytes(FORMAT_1), DesignFile.bytes(design));
    Set<EClass> classes = new HashSet<>();
    design.eAllContents().forEachRemaining(object -> classes.add(object.eClass()));
    assertEquals(45, classes.size());
  }

  /** A file leaves defaults out, so a changed default would change saved designs. */
  @Test
  void theDefaultsOfFormatOneStillHold() throws IOException {
    Set<String> now = new HashSet<>();
    for (EClassifier classifier : DesignPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        for (EAttribute attribute : type.getEAttributes()) {
          Object value =
              Slot.is(attribute) ? Slot.of(attribute).otherwise() : attribute.getDefaultValue();
          now.add(type.getName() + "." + attribute.getName() + " = " + value);
        }
      }
    }
    for (String frozen : Files.readAllLines(DATA.resolve("format-1-defaults.txt"))) {
      assertTrue(now.contains(frozen), frozen);
    }
  }

  @Test
  void theLoaderOfEmfReadsTheSameDesign() throws IOException {
    Design ours = DesignFile.read(FORMAT_1).design();
    XMIResourceImpl resource = new XMIResourceImpl();
    resource.load(new ByteArrayInputStream(Files.readAllBytes(FORMAT_1)), Map.of());
    assertTrue(EcoreUtil.equals(ours, resource.getContents().getFirst()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingMarkAndLineEndsMakeNoDifference(String encoding) throws IOException {
    String mark = encoding.startsWith("UTF") ? Character.toString(0xFEFF) : "";
    String text = mark + "\r\n" + Files.readString(FORMAT_1).replace("\n", "\r\n");
    Design design = read(text.getBytes(Charset.forName(encoding)));
    assertArrayEquals(Files.readAllBytes(FORMAT_1), DesignFile.bytes(design));
  }

  @Test
  void tooManyObjectsAreRefusedBeforeTheyFillTheHeap() throws IOException {
    String text =
        Files.readString(FORMAT_1).replace("<scan", "<sources/>".repeat(150_000) + "<scan");
    assertTrue(refusal(text).reason().contains("limit of 150000 objects"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          formatVersion="1"   | formatVersion="2" novel="x"  | format version 2
          formatVersion="1"   | ``                           | no valid formatVersion
          urn:vanatta:design  | urn:other                    | not a Van Atta Studio design
          <vanatta:Design     | <!DOCTYPE a><vanatta:Design  | no DOCTYPE
          <scan               | <scan thetaTwo="1"           | did you mean 'thetaTo'?
          <scan               | <radar/><radar/><scan        | given twice
          <scan               | <colour/><scan               | 'colour' is unknown
          <scan               | stray <scan                  | belongs to nothing
          <scan               | <scan href="other.vanatta#/" | 'href' is unknown
          <scan               | <arrays/><scan               | needs an xsi:type
          vanatta:PlanarArray | vanatta:HexArray             | is no type of
          ground="perfect"    | ground="wet"                 | known are none, perfect
          exact="true"        | exact="yes"                  | is no value for 'exact'
          """)
  void whatIsNotUnderstoodIsRefusedWithItsLine(String from, String to, String cause)
      throws IOException {
    String text = Files.readString(FORMAT_1);
    FileException refusal = refusal(text.replace(from, to));
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(text.substring(0, text.indexOf(from) + 1).lines().count(), refusal.line());
  }

  @Test
  void emptyCutOffAndForeignFilesGetTheirCause() throws IOException {
    assertEquals("the file is empty", refusal(" \n").reason());
    assertEquals("this is not a text file", refusal("PK\3\4\0\0").reason());
    assertTrue(refusal("GW 1 11").reason().contains("not XML"));
    assertTrue(refusal(Files.readString(FORMAT_1).substring(0, 900)).reason().contains("cut off"));
  }

  @Test
  void aCommentIsAnnouncedAsLost() throws IOException {
    String text = Files.readString(FORMAT_1).replace("<scan", "<!-- mine --><scan");
    List<String> notices = DesignFile.parse(text, "test").notices();
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().contains("saving will not keep"));
  }

  @Test
  void aProblemLeadsToTheLineOfItsObject() throws IOException {
    LoadedDesign loaded = DesignFile.read(FORMAT_1);
    Problem problem = Problem.error(loaded.design().getArrays().get(1), null, "");
    assertTrue(
        Files.readAllLines(FORMAT_1).get(loaded.lineOf(problem) - 1).contains("PlanarArray"));
  }

  @Test
  void anyTextSavesToAFileThatOpens() throws IOException {
    Design design = DesignFile.read(FORMAT_1).design();
    design.setName("a\7<b>&\"" + (char) 0xD800);
    design.setNotes(" one\r\n\ttwo ]]> 😀 ");
    design.setFrequency(Expression.of("1 +\1"));
    Design again = read(DesignFile.bytes(design));
    assertEquals("a␇<b>&\"" + (char) 0xFFFD, again.getName());
    assertEquals(" one\n\ttwo ]]> 😀 ", again.getNotes());
    assertEquals("1 +␁", again.getFrequency().text());
  }

  @Test
  void aDamagedFileOpensOrIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(FORMAT_1);
    Random random = new Random(1);
    int opened = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = whole[random.nextInt(whole.length)];
      try {
        byte[] saved = DesignFile.bytes(read(damaged));
        assertArrayEquals(saved, DesignFile.bytes(read(saved)));
        opened++;
      } catch (FileException e) {
        assertTrue(e.line() > 0, e.getMessage());
      }
    }
    assertTrue(opened > 50);
  }
}
