package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Sky;
import dev.burnplan.mission.AscentMission;
import dev.burnplan.mission.Identity;
import dev.burnplan.plan.Ascent;
import dev.burnplan.plan.Trajectory.Waypoint;
import dev.burnplan.verify.AscentPath;
import dev.burnplan.verify.FlownPath;
import java.util.List;
import org.orekit.time.AbsoluteDate;

/** An ascent as the exporters see it. */
record Climb(AscentMission mission, Ascent ascent, Sky sky) implements Flown {

    @Override
    public Body center() {
        return Body.EARTH;
    }

    @Override
    public double mu() {
        return mission.earth().mu();
    }

    @Override
    public AbsoluteDate epoch() {
        return mission.epoch();
    }

    @Override
    public String title() {
        return mission.name();
    }

    @Override
    public Identity identity() {
        return mission.identity();
    }

    @Override
    public List<String> forces() {
        return List.of(
                "Force: point-mass gravity, GM = " + Text.exact(mu() / 1e9) + " km**3/s**2",
                "Force: thrust, and drag in an exponential atmosphere, from lift-off to injection");
    }

    @Override
    public List<FlownPath.Arc> arcs() {
        return path().lasting().stream()
                .map(stretch -> new FlownPath.Arc(
                        stretch.samples().stream()
                                .map(sample -> new Waypoint(sample.time(), sample.state()))
                                .toList(),
                        null))
                .toList();
    }

    AscentPath path() {
        return AscentPath.of(mission, ascent, sky);
    }
}
