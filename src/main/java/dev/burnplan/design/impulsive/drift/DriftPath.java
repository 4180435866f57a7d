package dev.burnplan.design.impulsive.drift;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.FlightState;
import dev.burnplan.design.boundary.ImpulsivePath;
import dev.burnplan.design.core.Boundary;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.impulsive.StopPath;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.design.secular.MeanOrbit;
import dev.burnplan.design.secular.SecularMotion;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.plan.Limit.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DriftPlan} as it is flown under the secular forces, with derivatives. Each burn is made at its own angle,
 * wherever its time has brought the spacecraft; the difference is its {@linkplain #lag lag}, and the flight is a real one
 * where every lag is whole revolutions.
 */
final class DriftPath implements StopPath {

    /** The unknowns of one stop. */
    record Burn(Jet time, Jet angle, JetVector jump, Jet cost) {}

    private final DriftScenario scenario;
    private final DriftPlan defects;
    private final List<Burn> burns;
    private final Jet[] freedoms;
    private final MeanOrbit[] before;
    private final MeanOrbit[] after;
    private final Jet[] longitudes;
    private final Jet[] lags;
    private final Jet[] spent;

    /** Flies burns, with the defects of a plan that has as many. */
    DriftPath(DriftScenario scenario, DriftPlan defects, List<Burn> burns, Jet[] freedoms) {
        this.scenario = scenario;
        this.defects = defects;
        this.burns = burns;
        this.freedoms = freedoms;
        before = new MeanOrbit[burns.size()];
        after = new MeanOrbit[burns.size()];
        longitudes = new Jet[burns.size()];
        lags = new Jet[burns.size()];
        spent = new Jet[burns.size() + 1];
        spent[0] = Jet.ZERO;
        Jet turn = Jet.ZERO;
        for (int k = 0; k < burns.size(); k++) {
            Burn burn = burns.get(k);
            DriftPlan.Defect defect = defects.stop(k).defect();
            if (k == 0 && scenario.hasFreeStart()) {
                before[k] = scenario.freeStart(burn.angle()).plus(defect.coast());
                longitudes[k] = before[k].trueLongitude();
            } else {
                SecularMotion.Coast coast = k == 0
                        ? motion().coast(
                                        scenario.origin(),
                                        burn.time().plus(-scenario.span().low()))
                        : motion().coast(
                                        after[k - 1],
                                        burn.time().minus(burns.get(k - 1).time()));
                turn = turn.plus(scenario.turn(coast));
                before[k] = coast.orbit().plus(defect.coast());
                longitudes[k] = burn.angle().plus(turn);
            }
            lags[k] = before[k].at(longitudes[k]).longitude().minus(before[k].longitude());
            MeanOrbit kicked = kicked(scenario, before[k], longitudes[k], burn.jump());
            after[k] = kicked.with(kicked.longitude().minus(lags[k])).plus(defect.burn());
            spent[k + 1] = spent[k].plus(burn.cost());
        }
    }

    /** Flies a plan without derivatives. */
    static DriftPath of(DriftScenario scenario, DriftPlan plan) {
        List<Burn> burns = plan.stops().stream()
                .map(stop -> new Burn(
                        Jet.constant(stop.time()),
                        Jet.constant(stop.angle()),
                        JetVector.constant(stop.jump()),
                        Jet.constant(stop.jump().getNorm())))
                .toList();
        return new DriftPath(scenario, plan, burns, Jet.constants(plan.freedoms()));
    }

    /**
     * Returns the orbit after a burn. One that fires in a fixed direction while the orbit turns by 2x does what an impulse
     * of sin x / x times its size would; the first terms of the reciprocal's series keep that positive.
     */
    static MeanOrbit kicked(DriftScenario scenario, MeanOrbit orbit, Jet trueLongitude, JetVector jump) {
        SecularMotion motion = scenario.model().motion();
        if (scenario.burnPace() == 0) {
            return motion.kicked(orbit, trueLongitude, jump);
        }
        Jet rate = orbit.angularRate(trueLongitude).times(scenario.burnPace() / 2);
        Jet squared = jump.dot(jump).times(rate.times(rate));
        return motion.kicked(
                orbit, trueLongitude, jump.over(squared.times(1.0 / 6).plus(1)));
    }

    /** Returns by how much the angle of a burn is ahead of the spacecraft at its time. */
    Jet lag(int stop) {
        return lags[stop];
    }

    /** Returns the orbit just before a burn. */
    MeanOrbit orbitBefore(int stop) {
        return before[stop];
    }

    /** Returns the last orbit, at the angle of the last burn. */
    MeanOrbit finalOrbit() {
        return after[last()].with(after[last()].longitude().plus(lags[last()]));
    }

    /** See {@link DriftGoal#conditions}. */
    List<Requirement> conditions(double unit) {
        return scenario.goal()
                .conditions(
                        burns.get(last()).time(),
                        finalOrbit(),
                        freedoms,
                        defects.end().goal(),
                        unit);
    }

    /** See {@link DriftGoal#lead}. */
    Optional<Jet> lead() {
        return scenario.goal()
                .lead(
                        burns.get(last()).time(),
                        finalOrbit(),
                        lags[last()],
                        freedoms,
                        defects.end().goal());
    }

    /** Tells whether the flight is defined: a trial step may leave the ellipses, or fall into the Earth. */
    boolean isFinite() {
        MeanOrbit end = after[last()];
        return Double.isFinite(end.longitude().value()) && end.axis().value() > 0;
    }

    @Override
    public Boundary start() {
        return before(0);
    }

    @Override
    public Boundary end() {
        return after(last());
    }

    @Override
    public Boundary before(int stop) {
        return new Point(this, burns.get(stop).time().plus(-defect(stop).lead()), before[stop], spent[stop]);
    }

    @Override
    public Boundary after(int stop) {
        return new Point(this, burns.get(stop).time().plus(defect(stop).lead()), after[stop], spent[stop + 1]);
    }

    @Override
    public Quantity cost(int burn) {
        return burns.get(burn).cost();
    }

    @Override
    public Quantity deltaV() {
        return spent[burns.size()];
    }

    @Override
    public int arcs() {
        return Math.max(1, last());
    }

    @Override
    public int coastArc(int stop) {
        return stop;
    }

    @Override
    public Boundary at(int arc, double share) {
        Jet time = burns.get(arc).time();
        Jet elapsed = burns.get(Math.min(arc + 1, last())).time().minus(time).times(share);
        return new Point(
                this, time.plus(elapsed), motion().coast(after[arc], elapsed).orbit(), spent[arc + 1]);
    }

    @Override
    public Quantity radius(int arc, Side side, double datum) {
        double defect = side == Side.MIN ? defect(arc).lowest() : defect(arc).highest();
        return radius(side, after[arc], last() == 0 ? null : before[arc + 1], longitudes[arc])
                .plus(defect - datum);
    }

    /**
     * Returns the least or the greatest radius of a coast from one orbit to another, or if it has no end, the radius at a
     * true longitude. Drag only lowers an orbit, so the least is at the end and the greatest at the start.
     */
    static Jet radius(Side side, MeanOrbit start, @Nullable MeanOrbit end, Jet trueLongitude) {
        return end == null ? start.state(trueLongitude)[0].norm() : (side == Side.MIN ? end : start).apsis(side);
    }

    @Override
    public Quantity finalAltitude() {
        return after[last()].apsis(Side.MIN).plus(defects.end().lowest() - Body.EARTH.radius());
    }

    private DriftPlan.Defect defect(int stop) {
        return defects.stop(stop).defect();
    }

    private SecularMotion motion() {
        return scenario.model().motion();
    }

    private int last() {
        return burns.size() - 1;
    }

    /** A point of the path. Its state is that of the mean orbit, within some ten kilometres of the true one. */
    private record Point(DriftPath path, Jet time, MeanOrbit orbit, Jet spent) implements Boundary {

        @Override
        public FlightState flightState() {
            return new FlightState(
                    time.value(), Body.EARTH, path.scenario.model().fromEquator(orbit.toState()), mass().value());
        }

        @Override
        public Quantity mass() {
            return ImpulsivePath.massAfter(path.scenario.mission(), spent);
        }

        @Override
        public Quantity ofState(double value, double[] byState) {
            return Jet.chain(
                    value,
                    path.scenario.model().toEquator(byState),
                    Arrays.stream(orbit.state(orbit.trueLongitude()))
                            .flatMap(vector -> Arrays.stream(vector.parts()))
                            .toArray(Jet[]::new));
        }
    }
}
