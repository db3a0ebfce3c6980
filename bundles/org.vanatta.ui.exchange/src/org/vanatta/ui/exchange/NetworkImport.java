package org.vanatta.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Snapshot;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.exchange.Embedding;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.figures.measurement.NetworkFigure;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Notice;

/** Shows Touchstone data, and embeds it as a load or in lines. */
final class NetworkImport {

  /** What to make of the data. Without a role it is embedded for later use. */
  private record Purpose(Optional<Embedding.Role> role, String words) {}

  /** Some places of the design, by their indices among those of a role. */
  private record Where(List<Integer> indices, String words) {}

  private final Form form;
  private final DesignSession session;
  private final Touchstone network;
  private final NetworkData data;
  private final Text name;
  private final Choice<Purpose> purpose;
  private final Choice<Where> where;
  private final ChartViewer chart;

  private NetworkImport(Form form, DesignSession session, Touchstone network, NetworkData data) {
    this.form = form;
    this.session = session;
    this.network = network;
    this.data = data;
    name = form.text("&Name:", data.getName(), "Loads and parts refer to the data by this name");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(name);
    purpose =
        form.choice(
            "&Use:",
            purposes(),
            Purpose::words,
            "The Outline can add the data in more places later");
    where =
        form.choice("&Where:", List.of(), Where::words, "The array or the connection that gets it");
    purpose.whenChosen(this::offerPlaces);
    offerPlaces();
    chart = form.chart();
  }

  /**
   * Reads a file and opens the dialog.
   *
   * @throws FileException if it is no one-port or two-port
   */
  static void open(Shell shell, DesignSession session, Path file) throws FileException {
    Touchstone network = Touchstone.read(file);
    NetworkData data = network.embedded(FileNames.stem(file.toString()));
    FormDialog.open(
        shell,
        "Import Touchstone Data",
        file.getFileName()
            + ": "
            + network.summary()
            + ". The data is embedded, so the design does not depend on the file.",
        "&Import",
        form -> form.follow(new NetworkImport(form, session, network, data)::update));
  }

  private List<Purpose> purposes() {
    List<Purpose> purposes = new ArrayList<>();
    for (Embedding.Role role : Embedding.Role.values()) {
      if (role.ports() == network.ports() && !Embedding.uses(session.design(), role).isEmpty()) {
        purposes.add(
            new Purpose(
                Optional.of(role),
                switch (role) {
                  case LOAD -> "As a load in series";
                  case PART -> "In the middle of the line";
                  case LINE -> "In place of the line";
                }));
      }
    }
    // Data that is there already keeps its uses, and should not get them a second time.
    purposes.add(
        isTaken(data.getName()) ? 0 : purposes.size(),
        new Purpose(Optional.empty(), "Embed the data only"));
    return purposes;
  }

  private boolean isTaken(String called) {
    return session.design().getNetworks().stream().map(Places::nameOf).anyMatch(called::equals);
  }

  private void offerPlaces() {
    List<Embedding.Use> uses = uses(session.design(), purpose.chosen().orElseThrow());
    List<Where> places = new ArrayList<>();
    if (uses.size() > 1) {
      places.add(new Where(IntStream.range(0, uses.size()).boxed().toList(), "everywhere"));
    }
    IntStream.range(0, uses.size())
        .forEach(i -> places.add(new Where(List.of(i), uses.get(i).place())));
    where.offer(places);
    where.setEnabled(!places.isEmpty());
  }

  private static List<Embedding.Use> uses(Design design, Purpose wanted) {
    return wanted.role.map(role -> Embedding.uses(design, role)).orElse(List.of());
  }

  private void update() {
    String called = name.getText().strip();
    if (called.isEmpty()) {
      form.fail("the data needs a name");
      return;
    }
    Purpose wanted = purpose.chosen().orElseThrow();
    List<Integer> places = where.chosen().map(Where::indices).orElse(List.of());
    Function<Design, EObject> embed =
        design -> {
          NetworkData copy = EcoreUtil.copy(data);
          copy.setName(called);
          Embedding.add(design, copy);
          List<Embedding.Use> uses = uses(design, wanted);
          places.forEach(place -> uses.get(place).change().accept(called));
          return copy;
        };
    List<String> notes = new ArrayList<>(network.notices());
    if (isTaken(called)) {
      notes.add("this replaces the data of the same name wherever that is used");
    }
    Snapshot snapshot = session.snapshot();
    OptionalDouble hertz =
        session.solved().stream()
            .mapToDouble(solved -> solved.result().assembly().frequencyHz())
            .findFirst();
    form.compute(
        progress ->
            Map.entry(
                NetworkFigure.of(data, hertz), newError(snapshot, snapshot.edited(embed::apply))),
        found -> {
          chart.show(found.getKey());
          form.offer(
              notes,
              () -> {
                session.add("Import " + called, () -> embed.apply(session.design()));
                form.close();
              });
          found
              .getValue()
              .ifPresent(
                  error ->
                      form.show(Notice.warning("The design will not solve as it is: " + error)));
        });
  }

  private static Optional<String> newError(Snapshot before, Snapshot after) {
    return before.problems().stream().anyMatch(Problem::isError)
        ? Optional.empty()
        : after.problems().stream().filter(Problem::isError).map(Problem::cause).findFirst();
  }
}
