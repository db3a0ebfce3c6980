package org.vanatta.ui.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Theme;

/** The charts' colours in the theme that a control is shown in. */
public record Look(Theme theme) {
  /** Light or dark, as the background of a control is. */
  public static Look of(Control control) {
    Color back = control.getBackground();
    return new Look(Theme.on(back.getRed(), back.getGreen(), back.getBlue()));
  }

  /**
   * Keeps the workbench's style sheets off a control that is given colours of its own. It must not
   * be the parent of a table, tree or toolbar, whose style the dark theme inherits.
   */
  public static void exempt(Control control) {
    exempt(control, true);
  }

  static void exempt(Control control, boolean exempt) {
    control.setData("org.eclipse.e4.ui.css.disabled", exempt ? Boolean.TRUE : null);
  }

  /** Shows a user's words in a label, which is painted again only if they are new. */
  public static void show(Label label, String words) {
    String text = LegacyActionTools.escapeMnemonics(words);
    if (!label.getText().equals(text)) {
      label.setText(text);
    }
  }

  /** The font of a control at another size and weight. It lives as long as the control. */
  public static Font font(Control control, double scale, int style) {
    int height = (int) Math.round(control.getFont().getFontData()[0].getHeight() * scale);
    return JFaceResources.managerFor(control)
        .create(FontDescriptor.createFrom(control.getFont()).setHeight(height).setStyle(style));
  }

  /** The width of so many digits in the font of a control. */
  public static int characters(Control control, int count) {
    GC gc = new GC(control);
    int width = gc.textExtent("0".repeat(count)).x;
    gc.dispose();
    return width;
  }

  /** The background of drawings. */
  public Color paper() {
    return colour(theme.paper());
  }

  /** A background that stands out a little from the paper. */
  public Color panel() {
    return colour(theme.panel());
  }

  /** Faint lines. */
  public Color grid() {
    return colour(theme.grid());
  }

  /** Borders. */
  public Color frame() {
    return colour(theme.frame());
  }

  /** A colour by its role. */
  public Color ink(Ink ink) {
    return colour(ink.rgb(theme));
  }

  /** The paper with a share of an ink in it. */
  public Color tint(Ink ink, double share) {
    return colour(Theme.mixed(theme.paper(), ink.rgb(theme), share));
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
