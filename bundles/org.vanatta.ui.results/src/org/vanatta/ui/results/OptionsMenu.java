package org.vanatta.ui.results;

import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.vanatta.figures.PatternFigure;
import org.vanatta.model.design.ModelKind;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;

/** The menu of what a view shows: overlays and polarisation for all views, then its own options. */
record OptionsMenu(DesignSession session, Choices choices, ObjIntConsumer<Option> choose) {
  private static final List<Map.Entry<ModelKind, String>> MODELS =
      List.of(
          Map.entry(ModelKind.PATENT, "Overlay Pa&tent Model"),
          Map.entry(ModelKind.UNCOUPLED, "Overlay &Uncoupled Model"),
          Map.entry(ModelKind.COUPLED, "Overlay &Coupled Model"),
          Map.entry(ModelKind.FULL_WAVE, "Overlay &Full-Wave Model"));

  void fill(IMenuManager menu, List<Option> options) {
    for (Map.Entry<ModelKind, String> entry : MODELS) {
      ModelKind model = entry.getKey();
      if (model != session.design().getModel()) {
        menu.add(
            Actions.ticked(
                entry.getValue(),
                session.overlays().contains(model),
                () -> session.toggleOverlay(model)));
      }
    }
    menu.add(new Separator());
    boolean sources = PatternFigure.hasSources(session.solved().orElseThrow().result());
    for (Option option : options) {
      if (!option.names().isEmpty()) {
        menu.add(values(option));
      } else if (option != Option.DRIVEN || sources) {
        boolean on = choices.isOn(option);
        menu.add(Actions.ticked(option.label(), on, () -> choose.accept(option, on ? 0 : 1)));
      }
    }
  }

  private MenuManager values(Option option) {
    MenuManager menu = new MenuManager(option.label());
    IntStream.range(0, option.names().size())
        .forEach(
            value ->
                menu.add(
                    Actions.ticked(
                        option.names().get(value),
                        choices.of(option) == value,
                        () -> choose.accept(option, value))));
    return menu;
  }
}
