package dev.burnplan.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.design.grid.ArcGrid;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Mission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.SweepRequest.Grid;
import dev.burnplan.mission.SweepRequest.Keep;
import dev.burnplan.mission.Window;
import dev.burnplan.plan.Findings.Axis;
import dev.burnplan.sweep.run.TaskSpec;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A grid over a rendezvous, and how it is cut into bands. A window that is one instant has one point.
 *
 * @param drifts whether its longer flights are drift orbits
 */
record GridSpec(MissionText mission, Side depart, Side flight, Keep keep, boolean drifts) implements TaskSpec<Band> {

    /** About 5 ms of solving and 3 MB of rows. */
    private static final int BAND_CELLS = 25_000;

    /** An axis that can be serialized. */
    record Side(double low, double high, int count) implements Serializable {

        static Side of(Window window, int count) {
            return new Side(window.low(), window.high(), window.width() > 0 ? count : 1);
        }

        Axis axis() {
            return new Axis(new Window(low, high), count);
        }
    }

    /** Returns a mission as a direct rendezvous, which a grid needs, or refuses it. */
    static ImpulsiveMission rendezvous(Mission mission, Path file) {
        if (!(mission instanceof ImpulsiveMission impulsive
                && impulsive.via() == null
                && impulsive.goal() instanceof Goal.Rendezvous)) {
            throw new InputException(
                    file
                            + ": a grid of launch dates needs a direct rendezvous; sweep this mission with --vary key.path=LOW..HIGH:COUNT");
        }
        if (Objects.equals(impulsive.burns().most(), 1) && !(impulsive.arrival() instanceof Arrival.Flyby)) {
            throw new InputException(
                    file
                            + ": burns: each cell of a grid has a burn to leave and one to arrive; allow 2, or sweep with --vary");
        }
        return impulsive;
    }

    static GridSpec of(ImpulsiveMission mission, Path file, Grid grid, Keep keep, SpaceEnvironment environment) {
        Schedule windows = ArcGrid.windows(mission, environment);
        return new GridSpec(
                MissionText.of(mission, file, environment),
                Side.of(windows.depart(), grid.departures()),
                Side.of(windows.flightTime(), grid.flightTimes()),
                keep,
                ArcGrid.drifts(mission, windows.flightTime()));
    }

    /** Returns the grid as release 1.0.0 solved it. */
    GridSpec onConics() {
        return new GridSpec(mission, depart, flight, keep, false);
    }

    void identify(Fingerprint fingerprint) {
        fingerprint
                .add(mission.fingerprintText())
                .add(depart.count())
                .add(flight.count())
                .add(keep);
        if (drifts) {
            fingerprint.add("drift orbits");
        }
    }

    long cells() {
        return (long) depart.count() * flight.count();
    }

    /** Divides a target's grid into bands. A target that gets one row of the table, or none, is a single band. */
    Stream<Band> bands(@Nullable Target target) {
        if (target != null && (keep == Keep.BEST || target.fault() != null)) {
            return Stream.of(new Band(target, 0, depart.count(), cells(), 1));
        }
        int height = Math.max(1, BAND_CELLS / flight.count());
        return IntStream.iterate(0, first -> first < depart.count(), first -> first + height)
                .mapToObj(first -> {
                    int end = Math.min(depart.count(), first + height);
                    long cells = (long) (end - first) * flight.count();
                    return new Band(target, first, end, cells, keep == Keep.ALL ? cells : end - first);
                });
    }

    ArcGrid toGrid(ImpulsiveMission rendezvous, SpaceEnvironment environment) {
        return drifts
                ? ArcGrid.of(rendezvous, depart.axis(), flight.axis(), environment)
                : ArcGrid.onConics(rendezvous, depart.axis(), flight.axis(), environment);
    }

    @Override
    public Work<Band> prepare(SpaceEnvironment environment) {
        return new GridWork(this, environment);
    }
}
