package org.vanatta.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.files.DesignEntry;

/** The designs of a comparison editor. Those that have a file are there again after a restart. */
public final class ComparisonInput extends PlatformObject
    implements IEditorInput, IPersistableElement {
  private static final String DESIGN = "design";
  private static final String FILE = "file";
  private static final String EXAMPLE = "example";
  private static final String AS_SAVED = "asSaved";

  private final List<Source> sources;

  ComparisonInput(List<Source> sources) {
    this.sources = new ArrayList<>(sources);
  }

  /** The list itself, which the editor keeps up to date. */
  List<Source> sources() {
    return sources;
  }

  @Override
  public boolean exists() {
    return sources.stream().anyMatch(source -> source.entry().isPresent());
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return sources.size() == 2
        ? sources.getFirst().name() + " ↔ " + sources.getLast().name()
        : "Comparison of " + sources.size();
  }

  @Override
  public String getToolTipText() {
    return sources.stream().map(Source::name).collect(Collectors.joining(", "));
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return exists() ? this : null;
  }

  @Override
  public String getFactoryId() {
    return "org.vanatta.ui.compare.inputs";
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    for (Source source : sources) {
      if (source.entry().isPresent()) {
        DesignEntry entry = source.entry().get();
        IMemento child = memento.createChild(DESIGN);
        child.putBoolean(AS_SAVED, !source.isEditable());
        child.putString(
            entry.file().isPresent() ? FILE : EXAMPLE,
            entry.file().map(Path::toString).orElse(entry.name()));
      }
    }
  }

  /** Whether it holds these designs, in this order. */
  boolean holds(List<Source> others) {
    return others.size() == sources.size()
        && IntStream.range(0, others.size()).allMatch(i -> sources.get(i).isSameAs(others.get(i)));
  }

  /** Makes the inputs of the comparisons that were open when the workbench was last closed. */
  public static final class Factory implements IElementFactory {
    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
      return new ComparisonInput(
          Stream.of(memento.getChildren(DESIGN)).map(Factory::source).toList());
    }

    private static Source source(IMemento memento) {
      DesignEntry entry =
          memento.getString(FILE) instanceof String file
              ? new DesignEntry.OnDisk(Path.of(file))
              : new DesignEntry.Example(String.valueOf(memento.getString(EXAMPLE)));
      return Boolean.TRUE.equals(memento.getBoolean(AS_SAVED))
          ? Source.asSaved(entry)
          : Source.of(entry);
    }
  }
}
