package org.vanatta.model.expression;

/** What the names in an expression stand for. */
public interface Names {
  /**
   * The value of a name.
   *
   * @throws ExpressionException if the name is unknown or has no value
   */
  Quantity valueOf(String name);

  /** The wavelength at the design frequency in metres. */
  default double wavelength() {
    return valueOf("wavelength").value();
  }
}
