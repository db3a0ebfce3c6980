package org.vanatta.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.widgets.Icons;

/** The text, icon and tooltip of each row in the Designs view. */
@NonNullByDefault({})
final class ShelfLabels extends ColumnLabelProvider {
  private final ResourceManager images;

  ShelfLabels(Control owner) {
    images = JFaceResources.managerFor(owner);
  }

  @Override
  public String getText(Object row) {
    return row instanceof Shelf shelf ? shelf.title() : ((DesignEntry) row).name();
  }

  @Override
  public Image getImage(Object row) {
    return images.get(
        Icons.named(
            switch (row) {
              case Shelf shelf -> shelf.kind() == Shelf.Kind.EXAMPLES ? "examples" : "folder";
              case DesignEntry entry when DesignSource.isDeck(entry.name()) -> "deck";
              default -> "design";
            }));
  }

  @Override
  public String getToolTipText(Object row) {
    return switch (row) {
      case Shelf shelf when shelf.kind() == Shelf.Kind.FOLDER ->
          Preferences.designsFolder().toString();
      case DesignEntry.OnDisk file -> file.path().toString();
      case DesignEntry example -> title(example);
      default -> null;
    };
  }

  private static String title(DesignEntry example) {
    try {
      return Labels.title(example.read().design());
    } catch (FileException e) {
      return e.getMessage();
    }
  }
}
