package dev.burnplan.design.tour;

import dev.burnplan.astro.Body;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.optim.search.Jet;

/** The sphere of influence of the planet at one stop of a tour. */
public record Sphere(int stop, Body planet, Track track) {

    /** Returns how far a state is from the planet, at its own time. */
    Jet distance(JetState state) {
        return state.position()
                .minus(JetState.on(track, state.time()).position())
                .norm();
    }
}
