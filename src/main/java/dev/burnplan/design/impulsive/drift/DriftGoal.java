package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.PeriodicTerms;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.Unit;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathUtils;

/** The boundary condition at the end, on a mean orbit. */
sealed interface DriftGoal {

    /**
     * Returns the conditions on the orbit after the last burn, but for the phase.
     *
     * @param unit the share of the orbital speed whose effect on the elements counts as one
     */
    List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit);

    /** Returns the angle by which an orbit is ahead of the goal, in whole revolutions too; nothing if any point will do. */
    Optional<Jet> lead(Jet time, MeanOrbit orbit, double[] defect);

    /** Returns the goal's own unknowns, with the values that suit an orbit. */
    List<Variable> freedoms(MeanOrbit orbit);

    /** Returns the defect with which the misses of an orbit are those of the flight in the full model that ends on it. */
    double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms);

    /** Returns an orbit that meets the goal at some time. */
    MeanOrbit near();

    /** Returns the goal's node at a time; NaN if it has none to meet. */
    double node(double time);

    /** Returns the rate at which that node turns. */
    default double nodeRate(double time) {
        double hour = Unit.HOUR.toSi(1);
        return MathUtils.normalizeAngle(node(time + hour) - node(time), 0) / hour;
    }

    static boolean isCovered(Scenario scenario, State start) {
        return SecularModel.covers(
                scenario.trueEnds().destination() instanceof Destination.Target target
                        ? target.track().state(scenario.schedule().arrive().low())
                        : Onto.nearest((TargetOrbit) scenario.trueEnds().destination(), start));
    }

    static DriftGoal of(Scenario scenario, SecularModel model, MeanOrbit origin) {
        double time = scenario.schedule().arrive().low();
        if (scenario.mission().goal() instanceof Goal.Rendezvous goal) {
            Track track = ((Destination.Target) scenario.trueEnds().destination()).track();
            // A hold point is on no orbit: it drifts as its target does.
            Track own = goal.offset().getNormSq() == 0
                    ? track
                    : Track.of(goal.target(), scenario.mission(), new Window(time, time), scenario.environment());
            return new Meeting(model, track, model.mean(own.state(time), time), time);
        }
        TargetOrbit goal = (TargetOrbit) scenario.trueEnds().destination();
        MeanOrbit near = model.conic(Onto.nearest(goal, model.fromEquator(origin.toState())));
        boolean isMean = goal.means() != null;
        return new Onto(
                model,
                goal.withoutAveraging(),
                near,
                isMean
                        ? PeriodicTerms.NONE
                        : PeriodicTerms.fit(near, point -> model.conic(model.roughState(point, time))));
    }

    /** A rendezvous with a satellite, whose mean orbit at an epoch is known. */
    record Meeting(SecularModel model, Track track, MeanOrbit near, double epoch) implements DriftGoal {

        private MeanOrbit at(Jet time, double[] defect) {
            MeanOrbit orbit = model.motion().coast(near, time.plus(-epoch)).orbit();
            return defect.length == 0 ? orbit : orbit.plus(defect);
        }

        @Override
        public List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit) {
            MeanOrbit other = at(time, defect);
            double tilt = 1 + near.cosInclination().value();
            return Stream.of(
                            orbit.axis().over(other.axis()).plus(-1).times(0.5),
                            orbit.f().minus(other.f()).times(0.5),
                            orbit.g().minus(other.g()).times(0.5),
                            orbit.h().minus(other.h()).times(tilt),
                            orbit.k().minus(other.k()).times(tilt))
                    .map(miss -> Requirement.defect("arrival", miss.times(1 / unit)))
                    .toList();
        }

        @Override
        public Optional<Jet> lead(Jet time, MeanOrbit orbit, double[] defect) {
            return Optional.of(orbit.longitude().minus(at(time, defect).longitude()));
        }

        @Override
        public List<Variable> freedoms(MeanOrbit orbit) {
            return List.of();
        }

        @Override
        public double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms) {
            double end = flight.arrival();
            double middle = flight.burnSequence().arrival();
            return model.motion()
                    .after(model.roughMean(track.state(end), end), middle - end)
                    .minus(model.motion().after(near, middle - epoch));
        }

        @Override
        public double node(double time) {
            return model.motion().after(near, time - epoch).node();
        }
    }

    /**
     * A transfer to some elements.
     *
     * @param near an orbit that has them
     * @param terms what the elements include of the short-period terms
     */
    record Onto(SecularModel model, TargetOrbit goal, MeanOrbit near, PeriodicTerms terms) implements DriftGoal {

        /** Returns a state whose orbit has a goal's elements, and for the free ones about those of another state. */
        static State nearest(TargetOrbit goal, State state) {
            Elements own = Elements.of(state.rotated(goal.axes()), goal.mu());
            ToDoubleFunction<Element> wanted = element -> goal.holds(element) ? goal.element(element) : element.of(own);
            double axis = wanted.applyAsDouble(Element.SEMI_MAJOR_AXIS);
            double low = goal.holds(Element.SEMI_MAJOR_AXIS)
                    ? axis * (1 - wanted.applyAsDouble(Element.ECCENTRICITY))
                    : wanted.applyAsDouble(Element.PERIAPSIS);
            double high = goal.holds(Element.SEMI_MAJOR_AXIS) ? 2 * axis - low : wanted.applyAsDouble(Element.APOAPSIS);
            double eccentricity = goal.holds(Element.ECCENTRICITY)
                    ? goal.element(Element.ECCENTRICITY)
                    : Math.abs(high - low) / (high + low);
            return new Elements(
                            goal.holds(Element.ECCENTRICITY) ? low : Math.min(low, high),
                            eccentricity,
                            wanted.applyAsDouble(Element.INCLINATION),
                            wanted.applyAsDouble(Element.NODE),
                            wanted.applyAsDouble(Element.ARGUMENT),
                            0)
                    .toState(goal.mu())
                    .rotated(goal.axes().revert());
        }

        @Override
        public List<Requirement> conditions(Jet time, MeanOrbit orbit, Jet[] freedoms, double[] defect, double unit) {
            JetVector[] state = terms.state(orbit, orbit.trueLongitude());
            Jet[] arguments = Stream.of(state[0].parts(), state[1].parts(), freedoms, new Jet[] {time})
                    .flatMap(Arrays::stream)
                    .toArray(Jet[]::new);
            double[] own = Arrays.stream(freedoms).mapToDouble(Jet::value).toArray();
            List<Requirement> conditions = new ArrayList<>();
            for (Destination.Miss miss : misses(goal, time.value(), inMissionFrame(state), own)) {
                double[] slopes = Arrays.copyOf(miss.byState(), arguments.length);
                System.arraycopy(model.toEquator(slopes), 0, slopes, 0, 6);
                slopes[slopes.length - 1] = miss.byTime();
                double value = miss.value() + (defect.length == 0 ? 0 : defect[conditions.size()]);
                conditions.add(miss.requirement("arrival", Jet.chain(value, slopes, arguments), unit));
            }
            return conditions;
        }

        private List<Destination.Miss> misses(Destination of, double time, double[] state, double[] freedoms) {
            return of.misses(time, state, freedoms, near.axis().value(), near.speed());
        }

        private double[] inMissionFrame(JetVector[] state) {
            return model.fromEquator(new State(state[0].value(), state[1].value()))
                    .toArray();
        }

        @Override
        public Optional<Jet> lead(Jet time, MeanOrbit orbit, double[] defect) {
            return Optional.empty();
        }

        @Override
        public List<Variable> freedoms(MeanOrbit orbit) {
            return goal.freedoms(inMissionFrame(terms.state(orbit, orbit.trueLongitude())));
        }

        @Override
        public double[] defect(ImpulsiveFlight flight, MeanOrbit orbit, double[] freedoms) {
            List<Destination.Miss> full =
                    misses(flight.scenario().destination(), flight.arrival(), flight.after(flight.last()), freedoms);
            List<Destination.Miss> secular = misses(
                    goal,
                    flight.burnSequence().arrival(),
                    inMissionFrame(terms.state(orbit, orbit.trueLongitude())),
                    freedoms);
            return IntStream.range(0, full.size())
                    .mapToDouble(i -> full.get(i).value() - secular.get(i).value())
                    .toArray();
        }

        @Override
        public double node(double time) {
            return goal.holds(Element.NODE)
                    ? model.conic(model.fromEquator(near.toState())
                                    .rotated(goal.axes())
                                    .rotated(goal.axes(time).revert()))
                            .node()
                    : Double.NaN;
        }
    }
}
