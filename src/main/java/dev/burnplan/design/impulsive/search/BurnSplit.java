package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.Elements;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Burns;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.mission.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An impulsive flight whose burns are each divided into parts, which are fired at the same point on successive
 * revolutions. As impulses the parts cost what the whole does; as finite burns they lose less.
 *
 * @param parts how many each burn has
 */
record BurnSplit(ImpulsiveFlight whole, List<Integer> parts) {

    /** A further firing and revolution must promise to save this share of the cost. */
    static final double LEAST_SAVING = 0.005;

    /** With no number of burns given, there are more than the usual while the burns would lose this share. */
    private static final double HEAVY_LOSS = 0.1;

    /** An orbit between two parts starts this share of the way to its greatest radius, which leaves the solver room. */
    private static final double ROOM = 0.9;

    /** The phase of a rendezvous takes unequal parts, so a cap exceeds the equal ones by this factor. */
    private static final double CAP_ROOM = 1.2;

    /** Bisection finds a share or a radius to a millionth of its range. */
    private static final int BISECTIONS = 20;

    /** The parts as impulses, and the greatest radius at which the orbits between them keep to the windows. */
    record Delayed(BurnSequence burnSequence, double reach) {}

    /** Returns the flight with no burn divided. */
    static BurnSplit none(ImpulsiveFlight whole) {
        return new BurnSplit(whole, Collections.nCopies(whole.scenario().burns(whole.burnSequence()), 1));
    }

    int burns() {
        return parts.stream().mapToInt(Integer::intValue).sum();
    }

    /** Returns the splits that follow from this one part by part while the mission allows and they pay, finest first. */
    List<BurnSplit> worthwhile() {
        List<BurnSplit> splits = new ArrayList<>(List.of(this));
        for (Optional<BurnSplit> next = finer();
                next.isPresent();
                next = next.get().finer()) {
            BurnSplit last = splits.get(0);
            boolean unusual = mission().burns().most() == null && last.burns() >= Math.max(parts.size(), Burns.USUAL);
            if (last.loss() - next.get().loss() < LEAST_SAVING * cost() || (unusual && !last.losesMuch())) {
                break;
            }
            splits.add(0, next.get());
        }
        return splits;
    }

    boolean losesMuch() {
        return loss() > HEAVY_LOSS * cost();
    }

    private double cost() {
        return IntStream.range(0, parts.size()).mapToDouble(whole::cost).sum();
    }

    /** Returns the split with one more part where that saves most, if the mission allows another burn. */
    Optional<BurnSplit> finer() {
        Integer most = mission().burns().most();
        if (burns() >= (most == null ? Burns.CEILING : most)) {
            return Optional.empty();
        }
        return IntStream.range(0, parts.size())
                .filter(burn -> duration(burn) > 0)
                .mapToObj(burn -> {
                    List<Integer> more = new ArrayList<>(parts);
                    more.set(burn, parts.get(burn) + 1);
                    return new BurnSplit(whole, more);
                })
                .min(Comparator.comparingDouble(BurnSplit::loss));
    }

    /** Estimates what finite burns lose: each at most (&omega; t)&sup2; / 24 of its size (Robbins 1966). */
    double loss() {
        double reach = reach().orElse(whole.scenario().bounds().ceiling().bound());
        double loss = 0;
        for (int burn = 0; burn < parts.size(); burn++) {
            double angle = angle(burn) * parts.get(burn);
            for (double share : shares(burn, reach).orElse(List.of(1.0))) {
                loss += whole.cost(burn) * share * (angle * share) * (angle * share) / 24;
            }
        }
        return loss;
    }

    /** Returns the duration of each part of a burn, in radians of the circular orbit at its radius. */
    double angle(int burn) {
        return duration(burn) / parts.get(burn) / whole.scenario().timeScale(whole.radius(burn));
    }

    /** Returns how long the engine takes over the whole of a burn; zero for one that stays an impulse. */
    double duration(int burn) {
        double spent = IntStream.range(0, burn).mapToDouble(whole::cost).sum();
        return mission().isFinite(burn, parts.size()) ? mission().burnTime(spent, whole.cost(burn)) : 0;
    }

