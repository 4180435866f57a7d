package dev.burnplan.export;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.OrbitalMission;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.Coaster;
import dev.burnplan.verify.FlownPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * A plan as every exporter sees it. Its vectors are in axes that all other tools know: EME2000 about the Earth and ICRF
 * about any other body. Few know the ecliptic, and they differ on a planet's equator.
 */
final class Flight {

    /** An ephemeris starts and ends this far outside the plan, so that its first and last burns are in it too. */
    static final double MARGIN = 60;

    /** A nanosecond is less than a millimetre of any path. */
    private static final int DATE_DECIMALS = 9;

    /**
     * A burn and what it takes. What the mission leaves unknown is null.
     *
     * @param number counted from one
     * @param duration how long the engine needs for it at full thrust
     */
    record Firing(
            int number,
            Burn burn,
            @Nullable Double propellant,
            @Nullable Double massAfter,
            @Nullable Double duration) {

        /** Tells whether the engine pays other than the jump: at a launch, an escape or a capture. */
        boolean isPatched() {
            return Math.abs(burn.cost() - burn.deltaV().getNorm()) > 1e-9 * Math.max(1, burn.cost());
        }

        /** Says what the burn is, for a comment. */
        String remark() {
            return "Burn " + number + ": " + Text.brief(burn.deltaV().getNorm()) + " m/s"
                    + (isPatched()
                            ? " is the hyperbolic excess velocity; the engine pays " + Text.brief(burn.cost()) + " m/s"
                            : "")
                    + (duration == null ? "" : ", which takes the engine " + Text.brief(duration) + " s");
        }
    }

    private final OrbitalMission mission;
    private final Trajectory trajectory;
    private final Sky sky;
    private final Rotation rotation;

    Flight(OrbitalMission mission, Trajectory trajectory, Sky sky) {
        if (!trajectory.arcs().isEmpty()) {
            throw new InputException("the plan has thrust arcs, which only html can hold");
        }
        this.mission = mission;
        this.trajectory = trajectory;
        this.sky = sky;
        rotation = sky.rotation(mission.frame(), new ReferenceFrame(mission.center(), axes()), mission.epoch());
    }

    Sky sky() {
        return sky;
    }

    Body center() {
        return mission.center();
    }

    Axes axes() {
        return mission.center() == Body.EARTH ? Axes.EME2000 : Axes.ICRF;
    }

    String title() {
        return mission.name();
    }

    String objectName() {
        return Objects.requireNonNullElse(mission.identity().name(), mission.name());
    }

    @Nullable
    String objectId() {
        return mission.identity().id();
    }

    @Nullable
    Spacecraft spacecraft() {
        return mission.spacecraft();
    }

    /** Says under which forces the plan arrives, for a comment. */
    String dynamics() {
        return "Point-mass gravity of the centre alone, GM = " + Text.exact(center().mu() / 1e9) + " km**3/s**2";
    }

    /** Returns the date at a time of the plan, rounded so that it can be written in full. */
    AbsoluteDate date(double time) {
        AbsoluteDate date = mission.date(time);
        TimeScale utc = sky.timeScales().getUTC();
        return new AbsoluteDate(date.getComponents(utc).roundIfNeeded(utc.minuteDuration(date), DATE_DECIMALS), utc);
    }

    /** Returns the state before the first burn. */
    Waypoint start() {
        return turned(trajectory.start());
    }

    /** Returns the state after the last burn, or at the target of a flyby. */
    Waypoint end() {
        return turned(trajectory.end());
    }

    /** Returns the state on the first orbit at a time that is not after the start. */
    Waypoint before(double time) {
        Waypoint start = trajectory.start();
        State state = new Coaster(mission, sky).coast(start.state(), mission.date(start.time()), mission.date(time));
        return turned(new Waypoint(time, state));
    }

    List<Firing> firings() {
        Spacecraft craft = mission.spacecraft();
        List<Firing> firings = new ArrayList<>();
        for (Burn burn : trajectory.burns()) {
            double spent = trajectory.costOfFirst(firings.size());
            firings.add(new Firing(
                    firings.size() + 1,
                    new Burn(
                            burn.time(), burn.before().rotated(rotation), rotation.applyTo(burn.deltaV()), burn.cost()),
                    craft == null ? null : craft.propellant(spent, burn.cost()),
                    craft == null ? null : craft.massAfter(spent + burn.cost()),
                    craft == null ? null : craft.burnTime(spent, burn.cost())));
        }
        return firings;
    }

    /** Returns the ephemeris: an arc before the first burn, and one after each. */
    List<FlownPath.Arc> arcs() {
        return FlownPath.of(mission, trajectory, MARGIN, sky).arcs().stream()
                .map(arc -> new FlownPath.Arc(
                        arc.states().stream().map(this::turned).toList(), arc.thrust()))
                .toList();
    }

    private Waypoint turned(Waypoint point) {
        return new Waypoint(point.time(), point.state().rotated(rotation));
    }
}
