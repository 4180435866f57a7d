package dev.burnplan.design.ascent;

import dev.burnplan.design.ascent.Program.Command;
import dev.burnplan.design.ascent.Unknown.Role;
import dev.burnplan.design.boundary.TargetOrbit;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.mission.AscentMission.Injection;
import dev.burnplan.mission.Element;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * Finds starts for a solver along one route. The thrust's elevation falls from the vertical as a power of the change of
 * speed that is left, and a small grid of such laws is flown to see which ends nearest to the {@link Aim}.
 */
final class AscentGuessGenerator {

    /** What gravity, drag and steering usually take, as a time for which the rocket could hover on it. */
    private static final double HOVER = 150;

    private static final List<Double> POWERS = List.of(1.0, 1.5, 2.2, 3.2, 4.6, 6.5, 9.0, 13.0);
    private static final List<Double> LAST_ELEVATIONS_DEG = List.of(-30.0, -12.0, 0.0, 10.0, 20.0, 35.0, 90.0);

    /** The waits that are tried before the last burn, as shares of a revolution: none, a short one, and to an apsis. */
    private static final List<Double> WAITS = List.of(0.0, 0.04, 0.49);

    /** The same where the orbit's angles say where that burn must be. The equator comes at 0.19 and 0.69. */
    private static final List<Double> WAITS_ALL_ROUND = List.of(0.0, 0.04, 0.19, 0.33, 0.49, 0.69, 0.85);

    /** After a wait of more than this share of a revolution, the climb must have been over before it. */
    private static final double PARKED = 0.1;

    /** In the miss of a guess, this speed in m/s counts like {@link AscentRequirements#HEIGHT}. */
    private static final double SPEED = 300;

    /** A heading, and the wait before the last burn. */
    record Route(Heading heading, double coast) {}

    private record AscentGuess(Start start, double miss, double shortfall) {}

    private final World world;
    private final Route route;
    private final Loading loading;
    private final boolean parks;
    private final Aim aim;
    private final StageCounter counter;

    AscentGuessGenerator(World world, Route route, StageCounter counter) {
        this.counter = counter;
        this.world = world;
        this.route = route;
        loading = new Loading(world, route.heading(), route.coast());
        parks = route.coast() * world.coastRate() > PARKED * MathUtils.TWO_PI;
        aim = Aim.of(world, parks);
    }

    static List<Route> routes(World world) {
        Window wait = Loading.lastWait(world.mission()).map(Unknown::range).orElse(new Window(0, 0));
        double period = world.coastRate() == 0 ? 0 : MathUtils.TWO_PI / world.coastRate();
        List<Route> routes = new ArrayList<>();
        for (Heading heading : Heading.all(world)) {
            (isPlaced(world) ? WAITS_ALL_ROUND : WAITS)
                    .stream()
                            .map(share -> wait.clamp(share * period))
                            .distinct()
                            .forEach(coast -> routes.add(new Route(heading, coast)));
        }
        return routes;
    }

    /** Tells whether the orbit has its periapsis in one place, or a plane that the rocket may have to turn into. */
    private static boolean isPlaced(World world) {
        TargetOrbit target = world.target();
        return target != null && (target.holds(Element.ARGUMENT) || target.holds(Element.NODE) || world.dogleg() > 0);
    }

    /** Returns the starts, the most promising first; fewer or none if the monitor stops it. */
    List<Start> starts(Monitor monitor) {
        double deltaV = aim.speed() + aim.kick().getNorm() + HOVER * world.gravity();
        List<AscentGuess> first = guesses(deltaV, monitor);
        // The first round measures the losses.
        List<AscentGuess> second =
                first.isEmpty() ? first : guesses(deltaV + first.get(0).shortfall(), monitor);
        return (second.isEmpty() ? first : second)
                .stream().map(AscentGuess::start).toList();
    }