    double greatestAngle() {
        return greatest(this::angle);
    }

    /** Tells whether two burns are so close that, once they take time, they would push each other from their place. */
    boolean isCrowded() {
        return IntStream.range(0, parts.size() - 1).anyMatch(this::crowdsNext);
    }

    private boolean crowdsNext(int burn) {
        double both = Math.min(duration(burn), duration(burn + 1)) > 0 ? duration(burn) + duration(burn + 1) : 0;
        double coast = whole.duration(burn);
        return both > 0
                && coast < whole.scenario().gap() + both / 2
                && coast < whole.scenario().period(State.of(whole.after(burn))) / 4;
    }

    /** Returns why no engine run can give these burns, if that is plain without a solve. */
    Optional<String> misfit() {
        Scenario scenario = whole.scenario();
        double total = 0;
        for (int burn = 0; burn < parts.size(); burn++) {
            total += duration(burn);
            // Over a whole revolution, a thrust in one direction undoes its own work.
            if (duration(burn)
                    > Math.max(
                            orbit(burn, 0).period(scenario.mu()), orbit(burn, 1).period(scenario.mu()))) {
                return Optional.of(
                        "burn " + (burn + 1) + " of the impulsive plan, " + Dimension.SPEED.show(whole.cost(burn))
                                + ", would take " + Dimension.DURATION.show(duration(burn))
                                + " at spacecraft.thrust, more than a"
                                + " revolution there; allow more burns and time, or plan with kind low_thrust");
            }
        }
        double allowed = scenario.schedule().flightTime().high();
        return total <= allowed
                ? Optional.empty()
                : Optional.of("the burns of the impulsive plan would take " + Dimension.DURATION.show(total)
                        + " at spacecraft.thrust, and the windows leave " + Dimension.DURATION.show(allowed));
    }

    /**
     * Returns the mission with a cap and a gap under which a search finds such parts, and keeps the phase of a
     * rendezvous too. A cap would also bind the impulses at a planet, so there is none for a mission that has them.
     */
    Optional<ImpulsiveMission> capped() {
        Scenario scenario = whole.scenario();
        ImpulsiveMission given = mission();
        Limits limits = given.limits();
        double cap = CAP_ROOM * greatest(burn -> whole.cost(burn) / parts.get(burn));
        double gap = scenario.gap()
                + Math.max(
                        greatest(burn -> duration(burn) / parts.get(burn)),
                        scenario.bounds().pace() / 4);
        return scenario.hasPlanetEnd()
                ? Optional.empty()
                : Optional.of(new ImpulsiveMission(
                        given.name(),
                        given.center(),
                        given.epoch(),
                        given.from(),
                        given.departure(),
                        given.goal(),
                        given.via(),
                        scenario.schedule(),
                        new Burns(burns(), given.burns().entries()),
                        new Limits(
                                Math.min(cap, limits.burn()),
                                limits.totalDv(),
                                gap,
                                limits.minAltitude(),
                                limits.maxRadius()),
                        given.minimize(),
                        given.dynamics(),
                        given.burnModel(),
                        given.ephemeris(),
                        given.spacecraft(),
                        given.identity(),
                        given.solver(),
                        null,
                        given.warnings()));
    }

    private double greatest(IntToDoubleFunction ofBurn) {
        return IntStream.range(0, parts.size()).mapToDouble(ofBurn).max().orElse(0);
    }

    /**
     * Returns the impulses of a transfer, if closed orbits join the parts within the windows. Every later burn is delayed by their
     * periods, which changes nothing else.
     */
    Optional<Delayed> delayed() {
        return reach().flatMap(reach ->
                delayed(ROOM * reach).or(() -> delayed(reach)).map(stops -> new Delayed(stops, reach)));
    }

