package dev.burnplan.export.report;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.OutOfSpanException;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Orbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Maneuver;
import dev.burnplan.plan.Primer;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.present.Show;
import dev.burnplan.verify.Ends;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalArgumentException;

/** The figures of a flight: the scene, distance and speed over time, the approach, the flybys and the primer. */
final class FlightFigures {

    /** The fraction of the flight time that is shown before and after it, so that the first and last burns show as jumps. */
    private static final double MARGIN = 0.03;

    /** A chaser that stays within this fraction of its target's orbital radius is too close to tell apart in the scene, and gets its own figure. */
    private static final double NEAR = 0.1;

    /** The approach is drawn for at most some 15 revolutions: beyond that its loops merge. */
    private static final int MAX_APPROACH_POINTS = 1400;

    private final OrbitalMission mission;
    private final Trajectory path;
    private final SpaceEnvironment environment;
    private final double margin;
    private final Unit timeUnit;

    FlightFigures(OrbitalMission mission, Trajectory path, SpaceEnvironment environment) {
        this.mission = mission;
        this.path = path;
        this.environment = environment;
        double radius = path.start().state().position().getNorm();
        double radian = radius * Math.sqrt(radius / mission.center().mu());
        // A single burn has no flight time, so the orbit gives the scale.
        margin = path.flightTime() > radian / 100 ? MARGIN * path.flightTime() : radian;
        timeUnit = Dimension.DURATION.unitFor(path.flightTime() + 2 * margin);
    }

    /** Adds the figures, or says why it cannot: a plan that failed may have a trajectory that cannot be propagated. */
    void addTo(Page page, @Nullable Primer primer) {
        try {
            draw(FlownPath.of(mission, path, margin, environment).arcs(), page);
        } catch (InputException
                | OrekitException
                | OrekitIllegalArgumentException
                | MathRuntimeException
                | OutOfSpanException e) {
            page.heading("", "", List.of(), List.of("The path cannot be drawn: " + e.getMessage()));
        }
        new FlybyFigures(mission, path.flybys(), environment).addTo(page);
        if (primer != null && primer.history().size() > 1) {
            page.add(primer(primer).block());
        }
    }

    private Chart primer(Primer primer) {
        Chart chart = overTime(
                        "Primer vector",
                        new Axis("Magnitude", "dimensionless", Axis.Scale.LINEAR),
                        primer.lawdenHolds()
                                ? "Lawden's conditions hold: wherever the limits allow another burn, the magnitude is at"
                                        + " most 1, so no small extra burn would help."
                                : "The magnitude rises above 1 where the windows leave room: one more burn near the"
                                        + " peak would lower the cost.")
                .series("Primer", Chart.Style.LINE, primer.history(), at -> elapsed(at.time()), Primer.Sample::size)
                .level(1, "limit");
        Primer.Sample peak = primer.peak();
        return primer.lawdenHolds()
                ? chart
                : chart.mark(elapsed(peak.time()), peak.size(), "peak " + Show.fixed(peak.size(), 3));
    }

    private void draw(List<FlownPath.Arc> arcs, Page page) {
        List<FlownPath.Arc> flown = arcs.stream()
                .map(arc -> new FlownPath.Arc(
                        arc.states().stream()
                                .filter(point -> path.start().time() <= point.time()
                                        && point.time() <= path.end().time())
                                .toList(),
                        arc.thrust()))
                .filter(arc -> arc.states().size() > 1)
                .toList();
        page.add(new Scene(mission, path, environment).block(flown));
        if (mission instanceof LowThrustMission engine) {
            new ThrustFigures(engine, path, this).addTo(page, flown);
        }
        approach(flown.stream().flatMap(arc -> arc.states().stream()).toList(), page);
        List<Waypoint> states =
                arcs.stream().flatMap(arc -> arc.states().stream()).toList();
        boolean solar = mission.center().primary() == Body.SSB;
        Unit length = solar ? Unit.AU : Unit.KM;
        double surface = solar ? 0 : mission.center().radius();
        String center = Show.name(mission.center());
        page.add(overTime("Distance", Axis.of(solar ? "From the " + center : "Altitude above " + center, length), null)
                .series(
                        "Distance",
                        Chart.Style.LINE,
                        states,
                        point -> elapsed(point.time()),
                        point -> length.fromSi(point.state().position().getNorm() - surface))
                .half()
                .block());
        page.add(overTime("Speed", Axis.of("Speed", Unit.KM_PER_S), null)
                .series(
                        "Speed",
                        Chart.Style.LINE,
                        states,
                        point -> elapsed(point.time()),
                        point -> Unit.KM_PER_S.fromSi(point.state().velocity().getNorm()))
                .half()
                .block());
    }

