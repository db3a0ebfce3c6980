package org.vanatta.solver.linalg;

import java.util.List;

/** The groups of unknowns that sparse matrices tie together; each can be solved by itself. */
public final class Partition {
  private final int[] group;
  private final int[] place;
  private final int[][] members;

  public Partition(int size, List<SparseMatrix> ties) {
    int[] root = new int[size];
    for (int i = 0; i < size; i++) {
      root[i] = i;
    }
    for (SparseMatrix matrix : ties) {
      matrix.forEach(
          (row, column, re, im) -> {
            int first = find(root, row);
            int second = find(root, column);
            root[Math.max(first, second)] = Math.min(first, second);
          });
    }
    group = new int[size];
    place = new int[size];
    int[] counts = new int[size];
    int groups = 0;
    for (int i = 0; i < size; i++) {
      group[i] = root[i] == i ? groups++ : group[find(root, i)];
      place[i] = counts[group[i]]++;
    }
    members = new int[groups][];
    for (int g = 0; g < groups; g++) {
      members[g] = new int[counts[g]];
    }
    for (int i = 0; i < size; i++) {
      members[group[i]][place[i]] = i;
    }
  }

  private static int find(int[] root, int start) {
    int i = start;
    while (root[i] != i) {
      root[i] = root[root[i]];
      i = root[i];
    }
    return i;
  }

  int groups() {
    return members.length;
  }

  int[] members(int index) {
    return members[index];
  }

  int groupOf(int unknown) {
    return group[unknown];
  }

  /** The unknown and those that it is tied to, in the order of their {@link #placeOf places}. */
  public int[] fellowsOf(int unknown) {
    return members[group[unknown]];
  }

  public int placeOf(int unknown) {
    return place[unknown];
  }

  /**
   * The identity matrices of all groups, one beneath the other. An operator that keeps the groups
   * apart turns this into its own entries, with one column for each place in a group.
   */
  public ComplexMatrix stackedIdentity() {
    int widest = 0;
    for (int[] each : members) {
      widest = Math.max(widest, each.length);
    }
    ComplexMatrix identity = new ComplexMatrix(group.length, widest);
    for (int i = 0; i < group.length; i++) {
      identity.re[i][place[i]] = 1;
    }
    return identity;
  }
}
