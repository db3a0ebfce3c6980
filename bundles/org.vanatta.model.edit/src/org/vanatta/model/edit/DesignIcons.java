package org.vanatta.model.edit;

import java.net.URL;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The icon of each kind of object in a design. */
public final class DesignIcons {
  private DesignIcons() {}

  /** The SVG file of a class, or of the nearest class above it that has one. */
  public static URL of(EClass type) {
    Bundle bundle = FrameworkUtil.getBundle(DesignIcons.class);
    return Stream.concat(Stream.of(type), type.getEAllSuperTypes().reversed().stream())
        .map(each -> "icons/" + each.getName() + ".svg")
        .flatMap(path -> Stream.ofNullable(bundle.getEntry(path)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(type.getName() + " has no icon"));
  }
}
