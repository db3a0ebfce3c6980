package org.vanatta.charts.swt;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Theme;
import org.vanatta.charts.export.Png;
import org.vanatta.charts.scene.Page;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Viewpoint;

/** A chart drawn off the screen with SWT, so that a workbench need not start Java 2D. */
final class Snapshot {
  static final int WIDTH = 800;
  static final int HEIGHT = 500;

  private Snapshot() {}

  static ImageData pixels(Control control, ChartSpec spec, Viewpoint viewpoint) {
    Easel easel = new Easel(control);
    Image image = new Image(control.getDisplay(), Png.DENSITY * WIDTH, Png.DENSITY * HEIGHT);
    GC gc = new GC(image);
    Transform scale = new Transform(control.getDisplay());
    try {
      scale.scale(Png.DENSITY, Png.DENSITY);
      gc.setTransform(scale);
      Page page = new Page(WIDTH, HEIGHT, Png.DENSITY, Theme.LIGHT, true, easel::width);
      easel.draw(gc, new Scene(spec, page, viewpoint).shapes());
      return image.getImageData();
    } finally {
      scale.dispose();
      gc.dispose();
      image.dispose();
      easel.dispose();
    }
  }

  static byte[] png(Control control, ChartSpec spec, Viewpoint viewpoint) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels(control, spec, viewpoint)};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
