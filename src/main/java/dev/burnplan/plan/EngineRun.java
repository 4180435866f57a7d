package dev.burnplan.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One time that the engine runs: thrust arcs with no coast between them. */
public record EngineRun(List<ThrustArc> arcs) {

    /** Arcs that are less than this many seconds apart follow each other: dates are kept to the millisecond. */
    private static final double JOINED = 1e-3;

    public EngineRun {
        arcs = List.copyOf(arcs);
    }

    /** Returns those of a trajectory, in time order. */
    public static List<EngineRun> of(Trajectory path) {
        List<ThrustArc> arcs = path.arcs();
        List<EngineRun> runs = new ArrayList<>();
        int first = 0;
        for (int k = 1; k <= arcs.size(); k++) {
            if (k == arcs.size() || arcs.get(k).time() - arcs.get(k - 1).end() > JOINED) {
                runs.add(new EngineRun(arcs.subList(first, k)));
                first = k;
            }
        }
        return runs;
    }

    public double time() {
        return arcs.get(0).time();
    }

    public double duration() {
        return sum(ThrustArc::duration);
    }

    /** Returns the mean size of the force. */
    public double meanThrust() {
        return sum(arc -> arc.thrust().getNorm() * arc.duration()) / duration();
    }

    public double deltaV() {
        return sum(ThrustArc::deltaV);
    }

    public double propellant() {
        return sum(ThrustArc::propellant);
    }

    private double sum(ToDoubleFunction<ThrustArc> quantity) {
        return arcs.stream().mapToDouble(quantity).sum();
    }
}
