package dev.burnplan.design.impulsive;

import dev.burnplan.astro.FlightState;
import dev.burnplan.astro.State;
import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.boundary.ImpulsivePath;
import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.impulsive.Reading.Cause;
import dev.burnplan.design.impulsive.Reading.Costate;
import dev.burnplan.design.impulsive.Reading.Place;
import dev.burnplan.design.motion.Arc;
import dev.burnplan.design.motion.ConicArc;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.SparseRow;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * An impulsive flight as its limits see it. Its arcs are, stop by stop, the coast that follows and any finite burn. A
 * flight of one stop has no coast, and its one point stands for that.
 *
 * @param costs what the engine pays at each burn
 */
@SuppressWarnings("ArrayRecordComponent")
record BurnPath(ImpulsiveFlight flight, double[] costs, ChainRule chainRule) implements ImpulsivePath, StopPath {

    /**
     * An end's orbit often lies exactly on a limit of the path. Such a constraint cannot be moved, so that rounding alone
     * would break it; it is given this much relative room, a fiftieth of what plans are held to.
     */
    private static final double PATH_ROOM = 2e-8;

    /** Carries a multiple of a reading's partial derivatives on to the variables. */
    interface ChainRule {
        void carry(Reading reading, double weight, SparseRow row);
    }

    private record Piece(int stop, Place place) {}

    /** Returns the path of a flight that has no variables, so that its quantities are constants. */
    static BurnPath of(ImpulsiveFlight flight) {
        double[] costs = new double[flight.scenario().burns(flight.burnSequence())];
        Arrays.setAll(costs, flight::cost);
        return new BurnPath(flight, costs, (reading, weight, row) -> {});
    }

    Quantity quantity(Reading reading) {
        return Quantity.of(reading.value(), (weight, row) -> chainRule.carry(reading, weight, row));
    }

    @Override
    public Boundary start() {
        return before(0);
    }

    @Override
    public Boundary end() {
        return after(flight.last());
    }

    @Override
    public Boundary before(int stop) {
        return new Point(this, stop, Place.BEFORE, 0, null);
    }

    @Override
    public Boundary after(int stop) {
        return new Point(this, stop, Place.AFTER, 0, null);
    }

    @Override
    public Quantity cost(int burn) {
        return quantity(new Reading(costs[burn]).by(Cause.COST, burn, 1));
    }

    @Override
    public Quantity deltaV() {
        return quantity(new Reading(spent(costs.length)).byTotalCost(1));
    }

    @Override
    public Vector3D launch() {
        return flight.burnSequence().stops().get(0).deltaV();
    }

    @Override
    public Quantity ofLaunch(double value, Vector3D gradient) {
        return quantity(new Reading(value).byFirstJump(gradient.toArray()));
    }

    @Override
    public Quantity c3() {
        double jump = flight.burnSequence().jump(0);
        return quantity(new Reading(jump * jump).by(Cause.JUMP, 0, 2 * jump));
    }

    @Override
    public Quantity arrivalSpeed() {
        double[] state = flight.after(flight.last());
        double[] other =
                ((Destination.Target) flight.scenario().destination()).track().at(flight.arrival());
        Vector3D relative = new Vector3D(state[3] - other[3], state[4] - other[4], state[5] - other[5]);
        Vector3D along = relative.scalarMultiply(1 / relative.getNorm());
        return quantity(new Reading(relative.getNorm())
                .byState(flight.last(), new double[] {0, 0, 0, along.getX(), along.getY(), along.getZ()})
                .by(Cause.END, flight.last(), -along.dotProduct(new Vector3D(other[6], other[7], other[8]))));
    }

    @Override
    public int arcs() {
        int arcs = Math.max(1, flight.last());
        for (int k = 0; k <= flight.last(); k++) {
            arcs += flight.firing(k) == null ? 0 : 1;
        }
        return arcs;
    }

    @Override
    public int coastArc(int stop) {
        return stop
                + (int) IntStream.range(0, stop)
                        .filter(k -> flight.firing(k) != null)
                        .count();
    }

    @Override
    public Boundary at(int arc, double share) {
        Piece piece = piece(arc);
        Arc whole = arc(piece);
        return whole == null || share == 0
                ? first(piece)
                : share == 1 ? last(piece) : inside(piece, whole, share * duration(piece));
    }

    @Override
    public Quantity radius(int arc, Side side, double datum) {
        Piece piece = piece(arc);
        Arc whole = arc(piece);
        Point extreme = whole == null
                ? first(piece)
                : withApsis(side, piece, whole, duration(piece), extreme(side, first(piece), last(piece)));
        return height(extreme, side, datum);
    }

    @Override
    public Quantity finalAltitude() {
        Piece piece = new Piece(flight.last(), Place.IN_COAST);
        Arc orbit = new ConicArc(flight.scenario().mu(), flight.after(flight.last()), 0);
        Point lowest = withApsis(Side.MIN, piece, orbit, Double.POSITIVE_INFINITY, first(piece));
        return height(lowest, Side.MIN, flight.scenario().mission().center().radius());
    }

