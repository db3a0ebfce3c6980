package org.vanatta.ui.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.ui.IMemento;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.SpaceFigure;
import org.vanatta.figures.Style;

/** The value of each option in one view. */
record Choices(Map<Option, Integer> chosen) {
  static final Choices INITIAL = new Choices(Map.of());

  private static final List<Double> RANGES_DB = List.of(20.0, 30.0, 40.0, 60.0, 80.0);
  private static final Map<Option, Style.Extra> EXTRAS =
      Map.of(
          Option.POLARISATIONS,
          Style.Extra.POLARISATIONS,
          Option.PLATE,
          Style.Extra.PLATE,
          Option.AZIMUTH,
          Style.Extra.AZIMUTH,
          Option.CORNER,
          Style.Extra.CORNER,
          Option.FULL_CIRCLE,
          Style.Extra.FULL_CIRCLE);

  /** What was saved, less anything that is no longer on offer. */
  static Choices read(IMemento memento) {
    Choices read = INITIAL;
    for (Option option : Option.values()) {
      if (memento.getInteger(option.name()) instanceof Integer value
          && value >= 0
          && value < Math.max(2, option.names().size())) {
        read = read.with(option, value);
      }
    }
    return read;
  }

  void write(IMemento memento) {
    chosen.forEach((option, value) -> memento.putInteger(option.name(), value));
  }

  int of(Option option) {
    return chosen.getOrDefault(option, option.initial());
  }

  boolean isOn(Option option) {
    return of(option) == 1;
  }

  Choices with(Option option, int value) {
    Map<Option, Integer> all = new HashMap<>(chosen);
    all.put(option, value);
    return new Choices(Map.copyOf(all));
  }

  Style style() {
    return new Style(
        EXTRAS.keySet().stream().filter(this::isOn).map(EXTRAS::get).collect(Collectors.toSet()),
        RANGES_DB.get(of(Option.RANGE)));
  }

  ReturnQuantity crossSection() {
    return isOn(Option.UNIT) ? ReturnQuantity.DB_LAMBDA2 : ReturnQuantity.DBSM;
  }

  SpaceFigure.Part part() {
    return SpaceFigure.Part.values()[of(Option.PART)];
  }
}
