package dev.burnplan.cli;

import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.Sky;
import dev.burnplan.astro.State;
import dev.burnplan.format.StateWriter;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "state", description = "Print where a body is, and its elements.", sortOptions = false)
final class StateCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "BODY", description = "The Sun, a planet, the Moon, or ssb for the barycentre.")
    String name;

    @Option(names = "--at", paramLabel = "DATE", description = "The date (default: J2000).")
    @Nullable
    String at;

    @Option(names = "--center", paramLabel = "BODY", description = "The origin (default: what the body orbits).")
    @Nullable
    String center;

    @Option(names = "--frame", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES} (default: as in plans).")
    @Nullable
    Axes axes;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public Integer call() {
        Sky sky = main.burnplan().sky();
        Body body = body("BODY", name);
        Body origin = center == null ? body.primary() : body("--center", center);
        if (origin == body) {
            throw Node.argument("BODY", name).error("is itself the centre; name another with --center");
        }
        ReferenceFrame frame = axes == null ? ReferenceFrame.standard(origin) : new ReferenceFrame(origin, axes);
        AbsoluteDate date = at == null ? sky.timeScales().getJ2000Epoch() : Dates.read(Node.argument("--at", at), sky);
        State state = State.of(sky.coordinates(body, date, frame));
        Elements elements = Elements.of(state, origin.mu());
        main.terminal()
                .out()
                .print(
                        json
                                ? StateWriter.write(state, elements, frame, date, sky)
                                        .write()
                                : describe(body.key() + " at " + sky.utc(date), state, elements, frame));
        return Exit.DONE;
    }

    private static Body body(String option, String text) {
        return Node.argument(option, text).choice(List.of(Body.values()), Body::key);
    }

    private static String describe(String title, State state, Elements elements, ReferenceFrame frame) {
        return title + ", about " + frame.center().key() + " in " + frame.axes() + "\n"
                + Table.labelled()
                        .row("position", vector(state.position(), Unit.KM, 3))
                        .row("velocity", vector(state.velocity(), Unit.KM_PER_S, 9))
                        .row("a", Dimension.LENGTH.show(elements.semiMajorAxis()))
                        .row("e", Dimension.NONE.show(elements.eccentricity()))
                        .row("i", Dimension.ANGLE.show(elements.inclination()))
                        .row("raan", Dimension.ANGLE.show(elements.node()))
                        .row("argp", Dimension.ANGLE.show(elements.argument()))
                        .row("true anomaly", Dimension.ANGLE.show(elements.trueAnomaly()));
    }

    private static String vector(Vector3D vector, Unit unit, int decimals) {
        String part = "%." + decimals + "f";
        return String.format(
                        Locale.ROOT,
                        "(" + part + ", " + part + ", " + part + ") ",
                        unit.fromSi(vector).toArray())
                + unit.symbol();
    }
}
