package org.vanatta.solver.linalg;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.Progress;

/** Factorises a sparse matrix as the small dense systems that it falls into. */
public final class SparseLu {
  private final Partition partition;
  private final List<Lu> factors = new ArrayList<>();

  public SparseLu(SparseMatrix matrix, Progress progress) {
    Partition parts = new Partition(matrix.size(), List.of(matrix));
    List<ComplexMatrix> blocks = new ArrayList<>();
    for (int group = 0; group < parts.groups(); group++) {
      blocks.add(new ComplexMatrix(parts.members(group).length, parts.members(group).length));
    }
    matrix.forEach(
        (row, column, re, im) ->
            blocks.get(parts.groupOf(row)).add(parts.placeOf(row), parts.placeOf(column), re, im));
    for (ComplexMatrix block : blocks) {
      factors.add(new Lu(block, progress));
    }
    partition = parts;
  }

  /** Replaces each column of {@code x} by the solution for that right-hand side. */
  public void solve(ComplexMatrix x, Progress progress) {
    for (int group = 0; group < factors.size(); group++) {
      factors.get(group).solve(x.rowsAt(partition.members(group)), progress);
    }
  }
}
