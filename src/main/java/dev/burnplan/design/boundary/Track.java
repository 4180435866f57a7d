package dev.burnplan.design.boundary;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Forces;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Kepler;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.design.motion.Integration;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Station;
import java.util.Arrays;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The path of something that is at one known place at each time. Safe across threads. */
public interface Track {

    /** Returns position, velocity and acceleration as a new array of nine; NaN where the data end. */
    double[] at(double time);

    default State state(double time) {
        return State.of(at(time));
    }

    /** Returns the track of an orbit, which will be asked about the times of a finite span and those near it. */
    static Track of(Orbit.Moving orbit, OrbitalMission mission, Window span, SpaceEnvironment environment) {
        if (orbit instanceof Orbit.Coasting coasting) {
            double epoch = coasting.epoch().durationFrom(mission.epoch());
            Forces forces = orbit.equals(mission.from())
                    ? mission.spacecraftForces(environment)
                    : mission.targetForces(mission.dynamics(), environment);
            return forces.dynamics().isKepler()
                    ? conic(mission.center().mu(), coasting.state(), epoch)
                    : new FlownTrack(
                            new Integration(forces, mission.epoch()), coasting.state(), epoch, mission.massAfter(0));
        }
        if (orbit instanceof Orbit.Slot slot) {
            return SlotTrack.of(
                    time -> GeostationaryRing.slot(
                            slot.longitude() + Station.leapAngle(mission, time, environment),
                            mission.date(time),
                            environment),
                    span);
        }
        ReferenceFrame icrfAxes = new ReferenceFrame(mission.center(), Axes.ICRF);
        Function<AbsoluteDate, PVCoordinates> data = orbit instanceof Orbit.Tabulated table
                ? date -> table.ephemeris().at(date, icrfAxes, environment)
                : date -> environment.relative(((Orbit.Planet) orbit).body(), mission.center(), date);
        Rotation axes = environment.rotation(icrfAxes, mission.frame(), mission.epoch());
        Track track = time -> {
            try {
                PVCoordinates icrf = data.apply(mission.date(time));
                return pack(State.of(icrf).rotated(axes), axes.applyTo(icrf.getAcceleration()));
            } catch (OutOfSpanException e) {
                return pack(new State(Vector3D.NaN, Vector3D.NaN), Vector3D.NaN);
            }
        };
        return orbit instanceof Orbit.Tabulated table
                ? continued(track, table.span(mission.epoch()), mission.center().mu())
                : track;
    }

    /** A solver steps outside its windows on its way, so a table runs on as a conic. No window lets a plan end there. */
    private static Track continued(Track table, Window span, double mu) {
        return time -> {
            double edge = span.clamp(time);
            double[] motion = table.at(edge);
            return edge == time || Double.isNaN(motion[0])
                    ? motion
                    : conic(mu, State.of(motion), edge).at(time);
        };
    }

    /** Returns the conic through a state at a time. */
    static Track conic(double mu, State state, double stateTime) {
        double[] start = state.toArray();
        return time -> ConicArc.withGravity(mu, new Kepler(mu, start, time - stateTime).end());
    }

    /** Returns the track that is this one enlarged by a factor. */
    default Track scaled(double factor) {
        return time -> Vectors.times(factor, at(time));
    }

    /** Returns the track of a point that is fixed in this one's RTN frame. */
    default Track holdPoint(Vector3D offset) {
        if (offset.getNormSq() == 0) {
            return this;
        }
        return time -> {
            double[] motion = at(time);
            State state = State.of(motion);
            if (state.position().isNaN()) {
                return motion;
            }
            Vector3D position = state.position();
            Vector3D acceleration = new Vector3D(motion[6], motion[7], motion[8]);
            Vector3D arm = state.fromRtn(offset);
            Vector3D spin = state.momentum().scalarMultiply(1 / position.getNormSq());
            Vector3D spinRate = new Vector3D(
                    1 / position.getNormSq(),
                    position.crossProduct(acceleration),
                    -2 * position.dotProduct(state.velocity()) / position.getNormSq(),
                    spin);
            return pack(
                    state.holdPoint(offset),
                    acceleration.add(spinRate.crossProduct(arm)).add(spin.crossProduct(spin.crossProduct(arm))));
        };
    }

    /** Returns a state and an acceleration as an array of nine. */
    static double[] pack(State state, Vector3D acceleration) {
        double[] motion = Arrays.copyOf(state.toArray(), 9);
        System.arraycopy(acceleration.toArray(), 0, motion, 6, 3);
        return motion;
    }
}
