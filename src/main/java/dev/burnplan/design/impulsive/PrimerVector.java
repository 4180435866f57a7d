package dev.burnplan.design.impulsive;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.core.Phase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Goal;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Schedule;
import dev.burnplan.optim.Solution;
import dev.burnplan.optim.SparseRow;
import dev.burnplan.optim.linear.LeastSquares;
import dev.burnplan.optim.linear.Vectors;
import dev.burnplan.plan.Primer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Lawden's primer vector along a solved flight (Lawden 1963, chapter 5; Lion and Handelsman 1968). It is the
 * derivative of the Lagrangian by an extra burn, so the solver's multipliers give it, and it allows for every active
 * limit: a limit on the path kinks it, and a limit on the total raises the price against which it is measured.
 */
public final class PrimerVector {

    private static final int SAMPLES_PER_REVOLUTION = 48;
    private static final int MAX_SAMPLES_PER_COAST = 1200;

    /** Conditions this near to dependent leave their multipliers free: a degenerate optimum is only found so well. */
    private static final double DEPENDENT = 1e-3;

    /** A radius this near to a limit of the path counts as keeping it. */
    private static final double ON_LIMIT = 1e-6;

    /** A sample this near to the end of a gap, in seconds, is on it. */
    private static final double ON_TIME = 1e-6;

    private static final int LAWSON_ITERATIONS = 200;

    /**
     * The primer vector at a time.
     *
     * @param coast the index of the stop before it; -1 before the first burn
     * @param open whether the limits allow another burn then
     */
    public record Sample(int coast, double time, Vector3D vector, boolean open) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Moment(int coast, double time, double elapsed, double[][] transition, boolean open) {}

    private final ImpulsiveFlight flight;
    private final Scenario scenario;
    private final BurnTranscription transcription;
    private final Solution solution;
    private final List<Term> terms = new ArrayList<>();
    private final double[] multipliers;
    private final double price;
    private final List<Moment> moments = new ArrayList<>();

    /** Where an adjoint sweep would begin, for the constraint at an index. */
    private record Term(int constraint, double weight, Reading reading) {}

    private PrimerVector(BurnTranscription transcription, Solution solution) {
        this.transcription = transcription;
        this.solution = solution;
        Parameters.Point point = transcription.point(solution.x());
        flight = point.flight();
        scenario = flight.scenario();
        multipliers =
                solution.multipliers().stream().mapToDouble(Double::doubleValue).toArray();

        // The phase's chain rule is replaced by one that only notes what each quantity is made of.
        List<Term> noted = new ArrayList<>();
        Phase phase = transcription.phase(point, (reading, weight, row) -> noted.add(new Term(0, weight, reading)));
        SparseRow unused = (variable, derivative) -> {};
        phase.objective().addGradient(1, unused);
        double sum = noted.stream().mapToDouble(PrimerVector::priceOfAnyBurn).sum();
        for (int i = 0; i < multipliers.length; i++) {
            noted.clear();
            phase.requirements().get(i).residual().addGradient(1, unused);
            for (Term term : noted) {
                terms.add(new Term(i, term.weight(), term.reading()));
                sum += multipliers[i] * priceOfAnyBurn(term);
            }
        }
        price = sum;
    }

    /** Returns the primer vector of an optimum; nothing if burns are free there, as under a budget with room. */
    public static Optional<PrimerVector> of(BurnTranscription transcription, Solution solution) {
        PrimerVector primer = new PrimerVector(transcription, solution);
        if (!(primer.price * primer.flight.burnSequence().totalJump()
                > transcription.tolerances().optimality())) {
            return Optional.empty();
        }
        primer.chooseMoments();
        return Optional.of(primer);
    }

