package dev.burnplan.design.tour.search;

import dev.burnplan.astro.State;
import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.tour.BodySequence;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One way to fly a leg with no burn.
 *
 * @param leaving the excess velocity at its start; likewise {@code arriving}
 * @param family the same number for links that differ only by small changes of their dates
 */
record Link(double duration, Vector3D leaving, Vector3D arriving, int family) {

    /** More revolutions than this in one leg are left to basin hopping, as the links grow with their number. */
    private static final int MOST_REVOLUTIONS = 6;

    /** A resonant return is tried at excess speeds that are multiples of this share of the body's own speed. */
    private static final double SPEED_STEP = 0.03;

    private static final int SPEEDS = 14;

    /** In how many directions about the body's velocity a resonant return is tried. */
    private static final int CRANKS = 10;

    /** Returns the Lambert arcs between two states of bodies, in the sense in which the first goes round. */
    static List<Link> arcs(BodySequence sequence, double[] from, double[] to, double duration) {
        Lambert lambert = new Lambert(sequence.mu());
        lambert.pose(from, to, duration, Lambert.Sense.SAME);
        List<Link> links = new ArrayList<>();
        for (int turns = 0; turns <= Math.min(mostRevolutions(sequence), lambert.maxRevolutions()); turns++) {
            for (Lambert.Branch branch : Lambert.Branch.values()) {
                if (lambert.solve(turns, branch)) {
                    links.add(new Link(
                            duration,
                            excess(lambert.startVelocity(), from),
                            excess(lambert.endVelocity(), to),
                            2 * turns + (branch == Lambert.Branch.LEFT ? 0 : 1)));
                }
            }
        }
        return links;
    }

    /**
     * Returns the links that meet a body again where they left it, after whole periods of both. Lambert's problem has no
     * one answer there: the period fixes the angle between the excess velocity and the body's, and the crank about the
     * body's is free (Strange, Russell and Buffington, Mapping the V-infinity globe, 2007).
     */
    static List<Link> resonances(BodySequence sequence, int leg, double[] from) {
        State body = State.of(from);
        double radius = body.position().getNorm();
        double speed = body.velocity().getNorm();
        double axis = 1 / (2 / radius - speed * speed / sequence.mu());
        double period = 2 * Math.PI * axis * Math.sqrt(axis / sequence.mu());
        Vector3D ahead = body.velocity().normalize();
        Vector3D north = body.momentum().normalize();
        Vector3D out = ahead.crossProduct(north);
        List<Link> links = new ArrayList<>();
        for (int laps = 1; laps <= MOST_REVOLUTIONS; laps++) {
            double duration = laps * period;
            if (Math.abs(sequence.legs().get(leg).duration().clamp(duration) / duration - 1) > SPEED_STEP) {
                continue;
            }
            for (int turns = 1; turns <= Math.min(laps + 1, MOST_REVOLUTIONS); turns++) {
                double squared = sequence.mu() * (2 / radius - Math.pow((double) turns / laps, 2.0 / 3) / axis);
                for (int step = 1; step <= SPEEDS; step++) {
                    double excess = step * SPEED_STEP * speed;
                    double along = (squared - speed * speed - excess * excess) / (2 * speed);
                    double aside = Math.sqrt(excess * excess - along * along);
                    for (int k = 0; k < CRANKS && aside >= 0; k++) {
                        double crank = 2 * Math.PI * (k + 0.5 * (step % 2)) / CRANKS;
                        Vector3D way = new Vector3D(
                                along, ahead, aside * Math.cos(crank), out, aside * Math.sin(crank), north);
                        links.add(new Link(duration, way, way, -turns));
                    }
                }
            }
        }
        return links;
    }

    boolean isResonant() {
        return family < 0;
    }

    private static int mostRevolutions(BodySequence sequence) {
        // Even where the arc after a burn is direct, the coast before it can go round.
        return sequence.arcs() == BodySequence.Arcs.DIRECT ? 2 : MOST_REVOLUTIONS;
    }

    private static Vector3D excess(double[] velocity, double[] body) {
        return new Vector3D(velocity[0] - body[3], velocity[1] - body[4], velocity[2] - body[5]);
    }
}
