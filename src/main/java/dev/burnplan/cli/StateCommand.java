package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.astro.Axes;
import dev.burnplan.astro.Body;
import dev.burnplan.astro.Dynamics;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.EphemerisFile;
import dev.burnplan.astro.ReferenceFrame;
import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.astro.State;
import dev.burnplan.cli.summary.TerminalText;
import dev.burnplan.format.cited.EphemerisFormat;
import dev.burnplan.format.orbits.OrbitFile;
import dev.burnplan.format.orbits.entry.Conic;
import dev.burnplan.format.orbits.entry.Entry;
import dev.burnplan.format.orbits.entry.Motion;
import dev.burnplan.format.plan.StateEntry;
import dev.burnplan.format.text.Dates;
import dev.burnplan.format.text.Json;
import dev.burnplan.format.text.Node;
import dev.burnplan.mission.Dimension;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.AveragedOrbit;
import dev.burnplan.present.Fact;
import dev.burnplan.present.MeanDescription;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "state",
        description = "Print where a body or the object of an orbit file is, and its elements.",
        sortOptions = false)
final class StateCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(
            paramLabel = "BODY_OR_FILE",
            description =
                    "The Sun, a planet, the Moon or ssb for the barycentre. For anything else, a file from JPL, the MPC or CelesTrak,"
                            + " or in a format of CCSDS, STK or SPICE.")
    String name;

    @Option(
            names = "--object",
            paramLabel = "NAME",
            description = "The number, name or designation of one object in a catalog.")
    @Nullable
    String object;

    @Option(names = "--at", paramLabel = "DATE", description = "The date (default: the file's own epoch, or J2000).")
    @Nullable
    String at;

    @Option(
            names = "--center",
            paramLabel = "BODY",
            description = "The origin (default: the file's, or what the body orbits).")
    @Nullable
    String center;

    @Option(names = "--frame", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES} (default: as in plans).")
    @Nullable
    Axes axes;

    @Option(
            names = "--dynamics",
            paramLabel = "MODEL",
            description = "kepler (the default), j2 or full: how elements or one state are carried from their epoch.")
    String dynamics = "kepler";

    @Option(
            names = "--ephemeris",
            paramLabel = "FILE",
            description = "An SPK or JPL binary file of the planets (default: de405).")
    String ephemeris = "de405";

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public Integer call() {
        EphemerisFile planets = EphemerisFormat.read(Node.argument("--ephemeris", ephemeris), Path.of(""))
                .orElse(null);
        Burnplan burnplan = main.burnplan();
        SpaceEnvironment environment = burnplan.environment().with(planets);
        Node subject = Node.argument("BODY_OR_FILE", name);
        boolean isWord = name.matches("\\p{Alnum}*") && !Files.exists(subject.file(Path.of("")));
        if (isWord && name.chars().anyMatch(Character::isDigit)) {
            throw subject.error("there is no such file, and small bodies are not built in; name an orbit file");
        }
        if (Body.named(name).isPresent() || isWord) {
            ofBody(body(subject), environment);
        } else {
            ofObject(OrbitFile.select(subject.file(Path.of("")), object, environment), burnplan, planets);
        }
        return Exit.DONE;
    }

    private void ofBody(Body body, SpaceEnvironment environment) {
        if (object != null) {
            throw Node.argument("--object", object)
                    .error("picks from a file, but " + name + " is a body; for a file of that name, write ./" + name);
        }
        ReferenceFrame frame = frame(body.primary());
        if (frame.center() == body) {
            throw Node.argument("BODY_OR_FILE", name).error("is itself the centre; name another with --center");
        }
        followsItsOwn("a planet follows the ephemeris");
        AbsoluteDate date = date(environment.timeScales().getJ2000Epoch(), environment);
        print(
                body.key(),
                State.of(environment.coordinates(body, date, frame)),
                frame,
                null,
                Optional.empty(),
                date,
                environment);
    }

    private void ofObject(Entry.Found found, Burnplan burnplan, @Nullable EphemerisFile planets) {
        SpaceEnvironment environment = burnplan.environment().with(planets);
        Motion motion = found.motion();
        ReferenceFrame frame = frame(motion.center());
        AbsoluteDate date = date(motion.epoch(), environment);
        State state;
        List<String> cautions;
        if (motion instanceof Conic conic && isPerturbed()) {
            Body primary = conic.primary(environment);
            State carried =
                    burnplan.coast(conic.resolve(primary, date, environment), primary, forces(primary), date, planets);
            state = environment.convert(carried, date, ReferenceFrame.standard(primary), frame);
            cautions = conic.notes();
        } else {
            followsItsOwn("a TLE follows SGP4, and a table its own states");
            state = motion.state(date, frame, environment);
            cautions = motion.cautions(date, environment);
        }
        if (state.position().getNormSq() == 0) {
            throw Node.argument("BODY_OR_FILE", name).error("is itself the centre; name another with --center");
        }
        Optional<AveragedOrbit> mean = mean(state, frame, date, environment);
        AbsoluteDate frozen = motion.axesEpoch();
        boolean ofDate = frame.axes() == Axes.TOD || frame.axes() == Axes.TEME;
        if (frozen != null && ofDate) {
            ReferenceFrame icrf = new ReferenceFrame(frame.center(), Axes.ICRF);
            state = environment.convert(state, date, frame, icrf).rotated(environment.rotation(icrf, frame, frozen));
        }
        String title = found.names().full().isEmpty() ? name : found.names().full();
        cautions.forEach(caution -> main.terminal().warn(title + ": " + caution));
        print(title, state, frame, ofDate ? frozen : null, mean, date, environment);
    }

    private void followsItsOwn(String reason) {
        if (isPerturbed()) {
            main.terminal().warn("--dynamics does not change this state: " + reason);
        }
    }

    private boolean isPerturbed() {
        return !model().equals("kepler");
    }

    private String model() {
        return Node.argument("--dynamics", dynamics).choice("kepler", "j2", "full");
    }

    private Dynamics forces(Body primary) {
        if (!model().equals("j2")) {
            return Dynamics.full(primary, false);
        }
        if (primary != Body.EARTH) {
            throw Node.argument("--dynamics", dynamics).error("is modelled only about the Earth; use full");
        }
        return Dynamics.J2;
    }

    /** A real object has mean elements under the real forces. They matter on a low orbit, or where those are asked for. */
    private Optional<AveragedOrbit> mean(
            State state, ReferenceFrame frame, AbsoluteDate date, SpaceEnvironment environment) {
        if (frame.center() != Body.EARTH) {
            return Optional.empty();
        }
        State inertial = environment.convert(state, date, frame, ReferenceFrame.standard(Body.EARTH));
        return isPerturbed() || AveragedOrbit.isLow(inertial)
                ? AveragedOrbit.of(inertial, date, forces(Body.EARTH), Axes.TOD, environment)
                : Optional.empty();
    }

    private ReferenceFrame frame(Body usual) {
        Body origin = center == null ? usual : body(Node.argument("--center", center));
        return axes == null ? ReferenceFrame.standard(origin) : new ReferenceFrame(origin, axes);
    }

    private AbsoluteDate date(AbsoluteDate usual, SpaceEnvironment environment) {
        return at == null ? usual : Dates.read(Node.argument("--at", at), environment);
    }

    private static Body body(Node name) {
        return name.choice(List.of(Body.values()), Body::key);
    }

    private void print(
            String title,
            State state,
            ReferenceFrame frame,
            @Nullable AbsoluteDate axesEpoch,
            Optional<AveragedOrbit> mean,
            AbsoluteDate date,
            SpaceEnvironment environment) {
        Elements elements = Elements.of(state, frame.center().mu());
        String frozen = axesEpoch == null ? null : environment.utc(axesEpoch);
        PrintWriter out = main.terminal().out();
        if (json) {
            out.print(new Json()
                    .put("name", title)
                    .putAll(StateEntry.write(state, elements, mean, frame, environment.utc(date)))
                    .put("frame_epoch_utc", frozen)
                    .write());
        } else {
            out.println(TerminalText.printable(title) + " at " + environment.utc(date) + ", about "
                    + frame.center().key() + " in " + frame.axes() + (frozen == null ? "" : " of " + frozen));
            out.print(describe(state, elements, mean));
        }
    }

    private static String describe(State state, Elements elements, Optional<AveragedOrbit> mean) {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("position", vector(state.position(), Unit.KM, 3)),
                new Fact("velocity", vector(state.velocity(), Unit.KM_PER_S, 9)),
                new Fact("a", Dimension.LENGTH.show(elements.semiMajorAxis())),
                new Fact("periapsis", Dimension.LENGTH.show(elements.periapsis())),
                new Fact("e", Dimension.NONE.show(elements.eccentricity())),
                new Fact("i", Dimension.ANGLE.show(elements.inclination())),
                new Fact("raan", Dimension.ANGLE.show(elements.node())),
                new Fact("argp", Dimension.ANGLE.show(elements.argument())),
                new Fact("true anomaly", Dimension.ANGLE.show(elements.trueAnomaly()))));
        mean.map(MeanDescription::facts).ifPresent(facts::addAll);
        return TerminalText.of(facts);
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
