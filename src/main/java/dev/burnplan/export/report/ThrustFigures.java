package dev.burnplan.export.report;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.export.page.Axis;
import dev.burnplan.export.page.Chart;
import dev.burnplan.export.page.Page;
import dev.burnplan.export.path.FlownPath;
import dev.burnplan.mission.LowThrustMission;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.present.Show;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** How a low-thrust engine is throttled and steered, and what that does to the orbit and the mass. */
record ThrustFigures(LowThrustMission mission, Trajectory path, FlightFigures figures) {

    /** The thrust at one time, in radial, transverse and normal components. */
    private record Sample(double time, Vector3D thrust) {

        /** Returns the angle from the transverse direction, outwards, in degrees; NaN on a coast. */
        double inPlane() {
            return isOn() ? Math.toDegrees(Math.atan2(thrust.getX(), thrust.getY())) : Double.NaN;
        }

        double outOfPlane() {
            return isOn()
                    ? Math.toDegrees(Math.atan2(thrust.getZ(), Math.hypot(thrust.getX(), thrust.getY())))
                    : Double.NaN;
        }

        private boolean isOn() {
            return thrust.getNormSq() > 0;
        }
    }

    /** Adds the figures, given the arcs between the start and the end. */
    void addTo(Page page, List<FlownPath.Arc> flown) {
        addThrust(page, samples(flown));
        addElements(page, flown.stream().flatMap(arc -> arc.states().stream()).toList());
    }

    private static List<Sample> samples(List<FlownPath.Arc> flown) {
        List<Sample> samples = new ArrayList<>();
        for (FlownPath.Arc arc : flown) {
            ThrustArc thrust = arc.thrust();
            for (Trajectory.Waypoint point : arc.states()) {
                samples.add(new Sample(
                        point.time(),
                        thrust == null ? Vector3D.ZERO : point.state().toRtn(thrust.inertialThrust(point.state()))));
            }
        }
        return samples;
    }

    private void addThrust(Page page, List<Sample> samples) {
        ToDoubleFunction<Sample> time = sample -> figures.elapsed(sample.time());
        page.add(figures.overTime("Thrust", Axis.of("Thrust", Unit.NEWTON), null)
                .series(
                        "Thrust",
                        Chart.Style.LINE,
                        samples,
                        time,
                        sample -> Show.rounded(sample.thrust().getNorm()))
                .level(mission.thrust(), "limit")
                .level(0, "")
                .block());
        page.add(figures.overTime(
                        "Steering",
                        Axis.of("Angle", Unit.DEGREE),
                        "In the plane, 0° is forwards along the horizon, 90° outwards and ±180° backwards. Out of it, 90° is along the orbit's normal.")
                .series("In the plane", Chart.Style.LINE, brokenAtWraps(samples), time, Sample::inPlane)
                .series("Out of the plane", Chart.Style.LINE, samples, time, Sample::outOfPlane)
                .block());
    }

    /** Puts a gap where the angle in the plane wraps at 180°, so that no line crosses the chart. */
    private static List<Sample> brokenAtWraps(List<Sample> samples) {
        List<Sample> broken = new ArrayList<>();
        double before = Double.NaN;
        for (Sample sample : samples) {
            if (Math.abs(sample.inPlane() - before) > 180) {
                broken.add(new Sample(sample.time(), Vector3D.ZERO));
            }
            broken.add(sample);
            before = sample.inPlane();
        }
        return broken;
    }

    private void addElements(Page page, List<Trajectory.Waypoint> states) {
        Unit length = mission.center().primary() == Body.SSB ? Unit.AU : Unit.KM;
        ToDoubleFunction<Trajectory.Waypoint> time = point -> figures.elapsed(point.time());
        // Near escape the apoapsis leaves any chart.
        double reach = 4
                * states.stream()
                        .mapToDouble(point -> point.state().position().getNorm())
                        .max()
                        .orElse(0);
        page.add(figures.overTime("Apsides", Axis.of("From the centre", length), "Of the osculating orbit.")
                .series("Periapsis", Chart.Style.LINE, states, time, element(orbit -> length.fromSi(orbit.periapsis())))
                .series(
                        "Apoapsis",
                        Chart.Style.LINE,
                        states,
                        time,
                        element(orbit -> orbit.isClosed() && orbit.apoapsis() < reach
                                ? length.fromSi(orbit.apoapsis())
                                : Double.NaN))
                .half()
                .block());
        page.add(figures.overTime("Eccentricity", Axis.of("Eccentricity", Unit.ONE), null)
                .series("Eccentricity", Chart.Style.LINE, states, time, element(Elements::eccentricity))
                .half()
                .block());
        page.add(figures.overTime("Inclination", Axis.of("Inclination", Unit.DEGREE), null)
                .series(
                        "Inclination",
                        Chart.Style.LINE,
                        states,
                        time,
                        element(orbit -> Math.toDegrees(orbit.inclination())))
                .half()
                .block());
        List<ThrustArc> arcs = path.arcs();
        page.add(figures.overTime("Mass", Axis.of("Mass", Unit.KG), null)
                .series("Mass", Chart.Style.LINE, states, time, point -> massAt(point.time(), arcs))
                .half()
                .block());
    }

    private ToDoubleFunction<Trajectory.Waypoint> element(ToDoubleFunction<Elements> which) {
        return point ->
                which.applyAsDouble(Elements.of(point.state(), mission.center().mu()));
    }

    private double massAt(double time, List<ThrustArc> arcs) {
        return arcs.stream()
                .takeWhile(arc -> arc.time() <= time)
                .reduce((earlier, later) -> later)
                .map(arc -> arc.massAt(Math.min(time, arc.end())))
                .orElse(mission.spacecraft().mass());
    }
}
