package dev.burnplan.export;

import dev.burnplan.astro.Body;
import dev.burnplan.format.text.Dates;
import dev.burnplan.mission.InputException;
import dev.burnplan.mission.Spacecraft;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Burn;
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

    private static final List<String> STATE = List.of("X", "Y", "Z", "VX", "VY", "VZ");

    private final Flight flight;
    private final List<Flight.Firing> firings;
    private final String body;
    private final String craft;
    private final StringBuilder script = new StringBuilder();

    private GmatExport(Flight flight) {
        this.flight = flight;
        firings = flight.firings();
        body = flight.center() == Body.MOON ? "Luna" : Text.capitalized(flight.center());
        // The prefix keeps any name clear of GMAT's own, such as Mars or Target.
        craft = ("Sat_" + Text.ascii(flight.objectName()))
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceFirst("^(.{40}).+", "$1")
                .replaceFirst("_$", "");
    }

    static String write(Flight flight) {
        if (flight.center() == Body.SSB) {
            throw new InputException("GMAT cannot propagate about the barycentre; oem can hold this plan");
        }
        return new GmatExport(flight).script();
    }

    private String script() {
        // The quotes keep a name that ends in three dots from continuing the line.
        line("% Written by burnplan. Mission: \"" + Text.ascii(flight.title()) + "\"");
        line("% " + flight.dynamics());
        line("");
        set(body, "Mu", flight.center().mu() / 1e9);
        create("CoordinateSystem", "PlanFrame");
        set("PlanFrame", "Origin", body);
        set("PlanFrame", "Axes", "MJ2000Eq");
        spacecraft();
        propagator();
        firings.forEach(this::burn);
        create("ReportFile", "Arrival");
        set("Arrival", "Filename", "'" + craft + "_arrival.txt'");
        line("Create Variable MissKm MissKmPerSec;");
        sequence();
        return script.toString();
    }

    private void spacecraft() {
        Waypoint start = flight.start();
        create("Spacecraft", craft);
        line("% " + Dates.exact(flight.date(start.time()), flight.sky()));
        // A Gregorian date would be cut to the millisecond.
        set(craft, "DateFormat", "TAIModJulian");
        set(craft, "Epoch", "'" + Text.exact(modifiedJulian(start.time())) + "'");
        set(craft, "CoordinateSystem", "PlanFrame");
        set(craft, "DisplayStateType", "Cartesian");
        for (int i = 0; i < STATE.size(); i++) {
            set(craft, STATE.get(i), Unit.KM.fromSi(start.state().toArray()[i]));
        }
        Spacecraft given = flight.spacecraft();
        if (given == null) {
            return;
        }
        double needed = firings.stream().mapToDouble(GmatExport::propellant).sum();
        double fuel = given.dryMass() == null ? needed : given.mass() - given.dryMass();
        set(craft, "DryMass", given.mass() - fuel);
        if (fuel > 0) {
            set(craft, "Tanks", "{Fuel}");
            create("ChemicalTank", "Fuel");
            // The last burn may empty it, to within rounding.
            set("Fuel", "AllowNegativeFuelMass", "true");
            set("Fuel", "FuelMass", fuel);
            set("Fuel", "Volume", fuel / TANK_DENSITY);
        }
    }

    private double modifiedJulian(double time) {
        AbsoluteDate zero =
                new AbsoluteDate(1941, 1, 5, 12, 0, 0, flight.sky().timeScales().getTAI());
        double day = flight.date(time).durationFrom(zero) / Constants.JULIAN_DAY;
        if (day < FIRST_DAY || day > LAST_DAY) {
            throw new InputException(
                    "GMAT takes only dates from October 1957 to February 2100; opm can hold this plan");
        }
        return day;
    }

    private void propagator() {
        create("ForceModel", "Forces");
        set("Forces", "CentralBody", body);
        set("Forces", "PointMasses", "{" + body + "}");
        set("Forces", "Drag", "None");
        set("Forces", "SRP", "Off");
        create("Propagator", "Coast");
        set("Coast", "FM", "Forces");
        set("Coast", "Type", "RungeKutta89");
        set("Coast", "Accuracy", "1e-13");
        set("Coast", "MinStep", 0);
        set("Coast", "MaxStep", Constants.JULIAN_DAY);
    }

    private void burn(Flight.Firing firing) {
        String name = "Burn" + firing.number();
        Burn burn = firing.burn();
        create("ImpulsiveBurn", name);
        line("% " + firing.remark());
        set(name, "CoordinateSystem", "PlanFrame");
        for (int i = 0; i < 3; i++) {
            set(name, "Element" + (i + 1), Unit.KM_PER_S.fromSi(burn.deltaV()).get(i));
        }
        Spacecraft given = flight.spacecraft();
        if (given != null
                && given.isp() != null
                && propellant(firing) > 0
                && burn.deltaV().getNorm() > 0) {
            if (firing.isPatched()) {
                line("% Isp is scaled, so that this jump spends what the real burn does.");
            }
            set(name, "Isp", firing.isPatched() ? given.isp() * burn.deltaV().getNorm() / burn.cost() : given.isp());
            set(name, "GravitationalAccel", Constants.G0_STANDARD_GRAVITY);
            set(name, "DecrementMass", "true");
            set(name, "Tank", "{Fuel}");
        }
    }

    private static double propellant(Flight.Firing firing) {
        return firing.propellant() == null ? 0 : firing.propellant();
    }

    private void sequence() {
        line("\nBeginMissionSequence;");
        double time = flight.start().time();
        for (Flight.Firing firing : firings) {
            coast(firing.burn().time() - time);
            line("Maneuver Burn" + firing.number() + "(" + craft + ");");
            time = firing.burn().time();
        }
        Waypoint end = flight.end();
        coast(end.time() - time);
        line("\n% The distance from the plan's own end.");
        line("MissKm = " + distance(end, 0) + ";");
        line("MissKmPerSec = " + distance(end, 3) + ";");
        line("Report Arrival " + craft + ".UTCGregorian MissKm MissKmPerSec " + craft + ".TotalMass;");
    }

    private void coast(double seconds) {
        if (seconds > 0) {
            line("Propagate Coast(" + craft + ") {" + craft + ".ElapsedSecs = " + Text.exact(seconds) + "};");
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

    private void create(String type, String name) {
        line("\nCreate " + type + " " + name + ";");
    }

    private void set(String resource, String field, double value) {
        set(resource, field, Text.exact(value));
    }

    private void set(String resource, String field, String value) {
        line(resource + "." + field + " = " + value + ";");
    }

    private void line(String text) {
        script.append(text).append('\n');
    }
}
