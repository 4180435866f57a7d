package dev.burnplan.format.orbits.entry;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.ObjectEphemeris;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.astro.table.StateTable;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Orbit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/**
 * An object that follows the data of its file.
 *
 * @param ephemeris gives its states for use about a body: about that body itself, where the file knows it
 * @param notes what the user should know of the file
 */
public record Tabulated(
        Body center,
        Function<Body, ObjectEphemeris> ephemeris,
        List<String> notes,
        @Nullable AbsoluteDate axesEpoch) implements Motion {

    /** An error of interpolation is mentioned once it is more than a plan may miss by, relative to the distance. */
    private static final double NOTABLE = 1e-6;

    /** How many dates of a span are tried for it; a prime, so that they do not all fall on rows. */
    private static final int PROBES = 97;

    public Tabulated {
        notes = List.copyOf(notes);
    }

    public Tabulated(Body center, Function<Body, ObjectEphemeris> ephemeris) {
        this(center, ephemeris, List.of(), null);
    }

    @Override
    public AbsoluteDate epoch() {
        return ephemeris.apply(center).first();
    }

    @Override
    public State state(AbsoluteDate date, ReferenceFrame frame, SpaceEnvironment environment) {
        return Conic.checked(State.of(ephemeris.apply(frame.center()).at(date, frame, environment)));
    }

    @Override
    public Orbit.Moving resolve(Body missionCenter, AbsoluteDate epoch, SpaceEnvironment environment) {
        if (isAt(missionCenter, environment)) {
            throw new InputException("is the mission's centre, " + missionCenter.key() + "; give an orbit about it");
        }
        return new Orbit.Tabulated(ephemeris.apply(missionCenter));
    }

    /** A table may begin at a launch or end at a planet, so it is judged midway. */
    @Override
    public double distance(Body body, SpaceEnvironment environment) {
        return state(ephemeris.apply(center).midway(), new ReferenceFrame(body, Axes.ICRF), environment)
                .position()
                .getNorm();
    }

    @Override
    public List<String> cautions(AbsoluteDate from, AbsoluteDate to, SpaceEnvironment environment) {
        List<String> cautions = new ArrayList<>(notes);
        if (ephemeris.apply(center) instanceof StateTable table) {
            AbsoluteDate first = from.isBefore(table.first()) ? table.first() : from;
            double span = (to.isAfter(table.last()) ? table.last() : to).durationFrom(first);
            double worst = 0;
            AbsoluteDate worstDate = first;
            boolean padding = false;
            for (int k = 0; k <= PROBES; k++) {
                AbsoluteDate date = first.shiftedBy(span * k / PROBES);
                double doubt = table.errorEstimate(date);
                if (doubt > worst
                        && doubt
                                > NOTABLE
                                        * table.at(date, environment)
                                                .getPosition()
                                                .getNorm()) {
                    worst = doubt;
                    worstDate = date;
                }
                padding |= table.isPadding(date);
            }
            if (worst > 0) {
                cautions.add("its rows are so far apart that a position between them may be off by up to about "
                        + Dimension.LENGTH.show(Math.pow(10, Math.ceil(Math.log10(worst))))
                        + " near " + Dates.show(worstDate, environment) + "; get the table at a shorter step");
            }
            if (padding) {
                cautions.add("is used outside the times that the file calls usable");
            }
        }
        return cautions;
    }
}
