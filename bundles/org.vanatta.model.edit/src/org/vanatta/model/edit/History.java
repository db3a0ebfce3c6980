package org.vanatta.model.edit;

import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.provider.DesignItemProviderAdapterFactory;

/**
 * The undo history of a design. An edit is plain code that changes the design; what it changed is
 * recorded and becomes one step, and an edit that changes nothing leaves no step.
 */
public final class History {
  private final Design design;
  private final Runnable designChanged;
  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain;
  private @Nullable ChangeRecorder recorder;
  private @Nullable Object gesture;
  private String gestureLabel = "";
  private boolean announced;

  /** Calls back after every change of the design, also in the middle of a gesture. */
  public History(Design design, Runnable designChanged) {
    this.design = design;
    this.designChanged = designChanged;
    domain = new AdapterFactoryEditingDomain(new DesignItemProviderAdapterFactory(), stack);
    stack.addCommandStackListener(
        event -> {
          if (!announced) {
            designChanged.run();
          }
        });
  }

  /** The domain for EMF's own commands. */
  public EditingDomain domain() {
    return domain;
  }

  /** Runs a command as one step. */
  public void execute(Command command) {
    endGesture();
    stack.execute(command);
  }

  /** Runs a change as one step. If it throws, the design is as it was. */
  public void edit(String label, Runnable change) {
    endGesture();
    gestureLabel = label;
    record(change);
    if (commit()) {
      designChanged.run();
    }
  }

  /** Runs a change that forms one step with the others of the same gesture, such as a drag. */
  public void continueGesture(Object key, String label, Runnable change) {
    if (gesture != key) {
      endGesture();
      gesture = key;
      gestureLabel = label;
    }
    record(change);
    designChanged.run();
  }

  /** Closes the step of the gesture under way, if there is one. */
  public void endGesture() {
    commit();
  }

  /** Takes back the gesture under way, if there is one. */
  public void cancelGesture() {
    if (stopRecording() instanceof ChangeDescription changes) {
      changes.apply();
      designChanged.run();
    }
  }

  /** Takes back the last step. */
  public void undo() {
    endGesture();
    stack.undo();
  }

  /** Repeats the step that was last taken back. */
  public void redo() {
    endGesture();
    stack.redo();
  }

  /** Whether the design may differ from what it was when last saved. */
  public boolean isDirty() {
    return recorder != null || stack.isSaveNeeded();
  }

  /** Notes that the design as it stands is in its file. */
  public void markSaved() {
    endGesture();
    stack.saveIsDone();
  }

  private void record(Runnable change) {
    if (recorder == null) {
      recorder = new ChangeRecorder(design);
    }
    try {
      change.run();
    } catch (RuntimeException e) {
      cancelGesture();
      throw e;
    }
  }

  private @Nullable ChangeDescription stopRecording() {
    ChangeRecorder open = recorder;
    recorder = null;
    gesture = null;
    if (open == null) {
      return null;
    }
    ChangeDescription changes = open.endRecording();
    open.dispose();
    return released(changes);
  }

  /** EMF makes a description the container of all that has none, even of the design itself. */
  private static ChangeDescription released(ChangeDescription changes) {
    changes.getObjectsToAttach().clear();
    return changes;
  }

  private boolean commit() {
    ChangeDescription changes = stopRecording();
    if (changes == null || changes.getObjectChanges().values().stream().allMatch(List::isEmpty)) {
      return false;
    }
    announced = true;
    try {
      stack.execute(new Recorded(gestureLabel, changes));
    } finally {
      announced = false;
    }
    return true;
  }

  /** Changes that have been made already. */
  private static final class Recorded extends AbstractCommand {
    private final ChangeDescription changes;

    Recorded(String label, ChangeDescription changes) {
      super(label);
      this.changes = changes;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {}

    @Override
    public void undo() {
      changes.applyAndReverse();
      released(changes);
    }

    @Override
    public void redo() {
      undo();
    }
  }
}
