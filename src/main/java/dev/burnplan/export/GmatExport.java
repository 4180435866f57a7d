package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.ThrustArc;
import dev.burnplan.plan.Trajectory.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * Writes a GMAT script that flies a plan under the plan's own forces and constants, and reports by how much it misses
 * the plan's end.
 */
final class GmatExport {

    /** GMAT's modified Julian dates count from noon of 5 January 1941, and it accepts these. */
    private static final double FIRST_DAY = 6116;

    private static final double LAST_DAY = 58127.5;

    /** GMAT refuses a tank that its fuel overfills. Its default fuel is denser than this, in kg/m3. */
    private static final double TANK_DENSITY = 1000;

    /** A gap of fewer seconds is the rounding of two times that are one. */
    private static final double SHORTEST = 1e-7;

    private static final List<String> STATE = List.of("X", "Y", "Z", "VX", "VY", "VZ");

    private final VerifiedFlight flight;
    private final List<Firing> firings;
    private final String body;
    private final String craft;
    private final GmatScript script = new GmatScript();
    private final GmatForces forces;

    private GmatExport(VerifiedFlight flight) {
        this.flight = flight;
        firings = flight.firings();
        body = GmatScript.name(flight.center());
        forces = new GmatForces(flight.forceModel(), script);
        // The prefix keeps any name clear of GMAT's own, such as Mars or Target.
        craft = ("Sat_" + Text.ascii(flight.objectName()))
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceFirst("^(.{40}).+", "$1")
                .replaceFirst("_$", "");
    }

    static String write(VerifiedFlight flight) {
        if (flight.center() == Body.SSB) {
            throw new InputException("GMAT cannot propagate about the barycentre; oem can hold this plan");
        }
        return new GmatExport(flight).script();
    }

    private String script() {
        // The quotes keep a name that ends in three dots from continuing the line.
        script.comment("Written by burnplan. Mission: \"" + Text.ascii(flight.title()) + "\"");
        flight.forces().forEach(script::comment);
        script.line("");
        forces.constants();
        script.create("CoordinateSystem", "PlanFrame");
        script.set("PlanFrame", "Origin", body);
        script.set("PlanFrame", "Axes", "MJ2000Eq");
        spacecraft();
        propagator();
        if (firings.stream().anyMatch(Firing::turns)) {
            rtnFrame();
        }
        for (Firing firing : firings) {
            if (firing.arc() == null) {
                impulse(firing);
            } else {
                finite(firing, firing.arc());
            }
        }
        script.create("ReportFile", "Arrival");
        script.set("Arrival", "Filename", "'" + craft + "_arrival.txt'");
        script.line("Create Variable MissKm MissKmPerSec;");
        sequence();
        return script.text();
    }

    private void spacecraft() {
        Waypoint start = flight.start();
        script.create("Spacecraft", craft);
        script.comment(Dates.exact(flight.date(start.time()), flight.environment()));
        // A Gregorian date would be cut to the millisecond.
        script.set(craft, "DateFormat", "TAIModJulian");
        script.set(craft, "Epoch", "'" + Text.exact(modifiedJulian(start.time())) + "'");
        script.set(craft, "CoordinateSystem", "PlanFrame");
        script.set(craft, "DisplayStateType", "Cartesian");
        for (int i = 0; i < STATE.size(); i++) {
            script.set(craft, STATE.get(i), Unit.KM.fromSi(start.state().toArray()[i]));
        }
        Spacecraft given = flight.spacecraft();
        if (given == null) {
            return;
        }
        double needed = firings.stream().mapToDouble(GmatExport::propellant).sum();
        double fuel = given.dryMass() == null ? needed : given.mass() - given.dryMass();
        script.set(craft, "DryMass", given.mass() - fuel);
        forces.surface(craft);
        List<String> engines = firings.stream()
                .filter(firing -> firing.arc() != null)
                .map(GmatExport::engine)
                .toList();
        if (!engines.isEmpty()) {
            script.set(craft, "Thrusters", engines);
        }
        if (fuel > 0) {
            script.set(craft, "Tanks", "{Fuel}");
            script.create("ChemicalTank", "Fuel");
            // The last burn may empty it, to within rounding.
            script.set("Fuel", "AllowNegativeFuelMass", "true");
            script.set("Fuel", "FuelMass", fuel);
            script.set("Fuel", "Volume", fuel / TANK_DENSITY);
        }
    }

    private double modifiedJulian(double time) {
        AbsoluteDate zero = new AbsoluteDate(
                1941, 1, 5, 12, 0, 0, flight.environment().timeScales().getTAI());
        double day = flight.date(time).durationFrom(zero) / Constants.JULIAN_DAY;
        if (day < FIRST_DAY || day > LAST_DAY) {
            throw new InputException(
                    "GMAT takes only dates from October 1957 to February 2100; opm can hold this plan");
        }
        return day;
    }

