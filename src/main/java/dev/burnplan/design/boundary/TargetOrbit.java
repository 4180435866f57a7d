package dev.burnplan.design.boundary;

import dev.burnplan.astro.Conversion;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.mission.Drift;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.NearestOrbit;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.optim.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldRotation;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * Any orbit that has some given elements, osculating or mean.
 *
 * <p>A first guess needs values, so an element that a window or a relation holds has the one that is nearest to the
 * start. The constraints are the goal's own.
 */
public final class TargetOrbit implements Destination {

    private final Map<Element, Double> held;
    private final double mu;
    private final ElementConditions conditions;
    private final GoalAxes turning;
    private final Rotation axes;
    private final @Nullable MeanStates means;

    /** Holds osculating elements, whose angles refer to the axes into which a rotation turns the mission's. */
    public TargetOrbit(Map<Element, Double> held, Rotation axes, double mu) {
        this(held, mu, new ElementConditions(held, mu), new GoalAxes.Fixed(axes), axes, null);
    }

    private TargetOrbit(
            Map<Element, Double> held,
            double mu,
            ElementConditions conditions,
            GoalAxes turning,
            Rotation axes,
            @Nullable MeanStates means) {
        this.held = held;
        this.mu = mu;
        this.conditions = conditions;
        this.turning = turning;
        this.axes = axes;
        this.means = means;
    }

    /** Returns a mission's goal, for a flight that starts near a state at a time. */
    static TargetOrbit of(
            Goal.Transfer goal, OrbitalMission mission, double time, State start, SpaceEnvironment environment) {
        double mu = mission.center().mu();
        GoalAxes turning = goal.followsDate(mission.dynamics())
                ? new GoalAxes.Sampled(arrival -> goal.axesAt(mission.date(arrival), mission, environment))
                : new GoalAxes.Fixed(goal.axesAt(goal.axesEpoch(), mission, environment));
        Rotation axes = turning.at(time);
        Drift.Relations relations = goal.drift().under(mission.dynamics(), environment);
        Map<Element, Double> held = NearestOrbit.to(Elements.of(start.rotated(axes), mu), goal, relations)
                .orElse(goal.elements());
        return new TargetOrbit(
                held,
                mu,
                ElementConditions.of(goal, relations, held, mu),
                turning,
                axes,
                MeanStates.of(goal.mean(), mission, environment));
    }

    /** Returns the elements that are not free, with the values for a first guess. */
    public Map<Element, Double> held() {
        return held;
    }

    /** Returns the value of an element for a first guess, or NaN if it is free. */
    public double element(Element element) {
        return held.getOrDefault(element, Double.NaN);
    }

    public boolean holds(Element element) {
        return held.containsKey(element);
    }

    /** Returns the rotation from the mission's axes into those to which the angles refer, at the earliest departure. */
    public Rotation axes() {
        return axes;
    }

    /** Returns that rotation for an arrival at a time. A node that is given by its local time turns with the Sun. */
    public Rotation axes(double time) {
        return turning.at(time);
    }

    public double mu() {
        return mu;
    }

    /** Returns the conversion through which the goal sees a state; null if it takes the state as it is. */
    public @Nullable MeanStates means() {
        return means;
    }

    /** Returns the same goal for states that are mean ones already. */
    public TargetOrbit withoutAveraging() {
        return new TargetOrbit(held, mu, conditions, turning, axes, null);
    }

    /** Returns the goal as a search on conics should see it: as it stands at a time, since no node drifts there. */
    TargetOrbit onConics(double time) {
        return new TargetOrbit(held, mu, conditions, new GoalAxes.Fixed(axes(time)), axes(time), null);
    }

    @Override
    public int equalities() {
        return conditions.equalities();
    }

    @Override
    public int inequalities() {
        return conditions.inequalities();
    }

    @Override
    public List<Variable> freedoms(double time, double[] state) {
        return freedoms(
                means == null || !conditions.hasFreedoms()
                        ? state
                        : means.toMean(time, State.of(state)).state().toArray());
    }

    @Override
    public List<Variable> freedoms(double[] state) {
        if (!conditions.hasFreedoms()) {
            return List.of();
        }
        Elements orbit = Elements.of(State.of(state), mu);
        return List.of(
                new Variable("final e", orbit.eccentricity(), 0, Double.POSITIVE_INFINITY),
                Variable.free("final anomaly", orbit.trueAnomaly()));
    }

    @Override
    public List<Miss> misses(double time, double[] state, double[] freedoms, double length, double speed) {
        if (means == null) {
            return misses(time, state, freedoms);
        }
        Conversion mean = means.toMean(time, State.of(state));
        return misses(time, mean.state().toArray(), freedoms).stream()
                .map(miss -> miss.through(mean))
                .toList();
    }

    private List<Miss> misses(double time, double[] state, double[] freedoms) {
        Gradient[] unknowns = new Gradient[6 + freedoms.length];
        Arrays.setAll(unknowns, i -> Gradient.variable(unknowns.length, i, i < 6 ? state[i] : freedoms[i - 6]));
        Rotation rotation = turning.at(time);
        List<Miss> misses = conditions.misses(
                turned(rotation, unknowns, 0),
                turned(rotation, unknowns, 3),
                Arrays.asList(unknowns).subList(6, unknowns.length));
        return turning instanceof GoalAxes.Fixed
                ? misses
                : misses.stream()
                        .map(miss -> miss.with(miss.byState(), turning.byTime(time, State.of(state), miss.byState())))
                        .toList();
    }

    private static FieldVector3D<Gradient> turned(Rotation rotation, Gradient[] unknowns, int first) {
        return FieldRotation.applyTo(
                rotation, new FieldVector3D<>(unknowns[first], unknowns[first + 1], unknowns[first + 2]));
    }
}