    private List<AscentGuess> guesses(double deltaV, Monitor monitor) {
        Map<Unknown, Double> loads = loading.giving(deltaV, aim.kick().getNorm());
        List<Command> commands = loading.program(loads).commands();
        int climb = commands.size();
        for (int i = 0; parks && i < commands.size(); i++) {
            climb = commands.get(i).flow().getValue() == 0 ? i : climb;
        }
        int last = climb - 1;
        loads.replaceAll((unknown, value) -> unknown.role() == Role.YAW && unknown.index() > last + 1 ? yaw() : value);
        List<AscentGuess> guesses = new ArrayList<>();
        for (double power : POWERS) {
            if (monitor.shouldStop()) {
                break;
            }
            for (double elevation : LAST_ELEVATIONS_DEG) {
                double[] pitches = pitches(commands, climb, power, Math.toRadians(elevation));
                Map<Unknown, Double> values = new HashMap<>(loads);
                values.replaceAll((unknown, value) -> unknown.role() == Role.PITCH ? pitches[unknown.index()] : value);
                counter.countEvaluations(1);
                Start.of(world, route.heading(), values).ifPresent(start -> guesses.add(judged(start, last)));
            }
        }
        guesses.sort(Comparator.comparingDouble(AscentGuess::miss));
        return guesses;
    }

    /** Returns the yaw of the kick that turns the plane towards the equator. Its side changes at each crossing. */
    private double yaw() {
        Vector3D up = world.pad().position();
        Vector3D pole = world.pad().pole();
        double side = up.dotProduct(pole)
                * up.crossProduct(route.heading().direction()).dotProduct(pole)
                * Math.sin(route.coast() * world.coastRate());
        return Math.copySign(Math.atan2(aim.kick().getY(), aim.kick().getX()), side);
    }

    /** Returns the pitch before each arc and after the last. After the climb, the thrust is level. */
    private double[] pitches(List<Command> commands, int climb, double power, double lastElevation) {
        double whole =
                commands.stream().limit(climb).mapToDouble(Command::deltaV).sum();
        double rate = aim.speed() / world.earth().radius();
        double[] pitches = new double[commands.size() + 1];
        double gained = 0;
        double range = 0;
        for (int i = 0; i < commands.size(); i++) {
            Command command = commands.get(i);
            double before = gained;
            gained = Math.min(1, gained + command.deltaV() / whole);
            // The speed over the ground grows about as the square of the share that is gained.
            double turning = rate * (before * before + gained * gained) / 2;
            // The program itself turns with the horizon during a coast, as it does in orbit.
            double known = command.flow().getValue() == 0 ? world.coastRate() : 0;
            range += i == climb ? 0 : (turning - known) * command.duration().getValue();
            double elevation = lastElevation + (Math.PI / 2 - lastElevation) * Math.pow(1 - gained, power);
            pitches[i + 1] = (lastElevation == Math.PI / 2 ? 0 : range) + Math.PI / 2 - (i < climb ? elevation : 0);
        }
        return pitches;
    }

    private AscentGuess judged(Start start, int last) {
        AscentFlight flight = start.flight();
        Leg leg = flight.legs().get(last);
        double speed = flight.measure(Injection.SPEED, leg).getValue();
        double height = flight.measure(Injection.ALTITUDE, leg).getValue() - aim.altitude();
        double climb = speed * (flight.measure(Injection.FLIGHT_PATH_ANGLE, leg).getValue() - aim.flightPathAngle());
        double depth = flight.depths().stream()
                .limit(last + 1L)
                .mapToDouble(Gradient::getValue)
                .max()
                .orElse(0);
        double miss = DoubleStream.of(height / AscentRequirements.HEIGHT, climb / SPEED)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum();
        double shortfall = aim.speed() - speed;
        return new AscentGuess(
                start, (depth > 0 ? AscentRequirements.HEIGHT : 0) + miss + shortfall / SPEED, shortfall);
    }
}