    private void propagator() {
        forces.model();
        script.create("Propagator", "Flight");
        script.set("Flight", "FM", GmatForces.NAME);
        script.set("Flight", "Type", "RungeKutta89");
        // Eclipses and drag are not smooth, and GMAT stops where it cannot keep its accuracy.
        script.set("Flight", "Accuracy", flight.forceModel().dynamics().isKepler() ? "1e-13" : "1e-11");
        script.set("Flight", "MinStep", 0);
        script.set("Flight", "MaxStep", Constants.JULIAN_DAY);
    }

    private void impulse(Firing firing) {
        String name = firing.name();
        Burn burn = firing.burn();
        script.create("ImpulsiveBurn", name);
        script.comment(firing.remark());
        script.set(name, "CoordinateSystem", "PlanFrame");
        for (int i = 0; i < 3; i++) {
            script.set(
                    name,
                    "Element" + (i + 1),
                    Unit.KM_PER_S.fromSi(burn.deltaV()).get(i));
        }
        Spacecraft given = flight.spacecraft();
        if (given != null
                && given.isp() != null
                && propellant(firing) > 0
                && burn.deltaV().getNorm() > 0) {
            if (firing.isPatched()) {
                script.comment("Isp is scaled, so that this jump spends what the real burn does.");
            }
            script.set(
                    name,
                    "Isp",
                    firing.isPatched() ? given.isp() * burn.deltaV().getNorm() / burn.cost() : given.isp());
            script.set(name, "GravitationalAccel", Constants.G0_STANDARD_GRAVITY);
            script.set(name, "DecrementMass", "true");
            script.set(name, "Tank", "{Fuel}");
        }
    }

    private void rtnFrame() {
        script.create("CoordinateSystem", "PlanRtn");
        script.set("PlanRtn", "Origin", craft);
        script.set("PlanRtn", "Axes", "ObjectReferenced");
        script.set("PlanRtn", "XAxis", "R");
        script.set("PlanRtn", "ZAxis", "N");
        script.set("PlanRtn", "Primary", body);
        script.set("PlanRtn", "Secondary", craft);
    }

    /** A thruster holds the direction, so each burn has its own. C1 and K1 are the constant thrust and Isp. */
    private void finite(Firing firing, ThrustArc arc) {
        String engine = engine(firing);
        script.create("ChemicalThruster", engine);
        script.comment(firing.remark());
        script.set(engine, "CoordinateSystem", firing.turns() ? "PlanRtn" : "PlanFrame");
        for (int i = 0; i < 3; i++) {
            script.set(
                    engine,
                    "ThrustDirection" + (i + 1),
                    arc.thrust().normalize().toArray()[i]);
        }
        script.set(engine, "C1", arc.thrust().getNorm());
        script.set(engine, "K1", arc.exhaustSpeed() / Constants.G0_STANDARD_GRAVITY);
        script.set(engine, "GravitationalAccel", Constants.G0_STANDARD_GRAVITY);
        script.set(engine, "DecrementMass", "true");
        script.set(engine, "Tank", "{Fuel}");
        script.create("FiniteBurn", firing.name());
        script.set(firing.name(), "Thrusters", List.of(engine));
    }

    private static String engine(Firing firing) {
        return "Engine" + firing.number();
    }

    private static double propellant(Firing firing) {
        return firing.propellant() == null ? 0 : firing.propellant();
    }

    private void sequence() {
        script.line("\nBeginMissionSequence;");
        double time = flight.start().time();
        for (Firing firing : firings) {
            propagate(firing.burn().time() - time);
            String burn = " " + firing.name() + "(" + craft + ");";
            if (firing.arc() == null) {
                script.line("Maneuver" + burn);
            } else {
                script.line("BeginFiniteBurn" + burn);
                propagate(firing.arc().duration());
                script.line("EndFiniteBurn" + burn);
            }
            time = firing.end();
        }
        Waypoint end = flight.end();
        propagate(end.time() - time);
        script.line("\n% The distance from the plan's own end.");
        script.line("MissKm = " + distance(end, 0) + ";");
        script.line("MissKmPerSec = " + distance(end, 3) + ";");
        script.line("Report Arrival " + craft + ".UTCGregorian MissKm MissKmPerSec " + craft + ".TotalMass;");
    }

    private void propagate(double seconds) {
        if (seconds > SHORTEST) {
            script.line("Propagate Flight(" + craft + ") {" + craft + ".ElapsedSecs = " + Text.exact(seconds) + "};");
        }
    }

    private String distance(Waypoint from, int firstPart) {
        List<String> squares = new ArrayList<>();
        for (int i = firstPart; i < firstPart + 3; i++) {
            double part = Unit.KM.fromSi(from.state().toArray()[i]);
            squares.add("(" + craft + ".PlanFrame." + STATE.get(i) + (part < 0 ? " + " : " - ")
                    + Text.exact(Math.abs(part)) + ")^2");
        }
        return "sqrt(" + String.join(" + ", squares) + ")";
    }
}
