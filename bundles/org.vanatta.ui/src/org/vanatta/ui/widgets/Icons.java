package org.vanatta.ui.widgets;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.vanatta.model.edit.DesignIcons;

/** The icons of this bundle and of the model. */
public final class Icons {
  private Icons() {}

  /** An icon of this bundle by the name of its file, without the extension. */
  public static ImageDescriptor named(String name) {
    Bundle bundle = FrameworkUtil.getBundle(Icons.class);
    return ImageDescriptor.createFromURL(bundle.getEntry("icons/" + name + ".svg"));
  }

  /** The icon of a class of the model. */
  public static ImageDescriptor of(EClass type) {
    return ImageDescriptor.createFromURL(DesignIcons.of(type));
  }
}
