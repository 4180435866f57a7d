package dev.burnplan.design.impulsive.search;

import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.impulsive.BurnSequence;
import dev.burnplan.design.impulsive.ImpulsiveFlight;
import dev.burnplan.design.impulsive.Scenario;
import dev.burnplan.mission.Impulse;
import dev.burnplan.mission.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Cuts the burns of a transfer into pieces, whole revolutions apart. That costs nothing, and it is how an engine's limit
 * is kept and how a moving target is caught: one of the orbits between the pieces gets the period that makes the
 * spacecraft and the target arrive together.
 *
 * @param transfer the cheapest way between the two orbits, when neither time nor the size of a burn matters
 */
record Phasing(Scenario scenario, ImpulsiveFlight transfer, int burns) implements GuessGenerator {

    /**
     * The orbit after one piece.
     *
     * @param coast the part of a revolution to the next burn of the transfer; zero if the next piece is at this place
     */
    private record Leg(State state, double coast, int revolutions) {}

    @Override
    public Optional<BurnSequence> draw(SplittableRandom random) {
        List<Leg> legs = cut(random);
        Window depart = scenario.schedule().depart();
        State before = State.of(transfer.before(0));
        double departure = depart.low();
        if (scenario.origin() instanceof Origin.Riding riding) {
            departure = scenario.passage(riding.track(), before.position(), depart.low());
        }
        if (!(scenario.destination() instanceof Destination.Target target)) {
            return burnSequence(departure, legs);
        }
        double spare = scenario.schedule().arrive().high() - departure - duration(legs);
        if (!(spare > -scenario.bounds().pace())) {
            return Optional.empty();
        }
        // Spend some or all of the spare time, on the wait and on the legs that can take revolutions.
        double[] shares = shares(legs.size(), random);
        spare = Math.max(0, spare) * Math.min(1, random.nextDouble(0, 1.5));
        double period = scenario.period(before);
        departure += period * Math.floor(Math.min(spare * shares[0], Math.max(0, depart.high() - departure)) / period);
        for (int k = 0; k < legs.size() - 1; k++) {
            Leg leg = legs.get(k);
            int more = (int) (spare * shares[k + 1] / scenario.period(leg.state()) + random.nextDouble());
            legs.set(k, new Leg(leg.state(), leg.coast(), leg.revolutions() + more));
        }
        double arrival = departure + duration(legs);
        double lap = scenario.period(target.track().state(arrival));
        double earliest =
                Math.min(arrival - lap / 2, scenario.schedule().arrive().high() - lap);
        double meeting = scenario.passage(
                target.track(), legs.get(legs.size() - 1).state().position(), earliest);
        retime(legs, meeting - arrival, random);
        return burnSequence(departure, legs);
    }

    /** Gives each burn of the transfer enough pieces for the limit on a burn, and deals out the rest at random. */
    private List<Leg> cut(SplittableRandom random) {
        BurnSequence whole = transfer.burnSequence();
        int[] pieces = new int[whole.size()];
        for (int dealt = 0; dealt < burns; dealt++) {
            int neediest = 0;
            for (int j = 0; j < pieces.length; j++) {
                neediest = need(j, pieces) > need(neediest, pieces) ? j : neediest;
            }
            boolean needed =
                    need(neediest, pieces) > scenario.mission().limits().burn() || pieces[neediest] == 0;
            pieces[needed || random.nextBoolean() ? neediest : random.nextInt(pieces.length)]++;
        }
        List<Leg> legs = new ArrayList<>();
        double gap = scenario.gap();
        for (int j = 0; j < pieces.length; j++) {
            State state = State.of(transfer.before(j));
            double[] shares = shares(pieces[j], random);
            double evenness = Math.min(1, random.nextDouble(0, 1.3));
            for (int i = 0; i < pieces[j]; i++) {
                double share = evenness / pieces[j] + (1 - evenness) * shares[i];
                state = state.kicked(whole.stops().get(j).deltaV().scalarMultiply(share));
                double coast = i == pieces[j] - 1 && j < transfer.last() ? transfer.duration(j) : 0;
                int revolutions = (int) Math.ceil((gap - coast) / scenario.period(state));
                legs.add(new Leg(state, coast, Math.max(coast > 0 ? 0 : 1, revolutions)));
            }
        }
        return legs;
    }

    private double need(int burn, int[] pieces) {
        return pieces[burn] == 0
                ? Double.POSITIVE_INFINITY
                : transfer.burnSequence().jump(burn) / pieces[burn];
    }

    private static double[] shares(int count, SplittableRandom random) {
        double[] shares = new double[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            shares[i] = Math.pow(random.nextExponential(), 2);
            sum += shares[i];
        }
        for (int i = 0; i < count; i++) {
            shares[i] /= sum;
        }
        return shares;
    }

    /** Changes the period of one leg that returns to its place, so that the flight takes this much longer. */
    private void retime(List<Leg> legs, double delay, SplittableRandom random) {
        List<Integer> closed = new ArrayList<>();
        for (int k = 0; k < legs.size() - 1; k++) {
            if (legs.get(k).coast() == 0) {
                closed.add(k);
            }
        }
        if (closed.isEmpty()) {
            return;
        }
        int chosen = closed.get(random.nextInt(closed.size()));
        Leg leg = legs.get(chosen);
        State state = leg.state();
        double speed = scenario.speed(state.position().getNorm(), scenario.period(state) + delay / leg.revolutions());
        Vector3D velocity =
                state.velocity().scalarMultiply(speed / state.velocity().getNorm());
        if (!velocity.isNaN()) {
            legs.set(chosen, new Leg(new State(state.position(), velocity), 0, leg.revolutions()));
        }
    }

    private double duration(List<Leg> legs) {
        double sum = 0;
        for (Leg leg : legs.subList(0, legs.size() - 1)) {
            sum += duration(leg);
        }
        return sum;
    }

    private double duration(Leg leg) {
        return leg.coast() + leg.revolutions() * scenario.period(leg.state());
    }

    private Optional<BurnSequence> burnSequence(double departure, List<Leg> legs) {
        List<Impulse> stops = new ArrayList<>();
        double time = departure;
        int burn = 0;
        Vector3D velocity = State.of(transfer.before(0)).velocity();
        for (Leg leg : legs) {
            stops.add(new Impulse(time, leg.state().velocity().subtract(velocity)));
            time += duration(leg);
            velocity = leg.coast() > 0
                    ? State.of(transfer.before(++burn)).velocity()
                    : leg.state().velocity();
        }
        return Double.isFinite(time)
                ? Optional.of(new BurnSequence(transfer.burnSequence().anomaly(), stops))
                : Optional.empty();
    }
}
