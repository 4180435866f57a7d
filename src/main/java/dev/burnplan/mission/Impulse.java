package dev.burnplan.mission;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An instantaneous change of velocity. */
public record Impulse(double time, Vector3D deltaV) {}
