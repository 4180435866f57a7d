package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.PeriodicTerms;
import dev.burnplan.design.secular.SecularModel;
import dev.burnplan.mission.Element;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A transfer to some elements.
 *
 * @param near an orbit that has them
 * @param terms what the elements include of the short-period terms
 */
record DriftTransfer(SecularModel model, TargetOrbit goal, MeanOrbit near, PeriodicTerms terms) implements DriftGoal {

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
        return model.fromEquator(new State(state[0].value(), state[1].value())).toArray();
    }

    @Override
    public Optional<Jet> lead(Jet time, MeanOrbit orbit, Jet lag, Jet[] freedoms, double[] defect) {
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
