package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.Origin;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.optim.linear.Vectors;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The chain rule from one reading back along a flight, to the flight's unknowns: the adjoint sweep.
 *
 * <p>That a burn lightens the spacecraft for drag and radiation pressure is left out. It is far below the tolerance to
 * which perturbed flights are solved.
 */
final class Adjoint {

    /** Takes the derivatives by the unknowns, which may come in several parts. */
    interface Sink {
        void byTime(int stop, double slope);

        void bySize(int burn, double slope);

        void byCost(int burn, double slope);

        /** Takes the derivatives by the jump, in the RTN frame before it. */
        void byJump(int burn, Vector3D slopes);

        void byAnomaly(double slope);

        void byFreedom(int index, double slope);
    }

    private final ImpulsiveFlight flight;
    private final Aim.Triad[] triads;
    private final Sink sink;
    private final int burns;

    /** The triads are the RTN frames before the burns, in which the jumps are held while the state changes. */
    Adjoint(ImpulsiveFlight flight, Aim.Triad[] triads, Sink sink) {
        this.flight = flight;
        this.triads = triads;
        this.sink = sink;
        burns = triads.length;
    }

    void carry(Reading reading) {
        for (Reading.Slope slope : reading.slopes()) {
            switch (slope.cause()) {
                case BEGINNING -> byMoment(slope.stop(), -1, slope.value());
                case END -> byMoment(slope.stop(), 1, slope.value());
                case JUMP -> sink.bySize(slope.stop(), slope.value());
                case COST -> sink.byCost(slope.stop(), slope.value());
                case FREEDOM -> sink.byFreedom(slope.stop(), slope.value());
            }
        }
        for (int k = 0; k < burns && reading.totalCostSlope() != 0; k++) {
            sink.byCost(k, reading.totalCostSlope());
        }
        Reading.Costate costate = reading.costate();
        if (costate != null) {
            int stop = costate.stop();
            double[] byState = costate.byState().clone();
            fromBefore(
                    stop,
                    switch (costate.place()) {
                        case BEFORE -> byState;
                        case IN_BURN -> throughFiring(stop, Objects.requireNonNull(costate.part()), byState);
                        case AFTER -> throughStop(stop, byState);
                        case IN_COAST ->
                            throughStop(stop, throughCoast(stop, Objects.requireNonNull(costate.part()), byState));
                    });
        }
        double[] byJump = reading.firstJumpSlopes();
        if (byJump != null) {
            fromBefore(0, throughAim(0, new Vector3D(byJump), new double[6]));
        }
    }

    /** Goes from the state just before a stop back to the origin. */
    private void fromBefore(int stop, double[] costate) {
        double[] byState = costate;
        for (int k = stop; k > 0; k--) {
            byMoment(k, -1, alongMotion(byState, flight.before(k)));
            byState = throughStop(k - 1, throughCoast(k - 1, flight.coast(k - 1), byState));
        }
        if (flight.scenario().origin() instanceof Origin.Free) {
            sink.byAnomaly(Vectors.dot(flight.startDerivatives().byAnomaly(), byState));
            byMoment(0, -1, Vectors.dot(flight.startDerivatives().byTime(), byState));
        } else {
            byMoment(0, -1, alongMotion(byState, flight.before(0)));
        }
    }

    /** To begin an arc later from the same state is to begin it on time from a state further back. */
    private double[] throughCoast(int stop, Arc coast, double[] byEnd) {
        double[] byStart = Reading.carriedBack(coast, byEnd);
        byMoment(stop, 1, -alongMotion(byStart, coast.start()));
        return byStart;
    }

    private double[] throughStop(int stop, double[] byAfter) {
        Arc firing = flight.firing(stop);
        if (firing != null) {
            byMoment(stop, 1, alongMotion(byAfter, firing.end()));
            return throughFiring(stop, firing, byAfter);
        }
        return stop < burns ? throughAim(stop, new Vector3D(byAfter[3], byAfter[4], byAfter[5]), byAfter) : byAfter;
    }

    private double[] throughFiring(int burn, Arc firing, double[] byEnd) {
        Firing engine = engine(burn);
        double[] byStart = Reading.carriedBack(firing, byEnd);
        // A later ignition also leaves more mass at each later moment.
        byMoment(burn, -1, byStart[Arc.MASS] * engine.flow() - alongMotion(byStart, firing.start()));
        byMass(burn, byStart[Arc.MASS]);
        Vector3D jump = flight.burnSequence().stops().get(burn).deltaV();
        Vector3D byThrust = new Vector3D(byStart[Arc.THRUST], byStart[Arc.THRUST + 1], byStart[Arc.THRUST + 2]);
        Vector3D across = byThrust.subtract(byThrust.dotProduct(jump) / jump.getNormSq(), jump);
        return throughAim(burn, across.scalarMultiply(engine.thrust() / jump.getNorm()), byStart);
    }

    /** Adds to the derivatives by the state before a burn those that come through the turning of its frame. */
    private double[] throughAim(int burn, Vector3D byJump, double[] byState) {
        Aim.Triad triad = triads[burn];
        sink.byJump(burn, triad.toLocal(byJump));
        Vector3D jump = flight.burnSequence().stops().get(burn).deltaV();
        triad.addTurning(triad.toLocal(jump.crossProduct(byJump)), flight.before(burn), byState);
        return byState;
    }

    /** Takes the derivative by the beginning (side -1) or the end (side 1) of a stop. */
    private void byMoment(int stop, int side, double slope) {
        sink.byTime(stop, slope);
        if (flight.firing(stop) != null) {
            double byDuration = side * slope / 2;
            sink.bySize(stop, byDuration * flight.mass(stop + 1) / engine(stop).thrust());
            byMass(stop, byDuration * (flight.ends(stop) - flight.begins(stop)) / flight.mass(stop));
        }
    }

    private void byMass(int burn, double slope) {
        for (int k = 0; k < burn; k++) {
            sink.byCost(k, -slope * flight.mass(burn) / engine(burn).exhaustSpeed());
        }
    }

    private Firing engine(int burn) {
        return Objects.requireNonNull(flight.scenario().firing(burn, burns));
    }

    private static double alongMotion(double[] byState, double[] motion) {
        double sum = 0;
        for (int i = 0; i < 6; i++) {
            sum += byState[i] * motion[3 + i];
        }
        return sum;
    }
}
