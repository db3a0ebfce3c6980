package org.vanatta.ui.results;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.vanatta.ui.session.Cast;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.SessionView;

/** A view with a bar of pages and options, above the charts or the table of the chosen page. */
public abstract class ResultView extends SessionView {
  private static final String PAGE_KEY = "page";
  private static final Set<Change> ALWAYS_FOLLOWED =
      Set.of(Change.RESULT, Change.OVERLAYS, Change.BASELINE);

  private final List<Page> pages;
  private String wanted = "";
  private Choices choices = Choices.INITIAL;
  private @Nullable PageBar bar;
  private @Nullable Stage stage;

  /** The first page must suit every result. */
  ResultView(List<Page> pages) {
    this.pages = pages;
  }

  @Override
  @NonNullByDefault({})
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null) {
      wanted = Objects.requireNonNullElse(memento.getString(PAGE_KEY), "");
      choices = Choices.read(memento);
    }
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PAGE_KEY, wanted);
    choices.write(memento);
  }

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    bar = new PageBar(root, this::turnTo, this::fillOptions, menu -> stage().fillExports(menu));
    stage = new Stage(root, this::session);
  }

  @Override
  public void setFocus() {
    if (!stage().setFocus()) {
      super.setFocus();
    }
  }

  @Override
  protected void refresh(DesignSession shown, Set<Change> changes) {
    Cast cast = Cast.of(shown);
    Page page = page(cast);
    Focus focus = Focus.of(shown);
    if (changes.contains(Change.INCIDENCE) || changes.contains(Change.SELECTION)) {
      stage().mark();
    }
    if (!Collections.disjoint(changes, ALWAYS_FOLLOWED)
        || !Collections.disjoint(changes, page.follows())) {
      bar().show(offered(cast), page);
      Choices now = choices;
      compute(progress -> Drawn.of(cast, page, focus, now, progress), stage()::show);
    }
  }

  @Override
  protected void left(DesignSession former) {
    stage().clear();
  }

  /** Shows the page with this label, for any design that it suits. */
  void turnTo(String label) {
    wanted = label;
    refreshAll();
  }

  void choose(Option option, int value) {
    choices = choices.with(option, value);
    refreshAll();
  }

  PageBar bar() {
    return Objects.requireNonNull(bar);
  }

  Stage stage() {
    return Objects.requireNonNull(stage);
  }

  void fillOptions(IMenuManager menu) {
    session()
        .filter(shown -> shown.solved().isPresent())
        .ifPresent(
            shown ->
                new OptionsMenu(shown, choices, this::choose)
                    .fill(menu, page(Cast.of(shown)).options()));
  }

  private List<Page> offered(Cast cast) {
    return pages.stream().filter(page -> page.suits().test(cast.solved().result())).toList();
  }

  private Page page(Cast cast) {
    return offered(cast).stream()
        .filter(page -> page.label().equals(wanted))
        .findFirst()
        .orElse(pages.getFirst());
  }
}
