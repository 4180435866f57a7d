package dev.burnplan.design.tour.search;

import dev.burnplan.design.boundary.Sphere;
import dev.burnplan.design.tour.Tour;
import dev.burnplan.mission.Arrival;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.Trajectory;
import java.util.List;
import java.util.Optional;

/**
 * A deep-space burn on the sphere of influence of a tour's first or last planet, while the launch or the arrival could
 * have been faster. It is a part of that end, moved to where the end's limits and price do not see it.
 *
 * @param burn its number, from one
 * @param end the launch or the arrival, by name
 */
record DisplacedEnd(int burn, String end, double excessSpeed) {

    /** A value within this share of its bound is on it: well above the solver's tolerance, and no room to an analyst. */
    private static final double ON_BOUND = 1e-4;

    static Optional<DisplacedEnd> in(Tour tour, Trajectory path) {
        ImpulsiveMission mission = tour.mission();
        List<Burn> burns = path.burns();
        double cap = mission.limits().burn();
        double launchSpeed = burns.get(0).deltaV().getNorm();
        boolean launchHasRoom =
                hasRoom(launchSpeed, Math.sqrt(mission.departure().maxC3()))
                        && hasRoom(burns.get(0).cost(), cap);
        boolean arrivalHasRoom = mission.arrival() instanceof Arrival.Flyby flyby
                ? hasRoom(path.arrivalSpeed(), flyby.maxSpeed())
                : hasRoom(burns.get(burns.size() - 1).cost(), cap);
        int legs = tour.sequence().legs().size();
        for (int k = 1; k < burns.size() && burns.get(k).time() < path.end().time(); k++) {
            Burn burn = burns.get(k);
            long leg = path.flybys().stream()
                    .map(Flyby::time)
                    .filter(time -> time < burn.time())
                    .count();
            if (leg == 0 && launchHasRoom && isOnSphere(tour, 0, burn)) {
                return Optional.of(new DisplacedEnd(k + 1, "launch", launchSpeed));
            }
            if (leg == legs - 1 && arrivalHasRoom && isOnSphere(tour, legs, burn)) {
                return Optional.of(new DisplacedEnd(k + 1, "arrival", path.arrivalSpeed()));
            }
        }
        return Optional.empty();
    }

    private static boolean hasRoom(double value, double bound) {
        return value < bound * (1 - ON_BOUND);
    }

    private static boolean isOnSphere(Tour tour, int stop, Burn burn) {
        Sphere sphere = tour.spheres().get(stop);
        return sphere != null
                && sphere.planet()
                                .state(burn.time())
                                .position()
                                .distance(burn.before().position())
                        <= sphere.radius() * (1 + ON_BOUND);
    }

    String warning() {
        return "burn " + burn + " is really a part of the " + end + ", which is only "
                + Dimension.SPEED.show(excessSpeed)
                + ": it lies on the planet's sphere of influence, where the limits on the " + end
                + " do not hold it; the search found no tour without such a burn";
    }
}