    /** Adds the path as the target sees it, measured along its orbit and above it. */
    private void approach(List<Waypoint> states, Page page) {
        if (!(mission.goal() instanceof Goal.Rendezvous goal)
                || goal.target() instanceof Orbit.Planet
                || states.isEmpty()
                || states.size() > MAX_APPROACH_POINTS) {
            return;
        }
        Ends ends = new Ends(mission, environment);
        if (!states.stream().allMatch(point -> ends.canLocate(goal.target(), point.time()))) {
            return;
        }
        double radius = path.end().state().position().getNorm();
        List<Vector3D> places = new ArrayList<>();
        double angle = 0;
        Waypoint known = new Waypoint(
                path.end().time(), ends.locate(goal.target(), path.end().time()));
        for (int i = states.size() - 1; i >= 0; i--) {
            Vector3D position = states.get(i).state().position();
            State target = ends.follow(goal.target(), known, states.get(i).time());
            known = new Waypoint(states.get(i).time(), target);
            double above = position.getNorm() - target.position().getNorm();
            if (Math.abs(above) > NEAR * radius) {
                return;
            }
            angle = MathUtils.normalizeAngle(target.toRtn(position).getAlpha(), angle);
            places.add(0, new Vector3D(angle * radius, above, states.get(i).time()));
        }
        Unit unit = places.stream().allMatch(place -> Math.abs(place.getX()) < 2000) ? Unit.METRE : Unit.KM;
        Chart chart = new Chart(
                        "Approach",
                        Axis.of("Ahead of the target, along its orbit", unit),
                        Axis.of("Above the target", unit),
                        "The path as seen from the target, which is at the origin.")
                .series("Path", Chart.Style.LINE, places, at -> unit.fromSi(at.getX()), at -> unit.fromSi(at.getY()))
                .level(0, "the target's orbit");
        int number = 0;
        for (Maneuver burn : path.maneuvers()) {
            String label = "Burn " + ++number;
            places.stream()
                    .filter(at -> at.getZ() == burn.time())
                    .findFirst()
                    .ifPresent(at -> chart.mark(unit.fromSi(at.getX()), unit.fromSi(at.getY()), label));
        }
        page.add(chart.block());
    }

    /** Returns an empty chart with the burns marked, whose series take their times from {@link #elapsed}. */
    Chart overTime(String title, Axis up, @Nullable String note) {
        Chart chart = new Chart(title, Axis.of("Time from departure", timeUnit), up, note);
        int count = path.maneuvers().size();
        String prefix = count + path.flybys().size() > 4 ? "" : "Burn ";
        List<Map.Entry<Double, String>> events = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            events.add(Map.entry(
                    path.maneuvers().get(k).time(), mission instanceof LowThrustMission ? "Launch" : prefix + (k + 1)));
        }
        path.flybys()
                .forEach(flyby -> events.add(
                        Map.entry(flyby.time(), Show.name(flyby.body()).substring(0, 1))));
        events.sort(Map.Entry.comparingByKey());
        events.forEach(event -> chart.event(elapsed(event.getKey()), event.getValue()));
        path.finiteBurns().forEach(burn -> chart.span(elapsed(burn.time()), elapsed(burn.end())));
        return chart;
    }

    double elapsed(double time) {
        return timeUnit.fromSi(time - path.start().time());
    }
}
