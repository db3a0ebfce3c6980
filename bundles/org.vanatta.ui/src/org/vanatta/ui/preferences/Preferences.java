package org.vanatta.ui.preferences;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.expression.Expression;

/** The user's settings. */
public final class Preferences {
  /** The key of the folder that the Designs view lists. */
  public static final String FOLDER = "designsFolder";

  /** The key of the names of the metrics under the drawing, with commas between them. */
  public static final String FIGURES = "keyFigures";

  static final String FULL_WAVE = "overlayFullWave";
  static final String NUMBERS = "numberDipoles";
  static final String FREQUENCY = "newFrequency";

  private static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.vanatta.ui");

  static {
    STORE.setDefault(FOLDER, System.getProperty("user.home"));
    STORE.setDefault(
        FIGURES,
        "worstCase,backscatterMin,backscatterMean,deviation,worstRcs,ripple,returnOverSpecular");
    STORE.setDefault(NUMBERS, true);
    STORE.setDefault(FREQUENCY, "10 GHz");
  }

  private Preferences() {}

  /** All of them. */
  public static IPreferenceStore store() {
    return STORE;
  }

  /** Sets one and writes it at once, so that it outlives a crash. */
  public static void put(String key, String value) {
    STORE.setValue(key, value);
    try {
      STORE.save();
    } catch (IOException e) {
      ILog.of(Preferences.class).warn("The preferences cannot be saved", e);
    }
  }

  /** Calls back, while a widget lives, when a setting changes. */
  public static void watch(Widget owner, Runnable watcher) {
    Display display = owner.getDisplay();
    IPropertyChangeListener listener =
        event ->
            display.execute(
                () -> {
                  if (!owner.isDisposed()) {
                    watcher.run();
                  }
                });
    STORE.addPropertyChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(listener));
  }

  /** The user's own folder of designs. */
  public static Path designsFolder() {
    try {
      return Path.of(STORE.getString(FOLDER));
    } catch (InvalidPathException e) {
      return Path.of(STORE.getDefaultString(FOLDER));
    }
  }

  /** The names of the metrics under the drawing. */
  public static List<String> keyFigures() {
    return List.of(STORE.getString(FIGURES).split(","));
  }

  /** The models that are overlaid on a design when it opens. */
  public static Set<ModelKind> overlays() {
    return STORE.getBoolean(FULL_WAVE) ? Set.of(ModelKind.FULL_WAVE) : Set.of();
  }

  /** Whether the drawing numbers the dipoles where there is room. */
  public static boolean numbersDipoles() {
    return STORE.getBoolean(NUMBERS);
  }

  /** The frequency that a new design begins with. */
  public static Expression newFrequency() {
    return Expression.typed(STORE.getString(FREQUENCY));
  }
}
