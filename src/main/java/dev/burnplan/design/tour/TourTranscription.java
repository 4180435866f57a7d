package dev.burnplan.design.tour;

import dev.burnplan.design.core.AbstractTranscription;
import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Rule;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.ImpulsiveMission.Objective;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A tour by forward and backward shooting, once it is settled which legs have a burn. Each leg is flown from both its ends, and six
 * equalities join the two parts across the burn. A burn's size and direction are variables of their own, and so is what
 * a launcher leaves to the engine. So the costs have no kink, and no sharp bend where a burn is small, as those of
 * resonant returns are.
 */
public final class TourTranscription extends AbstractTranscription<OrbitalPhase> {

    /** A burn that is held at zero is left out of the plan. At 0.01 mm/s, that moves the arrival by kilometres. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-8, 1e-5);

    /** A bound that a rule keeps is moved out by this much, so that the rule gets the multiplier. */
    private static final double CLEARANCE = 0.01;

    /** The variables of a burn, from an index on: its size, and two offsets from the direction that it starts in. */
    private record FreeBurn(int index, Vector3D ahead) {

        JetVector jump(Jet[] x) {
            Vector3D aside = ahead.orthogonal();
            JetVector direction = JetVector.combine(
                    Jet.constant(1),
                    JetVector.constant(ahead),
                    x[index + 1],
                    JetVector.constant(aside),
                    x[index + 2],
                    JetVector.constant(ahead.crossProduct(aside)));
            return direction.unit().times(x[index]);
        }
    }

    private final Tour tour;
    private final BodySequence sequence;
    private final Layout layout;
    private final List<Rule<TourPath>> rules;
    private final List<Boolean> burning;
    private final Map<Integer, FreeBurn> burns = new HashMap<>();

    public TourTranscription(Tour tour, double[] start, List<Boolean> burning) {
        super(TOLERANCES, minimizesTime(tour) ? Layout.TIME : TourCost.UNIT);
        this.tour = tour;
        this.burning = List.copyOf(burning);
        sequence = tour.sequence();
        layout = new Layout(sequence);
        rules = new TourRules(tour).all();
        addVariables(start);
    }

    /** The constraints are the rules, the six defects of each leg, and for a launcher the bound on what it gives. */
    @Override
    public Optional<OrbitalPhase> at(double[] point) {
        Jet[] x = Jet.variables(point);
        TourFlight flight = flight(x);
        List<Jet> costs = new ArrayList<>(TourCost.each(sequence, flight, burning));
        if (hasLauncher()) {
            costs.set(0, x[x.length - 1].times(TourCost.UNIT));
        }
        burns.forEach((leg, burn) -> costs.set(leg + 1, x[burn.index()].times(TourCost.UNIT)));
        return Optional.of(phase(new TourPath(tour, flight, burning, costs), x));
    }

    /** Returns the phase at a point as its plan has it: within the bounds, and with each burn at the cost of its jump. */
    public Phase planned(double[] point) {
        return phase(TourPath.of(tour, flight(point), burning), Jet.constants(point));
    }

    private OrbitalPhase phase(TourPath path, Jet[] x) {
        List<Requirement> requirements = new ArrayList<>();
        rules.forEach(rule -> requirements.add(rule.at(path)));
        for (int k = 0; k < burning.size(); k++) {
            TourFlight.Leg leg = path.flight().legs().get(k);
            JetVector apart = leg.arc()
                    .start()
                    .position()
                    .minus(leg.coast().end().position())
                    .times(1 / (TourCost.UNIT * Layout.TIME));
            JetVector needed = leg.burn().times(1 / TourCost.UNIT);
            FreeBurn burn = burns.get(k);
            String name = "the joint of leg " + (k + 1);
            for (JetVector defect : List.of(apart, burn == null ? needed : needed.minus(burn.jump(x)))) {
                Arrays.stream(defect.parts()).forEach(part -> requirements.add(Requirement.defect(name, part)));
            }
        }
        if (sequence.launch() instanceof BurnCost.Launcher launcher) {
            Jet unpaid = layout.read(x, Layout.LAUNCH_SPEED)
                    .plus(-Math.sqrt(launcher.freeC3()))
                    .minus(path.costs().get(0));
            requirements.add(Requirement.atMostZero("departure.free_c3", unpaid.times(1 / TourCost.UNIT)));
        }
        Quantity objective = minimizesTime(tour) ? path.end().time() : path.deltaV();
        return new OrbitalPhase(path, objective.above(0, 1 / objectiveUnit()), requirements);
    }

