package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Z;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_Z;

import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Vec3;

/** Where an array stands, and by how many degrees it is turned about x, then y, then z. */
record Pose(Vec3 origin, Vec3 turns) {
  static Pose of(DipoleArray array, Scope scope) {
    return new Pose(
        Vectors.of(
            scope, DIPOLE_ARRAY__ORIGIN_X, DIPOLE_ARRAY__ORIGIN_Y, DIPOLE_ARRAY__ORIGIN_Z, array),
        Vectors.of(
            scope,
            DIPOLE_ARRAY__ROTATION_X,
            DIPOLE_ARRAY__ROTATION_Y,
            DIPOLE_ARRAY__ROTATION_Z,
            array));
  }

  Vec3 direction(Vec3 local) {
    return turns.norm() == 0
        ? local
        : local.rotated(Vec3.X, turns.x()).rotated(Vec3.Y, turns.y()).rotated(Vec3.Z, turns.z());
  }

  Vec3 local(Vec3 direction) {
    return direction
        .rotated(Vec3.Z, -turns.z())
        .rotated(Vec3.Y, -turns.y())
        .rotated(Vec3.X, -turns.x());
  }

  Vec3 point(Vec3 local) {
    return origin.plus(direction(local));
  }
}
