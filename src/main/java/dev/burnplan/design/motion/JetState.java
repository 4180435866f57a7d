package dev.burnplan.design.motion;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.optim.search.Jet;

/** A state at a time, with its derivatives by a problem's variables. */
public record JetState(Jet time, JetVector position, JetVector velocity) {

    public static JetState on(Track track, Jet time) {
        double[] motion = track.at(time.value());
        return new JetState(time, JetVector.moving(motion, 0, time), JetVector.moving(motion, 3, time));
    }

    public JetState moving(JetVector other) {
        return new JetState(time, position, other);
    }

    public State value() {
        return new State(position.value(), velocity.value());
    }

    public double[] toArray() {
        return value().toArray();
    }
}
