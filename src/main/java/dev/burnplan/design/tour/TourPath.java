package dev.burnplan.design.tour;

import dev.burnplan.astro.FlightState;
import dev.burnplan.design.boundary.ImpulsivePath;
import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit.Side;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A tour as its limits see it. Each leg is two arcs: before its burn and after it.
 *
 * @param burning whether each leg has a burn
 * @param costs in m/s: of the launch, of each leg's burn and of the arrival
 */
public record TourPath(Tour tour, TourFlight flight, List<Boolean> burning, List<Jet> costs) implements ImpulsivePath {

    /** Returns the path whose burns cost what their jumps in velocity do. */
    public static TourPath of(Tour tour, TourFlight flight, List<Boolean> burning) {
        return new TourPath(tour, flight, burning, TourCost.each(tour.sequence(), flight, burning));
    }

    @Override
    public Boundary start() {
        return new Point(this, flight.first().from(), 0);
    }

    @Override
    public Boundary end() {
        return new Point(
                this,
                tour.burnsAtEnd() ? flight.last().to() : flight.last().arc().end(),
                costs.size());
    }

    @Override
    public Jet deltaV() {
        return spent(costs.size());
    }

    @Override
    public int arcs() {
        return 2 * burning.size();
    }

    @Override
    public Boundary at(int arc, double share) {
        Conic conic = conic(arc);
        Jet time = conic.start().time().times(1 - share).plus(conic.end().time().times(share));
        JetState state = share == 1
                ? conic.end()
                : Conic.from(tour.sequence().mu(), conic.start(), time).end();
        return new Point(this, state, 1 + (arc + 1) / 2);
    }

    @Override
    public Quantity radius(int arc, Side side, double datum) {
        double mu = tour.sequence().mu();
        return (side == Side.MIN ? conic(arc).lowest(mu) : conic(arc).highest(mu)).plus(-datum);
    }

    @Override
    public Vector3D launch() {
        return flight.first().leaving().value();
    }

    @Override
    public Quantity ofLaunch(double value, Vector3D gradient) {
        return Jet.chain(value, gradient.toArray(), flight.first().leaving().parts());
    }

    @Override
    public Quantity c3() {
        return flight.first().leaving().dot(flight.first().leaving());
    }

    @Override
    public Quantity arrivalSpeed() {
        return flight.last().arriving().norm();
    }

    /** Returns the time of the launch, of a flyby or of the arrival. */
    Jet time(int stop) {
        return (stop == 0 ? flight.first().from() : flight.legs().get(stop - 1).to()).time();
    }

    Jet burnTime(int leg) {
        return flight.legs().get(leg).coast().end().time();
    }

    /** Returns how far a leg's burn is from a planet. */
    Jet distance(int leg, Track planet) {
        JetState burn = flight.legs().get(leg).coast().end();
        return burn.position()
                .minus(JetState.on(planet, burn.time()).position())
                .norm();
    }

    private Conic conic(int arc) {
        TourFlight.Leg leg = flight.legs().get(arc / 2);
        return arc % 2 == 0 ? leg.coast() : leg.arc();
    }

    private Jet spent(int burns) {
        return costs.stream().limit(burns).reduce(Jet.ZERO, Jet::plus);
    }

    /** A state that follows a number of the {@link #costs}. */
    private record Point(TourPath path, JetState state, int burns) implements Boundary {

        @Override
        public FlightState flightState() {
            ImpulsiveMission mission = path.tour.mission();
            double spent = 0;
            for (int k = 0; k < burns; k++) {
                spent += path.costs.get(k).value();
            }
            return new FlightState(state.time().value(), mission.center(), state.value(), mission.massAfter(spent));
        }

        @Override
        public Quantity time() {
            return state.time();
        }

        @Override
        public Quantity mass() {
            return ImpulsivePath.massAfter(path.tour.mission(), path.spent(burns));
        }

        @Override
        public Quantity ofState(double value, double[] byState) {
            JetVector position = state.position();
            JetVector velocity = state.velocity();
            return Jet.chain(
                    value, byState, position.x(), position.y(), position.z(), velocity.x(), velocity.y(), velocity.z());
        }
    }
}