    /** Returns the local maxima above one at which another burn is allowed, the highest first. */
    public List<Sample> peaks() {
        List<Sample> samples = samples(multipliers);
        List<Sample> peaks = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            double size = openSize(samples, i);
            if (size > 1 + Primer.TOLERANCE && size > openSize(samples, i - 1) && size >= openSize(samples, i + 1)) {
                peaks.add(samples.get(i));
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.vector().getNorm()));
        return peaks;
    }

    /** Returns the history of its size, as a plan holds it. */
    public Primer toPrimer() {
        List<Primer.Sample> history = new ArrayList<>();
        Primer.Sample peak = new Primer.Sample(flight.burnSequence().departure(), 0);
        for (Sample sample : samples(leastPeakMultipliers())) {
            Primer.Sample size =
                    new Primer.Sample(sample.time(), sample.vector().getNorm());
            history.add(size);
            peak = sample.open() && size.size() > peak.size() ? size : peak;
        }
        return new Primer(history, peak);
    }

    private static double openSize(List<Sample> samples, int index) {
        return index >= 0 && index < samples.size() && samples.get(index).open()
                ? samples.get(index).vector().getNorm()
                : 0;
    }

    /** Returns the slope of a term by the cost of a burn that does not exist yet: only sums over all burns have one. */
    private static double priceOfAnyBurn(Term term) {
        return term.weight() * term.reading().totalCostSlope();
    }

    /** Samples each coast, and the orbits of both ends as far as the windows let a burn go. */
    private void chooseMoments() {
        ImpulsiveMission mission = scenario.mission();

        Schedule windows = scenario.schedule();
        double spare = windows.flightTime().high() - (flight.arrival() - flight.begins(0));
        double later = Math.min(windows.arrive().high() - flight.arrival(), spare);
        if (!scenario.startsAtPlanet()) {
            double earlier = scenario.origin() instanceof Origin.Free
                    ? Math.min(period(flight.before(0)), later)
                    : Math.min(flight.begins(0) - windows.depart().low(), spare);
            if (earlier > 0) {
                addCoast(
                        -1,
                        scenario.motion().coast(flight.begins(0), flight.before(0), flight.mass(0), -earlier),
                        -earlier,
                        0);
            }
        }
        for (int k = 0; k < flight.last(); k++) {
            addCoast(k, flight.coast(k), 0, flight.duration(k));
        }
        // A burn after the arrival cannot make the arrival sooner.
        if (!scenario.endsAtPlanet()
                && mission.minimize() == ImpulsiveMission.Objective.DV
                && mission.arrival() instanceof Arrival.Match
                && !mission.endsCoasting()
                && later > 0) {
            int last = flight.last();
            double[] end = flight.after(last);
            double span = mission.goal() instanceof Goal.Transfer ? Math.min(later, period(end)) : later;
            addCoast(last, scenario.motion().coast(flight.arrival(), end, flight.mass(last + 1), span), 0, span);
        }
    }

    private double period(double[] state) {
        return scenario.period(State.of(state));
    }

    private void addCoast(int coast, Arc whole, double from, double to) {
        if (!(to > from) || Double.isNaN(whole.end()[0])) {
            return;
        }
        double revolutions = (to - from) / period(whole.start());
        int steps = (int) Math.min(MAX_SAMPLES_PER_COAST, SAMPLES_PER_REVOLUTION * Math.max(1, revolutions));
        double zero = coast < 0 ? flight.begins(0) : flight.ends(coast);
        List<SphereOfInfluence> spheres = SphereOfInfluence.of(scenario);
        for (int i = 0; i <= steps; i++) {
            double elapsed = from + (to - from) * i / steps;
            Arc arc = whole.until(elapsed);
            double radius = State.of(arc.end()).position().getNorm();
            boolean reachable = scenario.floor() <= radius * (1 + ON_LIMIT)
                    && radius <= scenario.bounds().ceiling().bound() * (1 + ON_LIMIT)
                    && spheres.stream()
                            .noneMatch(sphere -> sphere.sphere().distance(zero + elapsed, arc.end()) < sphere.radius());
            moments.add(new Moment(
                    coast, zero + elapsed, elapsed, arc.transition(), reachable && keepsGap(zero + elapsed)));
        }
    }

    private boolean keepsGap(double time) {
        for (int k = 0; k < scenario.burns(flight.burnSequence()); k++) {
            if (Math.max(flight.begins(k) - time, time - flight.ends(k)) < scenario.gap() - ON_TIME) {
                return false;
            }
        }
        return true;
    }

    private List<Sample> samples(double[] weights) {
        // The constraints' derivatives by the state before and after each stop, and inside each coast.
        int last = flight.last();
        double[][] before = new double[last + 1][6];
        double[][] after = new double[last + 1][6];
        List<Reading.Costate> inside = new ArrayList<>();
        for (Term term : terms) {
            int i = term.constraint();
            Reading.Costate costate = term.reading().costate();
            if (costate != null && weights[i] != 0) {
                double[] scaled =
                        Vectors.times(weights[i] * term.weight() / price, back(costate.part(), costate.byState()));
                boolean early = costate.place() == Reading.Place.BEFORE || costate.place() == Reading.Place.IN_BURN;
                Vectors.addTo((early ? before : after)[costate.stop()], 1, scaled);
                // The destination's conditions move with a burn after the last one; a point of the path stays.
                if (!early
                        && i
                                >= scenario.destination().equalities()
                                        + scenario.destination().inequalities()) {
                    inside.add(new Reading.Costate(costate.stop(), costate.place(), costate.elapsed(), null, scaled));
                }
            }
        }
        for (int k = last; k >= 0; k--) {
            Vectors.addTo(before[k], 1, back(flight.firing(k), after[k]));
            if (k > 0) {
                Vectors.addTo(after[k - 1], 1, back(flight.coast(k - 1), before[k]));
            }
        }
        List<Sample> samples = new ArrayList<>();
        for (Moment moment : moments) {
            double[] costate = (moment.coast() < 0 ? before[0] : after[moment.coast()]).clone();
            for (Reading.Costate passed : inside) {
                if (passed.stop() == moment.coast() && passed.elapsed() <= moment.elapsed()) {
                    Vectors.addTo(costate, -1, passed.byState());
                }
            }
            samples.add(
                    new Sample(moment.coast(), moment.time(), carried(costate, moment.transition()), moment.open()));
        }
        return samples;
    }

    private static double[] back(@Nullable Arc arc, double[] byEnd) {
        return arc == null ? byEnd : Arrays.copyOf(Reading.carriedBack(arc, byEnd), 6);
    }

    /** The primer and its rate obey the same linear equation as a small change of position and velocity. */
    private static Vector3D carried(double[] costate, double[][] transition) {
        double[] start = {-costate[3], -costate[4], -costate[5], costate[0], costate[1], costate[2]};
        return new Vector3D(
                Vectors.dot(start, transition[0]),
                Vectors.dot(start, transition[1]),
                Vectors.dot(start, transition[2]));
    }

    /**
     * Where the destination's conditions are dependent, as for a single tangential burn, many multipliers fit, and
     * Lawden's conditions hold if they do for any. Lawson's iteration finds those with the least peak.
     */
    private double[] leastPeakMultipliers() {
        List<double[]> freedoms = freedoms();
        List<Sample> base = samples(multipliers);
        if (freedoms.isEmpty() || base.stream().noneMatch(Sample::open)) {
            return multipliers;
        }
        List<List<Sample>> fields = freedoms.stream().map(this::samples).toList();
        double[] weights =
                base.stream().mapToDouble(sample -> sample.open() ? 1 : 0).toArray();
        double[] best = new double[fields.size()];
        double leastPeak = Double.POSITIVE_INFINITY;
        double[] shares = best;
        for (int iteration = 0; iteration < LAWSON_ITERATIONS; iteration++) {
            double peak = 0;
            double total = Arrays.stream(weights).sum();
            for (int i = 0; i < weights.length; i++) {
                Vector3D vector = base.get(i).vector();
                for (int j = 0; j < shares.length; j++) {
                    vector = vector.add(shares[j], fields.get(j).get(i).vector());
                }
                peak = base.get(i).open() ? Math.max(peak, vector.getNorm()) : peak;
                weights[i] *= vector.getNorm() / total;
            }
            if (peak < leastPeak) {
                leastPeak = peak;
                best = shares;
            }
            if (peak <= 1 + Primer.TOLERANCE / 10) {
                break;
            }
            shares = LeastSquares.solve(
                    fields.stream().map(field -> stacked(field, weights)).toArray(double[][]::new),
                    Vectors.times(-1, stacked(base, weights)),
                    fields.stream().mapToDouble(field -> Math.ulp(1.0)).toArray());
        }
        return Vectors.plus(multipliers, best, freedoms.toArray(double[][]::new));
    }

    private static double[] stacked(List<Sample> samples, double[] weights) {
        double[] column = new double[3 * samples.size()];
        for (int i = 0; i < samples.size(); i++) {
            double[] parts = samples.get(i)
                    .vector()
                    .scalarMultiply(Math.sqrt(weights[i]))
                    .toArray();
            System.arraycopy(parts, 0, column, 3 * i, 3);
        }
        return column;
    }

    /** Returns the changes of the destination's multipliers that leave the Lagrangian's gradient as it is. */
    private List<double[]> freedoms() {
        int count = scenario.destination().equalities();
        if (count == 0) {
            return List.of();
        }
        double[] x = solution.x();
        List<Requirement> constraints = transcription.at(x).orElseThrow().requirements();
        double[][] normals = new double[count][];
        for (int i = 0; i < count; i++) {
            // Padding makes the matrix wide, so that the decomposition has a vector for every condition.
            normals[i] = constraints.get(i).residual().gradient(x.length + count);
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(normals));
        List<double[]> freedoms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (decomposition.getSingularValues()[i] < DEPENDENT) {
                freedoms.add(Arrays.copyOf(decomposition.getU().getColumn(i), multipliers.length));
            }
        }
        return freedoms;
    }
}
