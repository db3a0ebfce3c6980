package org.vanatta.ui.wizard;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.Starter;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.Design;
import org.vanatta.model.expression.Numbers;
import org.vanatta.ui.drawing.DrawingCanvas;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.widgets.QuantityField;

/** Asks for the shape, size and frequency of a reflector, and draws it meanwhile. */
public final class NewDesignPage extends WizardPage {
  private static final int MOST = 128;

  private Starter starter =
      new Starter(Starter.Shape.PLANAR, Preferences.newFrequency(), 4, 4, false, false);

  /** Makes the page. */
  public NewDesignPage() {
    super("design", "New reflector", null);
    setDescription("Tuned dipoles, joined through the centre. Everything can be changed later.");
  }

  /** A design as the page describes it. */
  public Design design() {
    return starter.create();
  }

  /** A name for its file, without the extension. */
  public String fileName() {
    return starter.shape()
        + "-"
        + starter.count()
        + (starter.shape().hasRows() ? "x" + starter.rows() : "");
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(14, 6).applyTo(root);
    Composite form = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
    GridDataFactory.fillDefaults().applyTo(form);
    DrawingCanvas preview = new DrawingCanvas(root);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(56), convertHeightInCharsToPixels(17))
        .applyTo(preview);

    label(form, "&Frequency");
    Text frequency = new Text(form, SWT.BORDER);
    frequency.setText(starter.frequency().text());
    frequency.selectAll();
    label(form, "&Shape");
    Combo shape = new Combo(form, SWT.READ_ONLY);
    Stream.of(Starter.Shape.values()).forEach(each -> shape.add(title(each)));
    shape.select(starter.shape().ordinal());
    Label countLabel = label(form, "&Dipoles in a row");
    Spinner count = spinner(form, starter.count());
    label(form, "&Rows");
    Spinner rows = spinner(form, starter.rows());
    Button ground = box(form, "Over a &ground plane");
    Button crossed = box(form, "Cr&ossed dipoles, for both polarisations");
    Label summary = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(false, true)
        .indent(0, 8)
        .hint(40, SWT.DEFAULT)
        .applyTo(summary);
    Stream.of(frequency, shape, count, rows)
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);

    LatestJob job = new LatestJob("Drawing the new design", root);
    Runnable changed =
        () -> {
          Starter.Shape chosen = Starter.Shape.values()[shape.getSelectionIndex()];
          starter =
              new Starter(
                  chosen,
                  QuantityField.frequency(frequency.getText(), Preferences.newFrequency()),
                  count.getSelection(),
                  rows.getSelection(),
                  ground.getSelection(),
                  crossed.getSelection());
          rows.setEnabled(chosen.hasRows());
          countLabel.setText(chosen.isCurved() ? "&Dipoles around" : "&Dipoles in a row");
          check(job, preview, summary);
        };
    Stream.of(frequency, count, rows)
        .forEach(each -> each.addListener(SWT.Modify, event -> changed.run()));
    Stream.of(shape, ground, crossed)
        .forEach(each -> each.addListener(SWT.Selection, event -> changed.run()));
    setControl(root);
    changed.run();
  }

  private void check(LatestJob job, DrawingCanvas preview, Label summary) {
    Snapshot snapshot = Snapshot.of(design());
    job.compute(
        progress -> Map.entry(snapshot.assemble(), snapshot.problems()),
        found -> {
          Assembly assembly = found.getKey();
          preview.show(assembly);
          summary.setText(
              "%s dipoles and %s lines\nλ = %s at %s"
                  .formatted(
                      assembly.elements().size(),
                      assembly.lines().size(),
                      Numbers.metres(assembly.wavelength()),
                      Numbers.hertz(assembly.frequencyHz())));
          setErrorMessage(null);
          setMessage(
              found.getValue().isEmpty() ? null : found.getValue().getFirst().cause(), WARNING);
          setPageComplete(true);
        },
        problem -> {
          setErrorMessage(problem.message());
          setPageComplete(false);
        });
  }

  private static String title(Starter.Shape shape) {
    return switch (shape) {
      case LINEAR -> "Linear";
      case PLANAR -> "Planar";
      case CIRCULAR -> "Ring";
      case CYLINDRICAL -> "Cylinder";
      case SPHERICAL -> "Sphere";
      case FREE -> "Free list";
    };
  }

  private static Label label(Composite form, String text) {
    Label label = new Label(form, SWT.NONE);
    label.setText(text);
    return label;
  }

  private static Spinner spinner(Composite form, int value) {
    Spinner spinner = new Spinner(form, SWT.BORDER);
    spinner.setValues(value, 1, MOST, 0, 1, 4);
    return spinner;
  }

  private static Button box(Composite form, String text) {
    Button box = new Button(form, SWT.CHECK);
    box.setText(text);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    return box;
  }
}
