package org.vanatta.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vanatta.analysis.study.StudyExamples.assertRefused;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          backscatterMin>=2.5   | 2.5  | true
          backscatterMin > 2.5  | 2.5  | false
          backscatterMin ≥ 2,5  | 2.49 | false
          loopGain<1            | 1    | false
          loopGain<=1           | 1    | true
          worstRcs>=-20 dBsm    | -19  | true
          ripple<3dB            | NaN  | false
          """)
  void boundIsMetOrNot(String text, double value, boolean met) {
    assertEquals(met, Requirement.parse(text).isMetBy(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          backscatterMin      | is no requirement
          backscatterMin=2.5  | is no requirement
          1<deviation<2       | is no requirement
          backscaterMin>=2.5  | did you mean 'backscatterMin'
          deviation<=much     | no plain number
          ripple<3cm          | give it in dB
          """)
  void malformedRequirementIsRefused(String text, String words) {
    assertRefused(words, () -> Requirement.parse(text));
  }
}
