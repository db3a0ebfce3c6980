package org.vanatta.model.expression;

import java.util.Locale;

/** The functions of the expression language. Angles are in degrees. */
enum Function {
  SIN,
  COS,
  TAN,
  COT,
  ASIN,
  ACOS,
  ATAN,
  SQRT,
  ABS,
  SIGN,
  EXP,
  LN,
  LOG10,
  ROUND,
  FLOOR,
  CEIL,
  ATAN2,
  MIN,
  MAX,
  MOD;

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  int arity() {
    return compareTo(ATAN2) < 0 ? 1 : 2;
  }

  Quantity apply(Quantity x, Quantity y, Names names) {
    return switch (this) {
      case SIN, COS, TAN, COT -> Quantity.bare(ofAngle(degrees(x, names)));
      case SQRT -> new Quantity(Math.sqrt(x.value()), x.dimension().raisedTo(0.5));
      case ABS -> new Quantity(Math.abs(x.value()), x.dimension());
      case SIGN -> Quantity.bare(Math.signum(x.value()));
      case ATAN2, MIN, MAX, MOD -> ofPair(x.alignedWith(y, names), y.alignedWith(x, names).value());
      default -> ofNumber(Kind.NUMBER.bare(x, names));
    };
  }

  private static double degrees(Quantity angle, Names names) {
    boolean plain = angle.dimension().withoutLength().isNone();
    return (plain ? Kind.NUMBER : Kind.ANGLE).bare(angle, names);
  }

  private double ofAngle(double degrees) {
    return switch (this) {
      case SIN -> sine(degrees);
      case COS -> sine(degrees + 90);
      case TAN -> sine(degrees) / sine(degrees + 90);
      default -> sine(degrees + 90) / sine(degrees);
    };
  }

  /** Exactly 0 at multiples of 180°, so that a pole of tan or cot is reported and not 1e16. */
  private static double sine(double degrees) {
    return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees % 360));
  }

  private Quantity ofPair(Quantity left, double right) {
    double x = left.value();
    return switch (this) {
      case ATAN2 -> angle(Math.atan2(x, right));
      case MIN -> new Quantity(Math.min(x, right), left.dimension());
      case MAX -> new Quantity(Math.max(x, right), left.dimension());
      default -> new Quantity(x - right * Math.floor(x / right), left.dimension());
    };
  }

  private Quantity ofNumber(double x) {
    return switch (this) {
      case ASIN -> angle(Math.asin(x));
      case ACOS -> angle(Math.acos(x));
      case ATAN -> angle(Math.atan(x));
      case EXP -> Quantity.bare(Math.exp(x));
      case LN -> Quantity.bare(Math.log(x));
      case LOG10 -> Quantity.bare(Math.log10(x));
      case ROUND -> Quantity.bare(Math.floor(x + 0.5));
      case FLOOR -> Quantity.bare(Math.floor(x));
      default -> Quantity.bare(Math.ceil(x));
    };
  }

  private static Quantity angle(double radians) {
    return new Quantity(Math.toDegrees(radians), Dimension.ANGLE);
  }
}
