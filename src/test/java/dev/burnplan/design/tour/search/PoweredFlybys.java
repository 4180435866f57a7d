package dev.burnplan.design.tour.search;

import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Landscape;
import dev.burnplan.optim.search.NormSum;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model of GTOP's Cassini1: one Lambert arc for each leg, and a burn at the periapsis of each flyby. The variables
 * are the launch date and the durations, in {@link Layout#TIME}s.
 */
final class PoweredFlybys implements Landscape {

    /** The penalty for passing too low, in km/s for each metre. */
    private static final double[] PENALTIES = {1e-5, 1e-5, 1e-5, 1e-6};

    private final BodySequence sequence;
    private final List<DateGraph.Route> routes;
    private final List<Window> windows;

    PoweredFlybys(BodySequence sequence, List<DateGraph.Route> routes) {
        this.sequence = sequence;
        this.routes = routes;
        windows = Stream.concat(
                        Stream.of(sequence.schedule().depart()),
                        sequence.legs().stream().map(BodySequence.Leg::duration))
                .toList();
    }

    @Override
    public double[] lower() {
        return windows.stream()
                .mapToDouble(window -> window.low() / Layout.TIME)
                .toArray();
    }

    @Override
    public double[] upper() {
        return windows.stream()
                .mapToDouble(window -> window.high() / Layout.TIME)
                .toArray();
    }

    @Override
    public NormSum at(Jet[] x) {
        NormSum sum = new NormSum();
        Lambert lambert = new Lambert(sequence.mu());
        JetState from = JetState.on(sequence.tracks().get(0), x[0].times(Layout.TIME));
        JetVector arriving = from.velocity();
        for (int k = 0; k < sequence.legs().size(); k++) {
            Jet duration = x[k + 1].times(Layout.TIME);
            JetState to = JetState.on(sequence.tracks().get(k + 1), from.time().plus(duration));
            lambert.pose(TourFlight.anticlockwise(from.toArray()), to.toArray(), duration.value(), Lambert.Sense.SAME);
            if (!lambert.solve(0, Lambert.Branch.LEFT)) {
                sum.add(Jet.constant(Double.NaN));
            }
            Conic arc = Conic.between(sequence.mu(), from, to, lambert.startVelocity(), lambert.endVelocity());
            JetVector leaving = arc.start().velocity().minus(from.velocity());
            if (k == 0) {
                TourCost.add(sum, sequence.launch(), leaving, 1);
            } else {
                addFlyby(sum, k - 1, arriving, leaving);
            }
            arriving = arc.end().velocity().minus(to.velocity());
            from = to;
        }
        TourCost.add(sum, sequence.arrival(), arriving, 1);
        return sum;
    }

    @Override
    public double[] start(int index, RandomGenerator random) {
        List<Double> times = routes.get(index % routes.size()).times();
        return IntStream.range(0, times.size())
                .mapToDouble(k -> (times.get(k) - (k == 0 ? 0 : times.get(k - 1))) / Layout.TIME)
                .toArray();
    }

    /** Moves some of the stops, by amounts on a scale that is itself drawn from three orders of magnitude. */
    @Override
    public double[] hop(double[] minimum, RandomGenerator random) {
        double[] x = minimum.clone();
        double scale = Math.pow(10, random.nextDouble(-4, -1));
        for (int k = 0; k < x.length; k++) {
            double shift = random.nextBoolean() ? scale * random.nextGaussian() * sequence.period(k) / Layout.TIME : 0;
            x[k] += shift;
            if (k + 1 < x.length) {
                x[k + 1] -= shift;
            }
        }
        return x;
    }

    @Override
    public boolean areAlike(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .allMatch(k -> Math.abs(one[k] - other[k]) * Layout.TIME < 0.05 * sequence.period(k));
    }

    private void addFlyby(NormSum sum, int index, JetVector in, JetVector out) {
        BodySequence.Pass pass = sequence.passes().get(index);
        Jet before = in.dot(in);
        Jet after = out.dot(out);
        Jet cosine = in.dot(out).over(before.times(after).sqrt());
        double sine = Math.sqrt(1 - cosine.value() * cosine.value());
        Jet turn = cosine.map(Math.atan2(sine, cosine.value()), -1 / sine);
        Jet periapsis = periapsis(turn, before.times(1 / pass.mu()), after.times(1 / pass.mu()));
        Jet well = Jet.constant(2 * pass.mu()).over(periapsis);
        sum.addNorm(after.plus(well).sqrt().minus(before.plus(well).sqrt()).times(1 / TourCost.UNIT));
        sum.addHinge(periapsis.plus(-pass.periapsis().low()).times(-PENALTIES[index]));
    }

    /** Solves asin(1 / (1 + r a)) + asin(1 / (1 + r b)) = turn. The left side is convex, so Newton climbs to the root. */
    private static Jet periapsis(Jet turn, Jet a, Jet b) {
        double r = (1 / Math.sin(turn.value() / 2) - 1) / Math.max(a.value(), b.value());
        double step = r;
        for (int i = 0; i < 100 && step > 1e-9 * r; i++) {
            double excess = half(r * a.value()) + half(r * b.value()) - turn.value();
            step = -excess / (a.value() * rate(r * a.value()) + b.value() * rate(r * b.value()));
            r += step;
        }
        double byA = rate(r * a.value());
        double byB = rate(r * b.value());
        double slope = a.value() * byA + b.value() * byB;
        return Jet.chain(r, new double[] {1 / slope, -r * byA / slope, -r * byB / slope}, turn, a, b);
    }

    private static double half(double q) {
        return Math.atan2(1, Math.sqrt(q * (2 + q)));
    }

    private static double rate(double q) {
        return -1 / ((1 + q) * Math.sqrt(q * (2 + q)));
    }
}
