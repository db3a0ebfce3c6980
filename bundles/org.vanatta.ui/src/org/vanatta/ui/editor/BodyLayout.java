package org.vanatta.ui.editor;

import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.LinearArray;

/**
 * Places the parameters above the drawing and the note beside it. Where that would leave the
 * drawing too flat, the drawing takes the whole height beside the other two.
 */
@NonNullByDefault({})
final class BodyLayout extends Layout {
  private static final int LEAST_DRAWING_HEIGHT = 180;
  private static final int GOOD_DRAWING_HEIGHT = 320;
  private static final int LEAST_DRAWING_WIDTH = 240;
  private static final int GOOD_DRAWING_WIDTH = 310;
  private static final int LEAST_NOTE_HEIGHT = 50;
  private static final int GOOD_NOTE_HEIGHT = 100;

  private final ParameterPanel parameters;
  private final Control drawing;
  private final NotePane note;
  private final IntSupplier borrowed;
  private boolean row;

  /** The height that a passing notice has borrowed must not rearrange what is being dragged. */
  BodyLayout(ParameterPanel parameters, Control drawing, NotePane note, IntSupplier borrowed) {
    this.parameters = parameters;
    this.drawing = drawing;
    this.note = note;
    this.borrowed = borrowed;
  }

  /**
   * Takes note of whether a design is a row, which needs little height. Answers if that is news.
   */
  boolean suit(Design design) {
    boolean before = row;
    row =
        design.getArrays().stream()
            .allMatch(
                array ->
                    array instanceof LinearArray
                        || array instanceof FreeArray list && list.getElements().size() <= 8);
    return row != before;
  }

  @Override
  protected Point computeSize(Composite body, int widthHint, int heightHint, boolean flush) {
    return new Point(Math.max(widthHint, 0), Math.max(heightHint, 0));
  }

  @Override
  protected void layout(Composite body, boolean flush) {
    Rectangle area = body.getClientArea();
    int height = area.height + borrowed.getAsInt();
    Point wanted = parameters.size();
    if (wanted.y > 0
        && height - wanted.y < (row ? LEAST_DRAWING_HEIGHT : GOOD_DRAWING_HEIGHT)
        && area.width - wanted.x >= LEAST_DRAWING_WIDTH) {
      int room = row ? area.width : Math.max(height * 9 / 10, GOOD_DRAWING_WIDTH);
      int left = Math.clamp(area.width - room, wanted.x, wanted.x * 4 / 3);
      sideBySide(area, left, Math.min(wanted.y, area.height));
    } else {
      stacked(area, Math.min(wanted.y, Math.max(height / 2, height - LEAST_DRAWING_HEIGHT)));
    }
  }

  private void stacked(Rectangle area, int top) {
    note.setShown(note.isWanted());
    int left = note.isWanted() ? area.width * 68 / 100 : area.width;
    parameters.control().setBounds(0, 0, area.width, top);
    drawing.setBounds(0, top, left, area.height - top);
    note.control().setBounds(left + 4, top, area.width - left - 4, area.height - top);
  }

  private void sideBySide(Rectangle area, int left, int wanted) {
    int top =
        note.isAskedFor()
            ? Math.min(wanted, Math.max(area.height / 2, area.height - GOOD_NOTE_HEIGHT))
            : wanted;
    note.setShown(note.isAskedFor() || note.isWanted() && area.height - top >= LEAST_NOTE_HEIGHT);
    parameters.control().setBounds(0, 0, left, top);
    note.control().setBounds(6, top, left - 8, area.height - top);
    drawing.setBounds(left, 0, area.width - left, area.height);
  }
}
