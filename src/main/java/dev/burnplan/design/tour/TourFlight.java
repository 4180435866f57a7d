package dev.burnplan.design.tour;

import dev.burnplan.astro.kernel.Lambert;
import dev.burnplan.design.motion.Conic;
import dev.burnplan.design.motion.JetState;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The flight that a point of a {@link Layout} stands for. Each leg leaves its body, coasts, and burns onto the Lambert
 * arc that meets the next body, so every point is a flight that arrives (Vasile and De Pascale, Preliminary design of
 * multiple gravity-assist trajectories, 2006).
 */
public final class TourFlight {

    /**
     * One leg as it is flown.
     *
     * @param from the state of the body that it leaves; likewise {@code to}
     * @param leaving the excess velocity at {@code from}
     * @param arriving the excess velocity at {@code to}
     */
    public record Leg(
            JetState from,
            JetVector leaving,
            Conic coast,
            JetVector burn,
            Conic arc,
            JetState to,
            JetVector arriving) {}

    /** Three unit vectors at right angles, by which a leg's two angles give the way out. */
    private record Triad(JetVector first, JetVector second, JetVector third) {}

    private final BodySequence sequence;
    private final Layout layout;
    private final Lambert lambert;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Jet> periapses = new ArrayList<>();

    /** The excess velocity at the end of each leg, if it is given. */
    private final List<JetVector> arrivals;

    private TourFlight(BodySequence sequence, Layout layout, List<JetVector> arrivals) {
        this.arrivals = arrivals;
        this.sequence = sequence;
        this.layout = layout;
        lambert = new Lambert(sequence.mu());
    }

    /** Flies a point. Where there is no flight, its values are not finite. */
    public static TourFlight at(BodySequence sequence, Layout layout, Jet[] x) {
        return split(sequence, layout, x, List.of());
    }

    /**
     * Flies each leg from both its ends to its burn, given the excess velocity with which it arrives. The two parts meet
     * only if the point is right, but no leg then magnifies the errors of those before it.
     */
    static TourFlight split(BodySequence sequence, Layout layout, Jet[] x, List<JetVector> arrivals) {
        TourFlight flight = new TourFlight(sequence, layout, arrivals);
        sequence.legs().forEach(leg -> flight.flyNext(x));
        return flight;
    }

    /** Returns the point that follows a guess as nearly as the bounds and the flybys allow. */
    public static double[] following(BodySequence sequence, Layout layout, TourGuess guess) {
        TourFlight flight = new TourFlight(sequence, layout, List.of());
        double[] x = new double[layout.size()];
        layout.write(x, Layout.DEPARTURE, guess.time(0));
        for (int k = 0; k < sequence.legs().size(); k++) {
            layout.write(x, Layout.duration(k), guess.time(k + 1) - layout.times(x)[k]);
            layout.write(x, Layout.share(k), guess.share(k));
            flight.aimNext(x, guess.leaving(k));
            flight.flyNext(Jet.constants(x));
        }
        return x;
    }

    public List<Leg> legs() {
        return legs;
    }

    Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    /** Returns the least distance from the planet's centre in a flyby. */
    public Jet periapsis(int pass) {
        return periapses.get(pass);
    }

    /** Tells for each leg whether its burn is over a size, and among a number of the largest. */
    public List<Boolean> burning(double least, int most) {
        double[] sizes =
                legs.stream().mapToDouble(leg -> leg.burn().value().getNorm()).toArray();
        return Arrays.stream(sizes)
                .mapToObj(size -> size > least
                        && Arrays.stream(sizes).filter(other -> other >= size).count() <= most)
                .toList();
    }

    private void flyNext(Jet[] x) {
        int k = legs.size();
        JetState from = nextBody(x);
        JetVector leaving = k == 0 ? launch(x, from) : turn(x, k);
        Jet duration = layout.read(x, Layout.duration(k));
        Jet burnTime = from.time().plus(duration.times(layout.read(x, Layout.share(k))));
        Conic coast = Conic.from(sequence.mu(), from.moving(from.velocity().plus(leaving)), burnTime);
        JetState to = JetState.on(sequence.tracks().get(k + 1), from.time().plus(duration));
        Conic arc = arrivals.isEmpty()
                ? nearestArc(coast.end(), to)
                : Conic.from(sequence.mu(), to.moving(to.velocity().plus(arrivals.get(k))), burnTime)
                        .reversed();
        JetVector burn = arc.start().velocity().minus(coast.end().velocity());
        legs.add(new Leg(
                from, leaving, coast, burn, arc, to, arc.end().velocity().minus(to.velocity())));
    }

    private JetState nextBody(Jet[] x) {
        return legs.isEmpty() ? JetState.on(sequence.tracks().get(0), layout.read(x, Layout.DEPARTURE)) : last().to();
    }

    private static Triad launchAxes(JetState body) {
        JetVector ahead = body.velocity().unit();
        JetVector north = body.position().cross(body.velocity()).unit();
        return new Triad(north, ahead, north.cross(ahead));
    }

