package dev.burnplan.export.path;

import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** Chooses the times at which a smooth stretch of a flight is listed, so that it can be interpolated to a metre. */
final class Tabulator {

    /** A tenth of what is promised, as the estimate of the error is only an estimate. */
    private static final double INTERPOLATION_ERROR = 0.1;

    /** The error over the radius, for a step of one radian, at the end of a table on a parabola: the worst case. */
    private static final double ERROR_CONSTANT = 20;

    /** STK asks for 90 states in each revolution. */
    private static final double MAX_ANGLE = MathUtils.TWO_PI / 90;

    /** Half of what is promised, for an error that is measured in the middle of each step. */
    private static final double MEASURED_ERROR = 0.5;

    /** Over the radius: what is left of the integrator's own error, which no step removes. */
    private static final double NOISE = 1e-12;

    /** Each halving of the steps divides the error by 256. */
    private static final int MAX_HALVINGS = 5;

    private final double mu;
    private int room = FlownPath.MAX_STATES;

    Tabulator(double mu) {
        this.mu = mu;
    }

    /** Lists a conic, whose error can be foreseen. */
    List<Waypoint> conic(DoubleFunction<State> flown, double from, double to) {
        return spent(table(flown, from, to, 1));
    }

    /** Lists any other path, in steps that are halved until the error is seen to be small. */
    List<Waypoint> measured(DoubleFunction<State> flown, double from, double to) {
        List<Waypoint> states = table(flown, from, to, 1);
        for (int halvings = 1; halvings <= MAX_HALVINGS && !follows(states, flown); halvings++) {
            states = table(flown, from, to, 1 << halvings);
        }
        return spent(states);
    }

    private List<Waypoint> spent(List<Waypoint> states) {
        requireRoom(states.size());
        room -= states.size();
        return states;
    }

    private void requireRoom(int states) {
        if (states > room) {
            throw new InputException("the path has too many revolutions for a table of " + FlownPath.MAX_STATES
                    + " states; opm, csv and gmat need none");
        }
    }

    private static boolean follows(List<Waypoint> states, DoubleFunction<State> flown) {
        int count = FlownPath.DEGREE + 1;
        for (int i = 0; i + 1 < states.size(); i++) {
            double middle = (states.get(i).time() + states.get(i + 1).time()) / 2;
            int first = Math.max(0, Math.min(i + 1 - count / 2, states.size() - count));
            HermiteInterpolator lagrange = new HermiteInterpolator();
            for (Waypoint point : states.subList(first, first + count)) {
                lagrange.addSamplePoint(
                        point.time() - middle, point.state().position().toArray());
            }
            Vector3D truth = flown.apply(middle).position();
            if (truth.distance(new Vector3D(lagrange.value(0))) > Math.max(MEASURED_ERROR, NOISE * truth.getNorm())) {
                return false;
            }
        }
        return true;
    }

    /** Steps past the end, and then shrinks all steps alike, as one short step would spoil an interpolation. */
    private List<Waypoint> table(DoubleFunction<State> flown, double from, double to, int fineness) {
        List<Double> marks = new ArrayList<>(List.of(from));
        double time = from;
        while (time < to) {
            requireRoom(marks.size() * fineness);
            time += step(flown.apply(time));
            marks.add(time);
        }
        int whole = marks.size() - 2;
        double length = whole + (to - marks.get(whole)) / (time - marks.get(whole));
        int steps = Math.max(FlownPath.DEGREE, whole + 1) * fineness;
        List<Waypoint> states = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            double place = length * i / steps;
            int mark = (int) place;
            double at = marks.get(mark) + (place - mark) * (marks.get(mark + 1) - marks.get(mark));
            states.add(new Waypoint(at, flown.apply(at)));
        }
        states.add(new Waypoint(to, flown.apply(to)));
        return states;
    }

    /** Lagrange's remainder grows as the radius times a power of the angle that a step sweeps. */
    private double step(State state) {
        double radius = state.position().getNorm();
        double circular = Math.sqrt(mu / radius);
        double angle = Math.pow(INTERPOLATION_ERROR / (ERROR_CONSTANT * radius), 1.0 / (FlownPath.DEGREE + 1));
        return Math.min(angle, MAX_ANGLE)
                * radius
                / Math.max(circular, state.velocity().getNorm());
    }
}