    /** Returns the greatest radius that the orbits between the parts may reach, if a transfer's windows leave one. */
    private Optional<Double> reach() {
        Scenario scenario = whole.scenario();
        double latest = scenario.arrivals(whole.begins(0), burns()).high() - greatest(this::duration);
        Optional<Double> found = Optional.empty();
        double low = 0;
        double high = scenario.bounds().ceiling().bound();
        double reach = high;
        for (int k = 0; k < BISECTIONS && low < high && scenario.destination() instanceof TargetOrbit; k++) {
            Optional<BurnSequence> stops = delayed(reach);
            if (stops.isPresent() && stops.get().arrival() > latest) {
                high = reach;
            } else {
                low = reach;
                found = stops.isPresent() ? Optional.of(reach) : found;
            }
            reach = (low + high) / 2;
        }
        return found;
    }

    private Optional<BurnSequence> delayed(double reach) {
        Scenario scenario = whole.scenario();
        List<Impulse> stops = new ArrayList<>();
        double delay = 0;
        for (int burn = 0; burn < parts.size(); burn++) {
            Impulse impulse = whole.burnSequence().stops().get(burn);
            Optional<List<Double>> shares = shares(burn, reach);
            if (shares.isEmpty()) {
                return Optional.empty();
            }
            double done = 0;
            for (double share : shares.get()) {
                if (done > 0) {
                    double period = orbit(burn, done).period(scenario.mu());
                    delay += period * Math.ceil((whole.scenario().gap() + share * duration(burn)) / period);
                }
                stops.add(new Impulse(impulse.time() + delay, impulse.deltaV().scalarMultiply(share)));
                done += share;
            }
            if (burn + 1 < parts.size() && crowdsNext(burn) && isWithin(burn, 1, reach)) {
                delay += orbit(burn, 1).period(scenario.mu());
            }
        }
        return Optional.of(new BurnSequence(whole.burnSequence().anomaly(), stops));
    }

    /** Returns the share of each part of a burn: as equal as they can be, if the orbits between are to stay within reach. */
    private Optional<List<Double>> shares(int burn, double reach) {
        int count = parts.get(burn);
        List<Double> shares = new ArrayList<>();
        double last = count > 1 ? lastShare(burn, reach) : 0;
        double done = 0;
        for (int part = 1; part < count; part++) {
            double next = part == 1 ? firstShare(burn, reach) : done + (last - done) / (count - part);
            if (!(next > done && next < 1 && isWithin(burn, next, reach))) {
                return Optional.empty();
            }
            shares.add(next - done);
            done = next;
        }
        shares.add(1 - done);
        return Optional.of(shares);
    }

    /** Returns the share of a burn that its first part gives. That of a capture must close the orbit. */
    private double firstShare(int burn, double reach) {
        int count = parts.get(burn);
        return isWithin(burn, 0, reach) ? lastShare(burn, reach) / (count - 1) : edge(burn, 1, 1.0 / count, reach);
    }

    /** Returns the share that is given before the last part. That of an escape must leave the orbit closed. */
    private double lastShare(int burn, double reach) {
        int count = parts.get(burn);
        return isWithin(burn, 0, reach)
                ? edge(burn, 0, 1 - 1.0 / count, reach)
                : 1 - (1 - firstShare(burn, reach)) / (count - 1);
    }

    /** Returns the share nearest to the wanted one whose orbit is within reach, as that of {@code inside} is. */
    private double edge(int burn, double inside, double wanted, double reach) {
        double near = inside;
        double far = wanted;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (near + far) / 2;
            if (isWithin(burn, middle, reach)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }

    private boolean isWithin(int burn, double share, double reach) {
        Elements orbit = orbit(burn, share);
        return orbit.isClosed() && orbit.apoapsis() <= reach;
    }

    private Elements orbit(int burn, double share) {
        Vector3D given = whole.burnSequence().stops().get(burn).deltaV().scalarMultiply(share);
        return whole.scenario().elements(State.of(whole.before(burn)).kicked(given));
    }

    private ImpulsiveMission mission() {
        return whole.scenario().mission();
    }
}
