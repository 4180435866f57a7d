package dev.burnplan.mission;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A jump in velocity at a time. */
public record Impulse(double time, Vector3D deltaV) {}
