package org.vanatta.exchange.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.example;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.expression.Row;
import org.vanatta.model.io.FileException;

class MeasurementImportTest {
  private static MeasurementImport read(String lines) throws FileException {
    Design design = example("four-dipole").design();
    MeasuredTable table = MeasuredTable.parse(lines.replace('¶', '\n'), "range.csv");
    return MeasurementImport.of(
        table, MeasurementChoice.suggested(table, design), MeasuredTable.Decimal.AUTOMATIC, design);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "theta,rcsDbsm¶0,-12.5¶7.5,-13¶15,-20.25",
        "Messung vom 3. Mai, Halle 2¶Frequenz;3,21;GHz¶¶Winkel [°];RCS [dBsm]¶;¶0;-12,5¶¶7,5;-13¶15;-20,25¶;;",
        "sep=;¶\"Angle\";\"RCS\"¶deg;dBsm¶15;−20,25¶0;−12,5¶7,5;−13",
        "\"theta (deg)\",\"sigma, dBsm\"¶\"0\",\"-12,5\"¶\"7,5\",\"-13\"¶\"15\",\"-20,25\"",
        "No\tRCS (dB m²)\tPhi\tθ\tRemark¶1\t-12.5\t0\t0\tok¶2\t-13\t0\t7.5\t¶3\t-2.025E+1\t0\t15\t",
        "# range 2¶# theta  rcs_dBsm¶  0.0   -12.5¶  7.5   -13¶# gain checked¶ 15.0  -20.25",
        "theta,dBsm¶０,－１２．５¶７．５,－１３¶１５,－２０．２５",
        "angle, level¶0°, -12.5 dBsm¶7.5°, -13 dBsm¶15°, -20.25 dBsm",
        "theta,phi,backscatter,rcsDbLambda2,rcsDbsm¶0,0,3,8,-12.5¶7.5,0,2,7,-13¶15,0,1,0,-20.25",
        "theta,RCS dBsm¶0,-12.5¶5,NaN¶7.5,-13¶theta,RCS dBsm¶10,¶15,-20.25¶Mean,-15"
      })
  void everyWayOfSavingGivesTheSamePoints(String lines) throws FileException {
    Measurement measurement = read(lines).measurement();
    assertEquals(
        List.of(Row.of(0, -12.5), Row.of(7.5, -13), Row.of(15, -20.25)), measurement.getPoints());
    assertEquals("theta", measurement.getAxis());
    assertEquals(MeasuredUnit.DBSM, measurement.getUnit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Frequency (GHz);RCS (m²)|frequency|GHz|m2",
        "f/MHz;S21 (dB)|frequency|MHz|relative-db",
        "frequencyGHz;g|frequency|GHz|backscatter",
        "spacing_cm;σ/λ² (dB)|spacing|cm|db-lambda2",
        "Line length in mm;rcsDbLambda2|line|mm|db-lambda2",
        "INCIDENCE (RAD);RCS (DBSM)|theta|rad|dbsm",
        "z0;backscatter|z0||backscatter",
        "Angle (radians);g|theta|rad|backscatter",
        "Angle (azimuth);g|theta||backscatter",
        "spacing (centimetres);g|spacing|cm|backscatter",
        "spacing [ft];g|spacing|ft|backscatter",
        "spacing_in;g|spacing|in|backscatter",
        "line (µm);g|line|um|backscatter",
        "line in wavelengths;g|line|λ|backscatter",
        "Frequency (THz);g|frequency|THz|backscatter",
        "z0 (kΩ);g|z0|kohm|backscatter"
      })
  void theHeaderTellsTheAxisAndTheUnits(String header, String axis, String axisUnit, String unit)
      throws FileException {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      Measurement measurement = read(header + "¶1;2¶2;3").measurement();
      assertEquals(axis, measurement.getAxis());
      assertEquals(axisUnit, measurement.getAxisUnit());
      assertEquals(unit, measurement.getUnit().getLiteral());
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f MHz;dBsm¶3.210;-1,5",
        "f MHz,dBsm¶\"3,210\",-1.5",
        "f MHz;dBsm¶3 210,0;-1,500",
        "f MHz;dBsm¶3'210;-1.5"
      })
  void groupedDigitsAreToldFromDecimalsByTheOtherCells(String lines) throws FileException {
    assertEquals(List.of(Row.of(3210, -1.5)), read(lines).measurement().getPoints());
  }

  @Test
  void rowsThatAreLeftOutGetANotice() throws FileException {
    assertEquals(
        List.of(
            "line 3: rows without a value are left out, 1 in all",
            "line 5: the text under the table is left out"),
        read("theta,dBsm¶0,1¶5,n/a¶10,2¶End of data").notices());
    assertEquals(
        List.of("line 2: rows without a value are left out, 1 in all"),
        read("theta,dBsm¶#DIV/0!,1¶5,1¶10,2").notices());
    assertEquals(
        List.of("line 1: this is taken as a title, and is left out"),
        read("about 0°,1 dBsm¶5°,1 dBsm¶10°,2 dBsm").notices());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "just prose¶and more|0|no row has two numbers",
        "theta,dBsm¶0,(12.5)¶5,(13)|2|a minus sign in front",
        "0,1¶5,2|0|not known what 'column 1' is",
        "theta,rcs¶0,1¶5,2|0|the unit of 'rcs' is not known",
        "frequency,dBsm¶3.1,1¶3.2,2|0|unit of the frequency",
        "theta,dBsm¶0,1¶5,abc¶10,2|3|'abc' in 'dBsm' is not a number",
        "theta;dBsm¶0;1,5¶5;2.25|3|decimal comma",
        "theta,dBsm¶0,-12,5¶5,-13,5|2|more cells than the header",
        "theta,g¶0,\"3,671\"¶10,\"2,825\"|2|decimal comma or group thousands",
        "f,dBsm¶900 MHz,1¶1.1 GHz,2|3|another unit",
        "theta,m2¶0,-3¶5,-4|2|below 0"
      })
  void whatIsUnclearIsRefusedWithItsLineAndCause(String lines, int line, String cause) {
    FileException refusal = assertThrows(FileException.class, () -> read(lines));
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(line, refusal.line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"spacing (pouces)", "Angle (mrad)"})
  void aUnitThatIsNotKnownIsRefused(String heading) {
    FileException refusal = assertThrows(FileException.class, () -> read(heading + ";g¶1;2¶2;3"));
    assertTrue(refusal.reason().contains("is no unit"), refusal.reason());
  }

  @Test
  void aGridOfAnglesAndFrequenciesIsNotOneCurve() {
    FileException refusal =
        assertThrows(
            FileException.class,
            () -> read("f (GHz),Angle,RCS (dBsm)¶3.0,0,-12¶3.0,10,-13¶3.2,0,-12¶3.2,10,-14"));
    assertEquals(3, refusal.line());
    assertTrue(refusal.reason().contains("are varied"), refusal.reason());
  }

  @Test
  void aFixedAngleIsTheIncidenceButAPhaseIsNot() throws FileException {
    String rows = ";RCS (dBsm)¶3;22,5;-12¶4;22,5;-13";
    assertEquals("22.5", read("f (GHz);Angle (deg)" + rows).measurement().getTheta().text());
    assertEquals(null, read("f (GHz);Phase (deg)" + rows).measurement().getTheta());
  }

  @Test
  void conditionsThatAreNotTheDesignsGetANotice() throws FileException {
    String table = "Angle,RCS (dBsm),Frequency (GHz),z0¶0,-12,%1$s,68¶10,-13,%1$s,68";
    assertEquals(List.of(), read(table.formatted("3.21")).notices());
    assertTrue(read(table.formatted("9.4")).notices().getFirst().contains("frequency = 9.4 GHz"));
  }

  @Test
  void anErrorBarIsNotTheMeasurement() throws FileException {
    assertEquals(
        List.of(Row.of(0, -3), Row.of(10, -5)),
        read("Angle,Error (dBsm),RCS (dBsm)¶0,0.5,-3¶10,0.4,-5").measurement().getPoints());
  }

  @Test
  void squareDecimetresAreNotSquareMetres() {
    assertThrows(FileException.class, () -> read("Angle,RCS (dm²)¶0,120¶10,130"));
  }

  @Test
  void levelsInBracketsAreRefusedEvenBesideTwoColumnsOfNumbers() {
    FileException refusal =
        assertThrows(
            FileException.class, () -> read("f (GHz),Angle,RCS (dBsm)¶3.1,20,(12.5)¶3.2,20,(13)"));
    assertTrue(refusal.reason().contains("minus sign"), refusal.reason());
  }
}