    /** The radius is stationary at an apsis, so its derivatives there join smoothly with those at an end of the arc. */
    private Point withApsis(Side side, Piece piece, Arc whole, double duration, Point ends) {
        double elapsed = whole.timeToApsis(side == Side.MIN);
        return elapsed < duration ? extreme(side, inside(piece, whole, elapsed), ends) : ends;
    }

    private static Point extreme(Side side, Point one, Point other) {
        return (side == Side.MIN ? other.radius() < one.radius() : other.radius() > one.radius()) ? other : one;
    }

    private Quantity height(Point point, Side side, double datum) {
        Scenario scenario = flight.scenario();
        double level = datum
                + PATH_ROOM
                        * (side == Side.MIN
                                ? -scenario.floor()
                                : scenario.bounds().ceiling().bound());
        double[] state = point.state();
        double radius = point.radius();
        return point.ofState(
                radius - level, new double[] {state[0] / radius, state[1] / radius, state[2] / radius, 0, 0, 0});
    }

    private Piece piece(int arc) {
        int left = arc;
        for (int k = 0; k <= flight.last(); k++) {
            if ((k < flight.last() || k == 0) && left-- == 0) {
                return new Piece(k, Place.IN_COAST);
            }
            if (flight.firing(k) != null && left-- == 0) {
                return new Piece(k, Place.IN_BURN);
            }
        }
        throw new IndexOutOfBoundsException(arc);
    }

    private @Nullable Arc arc(Piece piece) {
        return piece.place == Place.IN_BURN
                ? flight.firing(piece.stop)
                : piece.stop < flight.last() ? flight.coast(piece.stop) : null;
    }

    private double duration(Piece piece) {
        return piece.place == Place.IN_BURN
                ? flight.ends(piece.stop) - flight.begins(piece.stop)
                : flight.duration(piece.stop);
    }

    private Point first(Piece piece) {
        return new Point(this, piece.stop, piece.place == Place.IN_BURN ? Place.BEFORE : Place.AFTER, 0, null);
    }

    private Point last(Piece piece) {
        return piece.place == Place.IN_BURN
                ? new Point(this, piece.stop, Place.AFTER, 0, null)
                : new Point(this, piece.stop + 1, Place.BEFORE, 0, null);
    }

    private Point inside(Piece piece, Arc whole, double elapsed) {
        return new Point(this, piece.stop, piece.place, elapsed, whole.until(elapsed));
    }

    private double spent(int burns) {
        double sum = 0;
        for (int k = 0; k < burns; k++) {
            sum += costs[k];
        }
        return sum;
    }

    /** A point as in a {@link Costate}. One inside an arc keeps its time when the variables change. */
    private record Point(
            BurnPath path,
            int stop,
            Place place,
            double elapsed,
            @Nullable Arc part) implements Boundary {

        @Override
        public FlightState flightState() {
            return new FlightState(moment(), path.flight.scenario().mission().center(), State.of(state()), massLeft());
        }

        @Override
        public Quantity time() {
            return part != null
                    ? Quantity.constant(moment())
                    : path.quantity(
                            new Reading(moment()).by(place == Place.BEFORE ? Cause.BEGINNING : Cause.END, stop, 1));
        }

        @Override
        public Quantity mass() {
            Scenario scenario = path.flight.scenario();
            if (place == Place.IN_BURN) {
                Boundary ignition = path.before(stop);
                return ignition.mass().map(massLeft(), 1, ignition.time(), flow());
            }
            if (place == Place.AFTER && stop == path.flight.last()) {
                return ImpulsivePath.massAfter(scenario.mission(), path.deltaV());
            }
            Reading spent = new Reading(path.spent(burnsDone()));
            for (int k = 0; k < burnsDone(); k++) {
                spent.by(Cause.COST, k, 1);
            }
            return ImpulsivePath.massAfter(scenario.mission(), path.quantity(spent));
        }

        @Override
        public Quantity ofState(double value, double[] byState) {
            return path.quantity(new Reading(value).by(new Costate(stop, place, elapsed, part, byState)));
        }

        private boolean isEarly() {
            return place == Place.BEFORE || place == Place.IN_BURN;
        }

        private double moment() {
            return (isEarly() ? path.flight.begins(stop) : path.flight.ends(stop)) + elapsed;
        }

        private int burnsDone() {
            return Math.min(path.costs.length, isEarly() ? stop : stop + 1);
        }

        private double massLeft() {
            return path.flight.scenario().mission().massAfter(path.spent(burnsDone())) - flow() * elapsed;
        }

        private double flow() {
            return place == Place.IN_BURN
                    ? Objects.requireNonNull(path.flight.scenario().engine()).flow()
                    : 0;
        }

        double[] state() {
            return part != null
                    ? part.end()
                    : place == Place.BEFORE ? path.flight.before(stop) : path.flight.after(stop);
        }

        double radius() {
            double[] state = state();
            return Math.sqrt(state[0] * state[0] + state[1] * state[1] + state[2] * state[2]);
        }
    }
}