    private Triad flybyAxes() {
        JetVector in = last().arriving().unit();
        JetVector across = in.cross(last().to().velocity()).unit();
        return new Triad(in, across, in.cross(across));
    }

    private JetVector launch(Jet[] x, JetState body) {
        Jet elevation = x[Layout.tilt(0)];
        Jet speed = layout.read(x, Layout.LAUNCH_SPEED);
        return compose(launchAxes(body), speed.times(sin(elevation)), speed.times(cos(elevation)), x[Layout.swing(0)]);
    }

    /** The sine of half the turn is the inverse of the hyperbola's eccentricity, 1 + r v^2 / mu. */
    private JetVector turn(Jet[] x, int k) {
        BodySequence.Pass pass = sequence.passes().get(k - 1);
        Jet speed = last().arriving().norm();
        Jet periapsis = x[Layout.tilt(k)].exp().times(pass.periapsis().low());
        periapses.add(periapsis);
        Jet eccentricity =
                periapsis.times(speed.times(speed)).times(1 / pass.mu()).plus(1);
        double sine = 1 / eccentricity.value();
        double cosine = Math.sqrt(1 - sine * sine);
        double rate = -2 * sine * sine / cosine;
        double along = 1 - 2 * sine * sine;
        double aside = 2 * sine * cosine;
        return compose(
                flybyAxes(),
                speed.times(eccentricity.map(along, -aside * rate)),
                speed.times(eccentricity.map(aside, along * rate)),
                x[Layout.swing(k)]);
    }

    private static JetVector compose(Triad axes, Jet along, Jet aside, Jet swing) {
        return JetVector.combine(
                along, axes.first(), aside.times(cos(swing)), axes.second(), aside.times(sin(swing)), axes.third());
    }

    /** Sets the next leg's angles so that it leaves in a direction, or as near to it as it can. */
    private void aimNext(double[] x, Vector3D wanted) {
        int k = legs.size();
        Triad axes = k == 0 ? launchAxes(nextBody(Jet.constants(x))) : flybyAxes();
        double second = wanted.dotProduct(axes.second().value());
        double third = wanted.dotProduct(axes.third().value());
        double angle = Math.atan2(
                Math.hypot(second, third), wanted.dotProduct(axes.first().value()));
        x[Layout.swing(k)] = Math.atan2(third, second);
        if (k == 0) {
            layout.write(x, Layout.LAUNCH_SPEED, wanted.getNorm());
            x[Layout.tilt(0)] = Math.PI / 2 - angle;
        } else {
            BodySequence.Pass pass = sequence.passes().get(k - 1);
            double periapsis = (1 / Math.sin(angle / 2) - 1)
                    * pass.mu()
                    / last().arriving().value().getNormSq();
            layout.write(
                    x, Layout.tilt(k), Math.log(periapsis / pass.periapsis().low()));
        }
    }

    /** Returns the arc to a body that takes the least burn, of those with about as many revolutions as coasting on. */
    private Conic nearestArc(JetState from, JetState to) {
        double[] state = from.toArray();
        double duration = to.time().value() - from.time().value();
        boolean direct = sequence.arcs() == BodySequence.Arcs.DIRECT;
        lambert.pose(direct ? anticlockwise(state) : state, to.toArray(), duration, Lambert.Sense.SAME);
        int most = direct ? 0 : lambert.maxRevolutions();
        int coasting = most == 0 ? 0 : Math.min(most, revolutions(from, duration));
        double[] leaving = {Double.NaN, Double.NaN, Double.NaN};
        double[] arriving = leaving;
        double least = Double.POSITIVE_INFINITY;
        for (int revolutions = Math.max(0, coasting - 1); revolutions <= Math.min(most, coasting + 1); revolutions++) {
            for (Lambert.Branch branch : Lambert.Branch.values()) {
                if (lambert.solve(revolutions, branch)) {
                    double burn = from.velocity().value().distanceSq(new Vector3D(lambert.startVelocity()));
                    if (burn < least) {
                        least = burn;
                        leaving = lambert.startVelocity().clone();
                        arriving = lambert.endVelocity().clone();
                    }
                }
            }
        }
        return Conic.between(sequence.mu(), from, to, leaving, arriving);
    }

    /** Returns a state at the same place whose motion is anticlockwise about the z axis. */
    public static double[] anticlockwise(double[] state) {
        return new double[] {state[0], state[1], state[2], -state[1], state[0], 0};
    }

    private int revolutions(JetState from, double duration) {
        double alpha =
                2 / from.position().value().getNorm() - from.velocity().value().getNormSq() / sequence.mu();
        return alpha > 0 ? (int) (duration * alpha * Math.sqrt(sequence.mu() * alpha) / (2 * Math.PI)) : 0;
    }

    private static Jet sin(Jet angle) {
        return angle.map(Math.sin(angle.value()), angle.isConstant() ? 0 : Math.cos(angle.value()));
    }

    private static Jet cos(Jet angle) {
        return angle.map(Math.cos(angle.value()), angle.isConstant() ? 0 : -Math.sin(angle.value()));
    }
}