    /** Returns the flight at a point, without the burns that are zero to the tolerance. */
    public Trajectory trajectory(double[] point) {
        TourFlight flight = flight(point);
        List<Boolean> left = flight.burning(2 * TOLERANCES.feasibility() * TourCost.UNIT, burning.size());
        return tour.trajectory(flight, left);
    }

    /** A solver may have left its point outside the bounds by a rounding error. */
    private TourFlight flight(double[] point) {
        double[] x = point.clone();
        System.arraycopy(layout.inside(point), 0, x, 0, layout.size());
        return flight(Jet.constants(x));
    }

    private TourFlight flight(Jet[] x) {
        List<JetVector> arrivals = IntStream.range(0, burning.size())
                .map(k -> layout.size() + 3 * k)
                .mapToObj(i -> new JetVector(x[i], x[i + 1], x[i + 2]).times(TourCost.UNIT))
                .toList();
        return TourFlight.split(sequence, layout, x, arrivals);
    }

    private void addVariables(double[] point) {
        double[] start = layout.inside(point);
        double[] lower = layout.lower();
        double[] upper = layout.upper();
        TourFlight flight = TourFlight.at(sequence, layout, Jet.constants(start));
        for (int k = 0; k < burning.size(); k++) {
            lower[Layout.tilt(k)] -= CLEARANCE;
            lower[Layout.duration(k)] -= CLEARANCE;
            upper[Layout.duration(k)] += CLEARANCE;
            if (!burning.get(k)) {
                layout.write(start, Layout.share(k), 0.5);
                lower[Layout.share(k)] = start[Layout.share(k)];
                upper[Layout.share(k)] = start[Layout.share(k)];
            }
        }
        lower[Layout.DEPARTURE] -= CLEARANCE;
        upper[Layout.DEPARTURE] += CLEARANCE;
        upper[Layout.LAUNCH_SPEED] += CLEARANCE;
        for (int i = 0; i < start.length; i++) {
            declare(new Variable(Layout.name(i), start[i], lower[i], upper[i]));
        }
        for (int i = 0; i < 3 * burning.size(); i++) {
            double part = flight.legs().get(i / 3).arriving().parts()[i % 3].value();
            declare(Variable.free("xyz".charAt(i % 3) + " of the arrival of leg " + (i / 3 + 1), part / TourCost.UNIT));
        }
        for (int k = 0; k < burning.size(); k++) {
            if (burning.get(k)) {
                JetVector jump = flight.legs().get(k).burn();
                burns.put(k, new FreeBurn(variables().size(), jump.unit().value()));
                String burn = " of the burn of leg " + (k + 1);
                declare(new Variable("size" + burn, jump.norm().value() / TourCost.UNIT, 0, Double.POSITIVE_INFINITY));
                declare(Variable.free("yaw" + burn, 0));
                declare(Variable.free("pitch" + burn, 0));
            }
        }
        if (hasLauncher()) {
            double paid = sequence.launch().cost(layout.read(start, Layout.LAUNCH_SPEED)) / TourCost.UNIT;
            declare(new Variable("launch cost", paid, 0, Double.POSITIVE_INFINITY));
        }
    }

    private boolean hasLauncher() {
        return sequence.launch() instanceof BurnCost.Launcher;
    }

    private static boolean minimizesTime(Tour tour) {
        return tour.mission().minimize() == Objective.TIME;
    }
}
