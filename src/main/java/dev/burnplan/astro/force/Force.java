package dev.burnplan.astro.force;

import org.jspecify.annotations.Nullable;

/** A force on a spacecraft, in the frame in which plans about its centre are given. Safe across threads. */
interface Force {

    /**
     * Adds the force's acceleration to a sum.
     *
     * @param time in seconds from J2000
     * @param state begins with position and velocity
     * @param partials if not null, three rows to which the derivatives by position and velocity are added
     */
    void add(double time, double[] state, double mass, double[] sum, double @Nullable [][] partials);
}
