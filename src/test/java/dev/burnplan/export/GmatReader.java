package dev.burnplan.export;

import static dev.burnplan.export.Receiver.CONTEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/** GMAT itself is not run: this follows a script's assignments and commands as GMAT's reference describes them. */
final class GmatReader {

    private final String script;
    private final Map<String, String> fields = new HashMap<>();

    /** The spacecraft's fields are filed under "Sat", whatever its name. */
    GmatReader(String script) {
        this.script = script;
        Pattern.compile("(?m)^(?:Sat_\\w+|(\\w+))\\.([\\w.]+) = '?(.*?)'?;$")
                .matcher(script)
                .results()
                .forEach(field -> fields.put(
                        (field.group(1) == null ? "Sat" : field.group(1)) + "." + field.group(2), field.group(3)));
    }

    String text(String key) {
        return fields.getOrDefault(key, "");
    }

    double number(String key) {
        return Double.parseDouble(fields.getOrDefault(key, "0"));
    }

    Simulator.Model model() {
        String center = text("Forces.CentralBody");
        assertEquals(center, text("PlanFrame.Origin"));
        assertNotEquals(
                names("Forces.PrimaryBodies").contains(center),
                names("Forces.PointMasses").contains(center),
                "the centre pulls once");
        return new Simulator.Model(
                (int) number("Forces.GravityField.Earth.Degree"),
                (int) number("Forces.GravityField.Earth.Order"),
                names("Forces.PointMasses").stream()
                        .filter(name -> !name.equals(center))
                        .map(name -> name.replace("Luna", "Moon").toUpperCase(Locale.ROOT))
                        .toList(),
                text("Forces.SRP").equals("On") ? number("Sat.SRPArea") * number("Sat.Cr") : 0,
                text("Forces.Drag.AtmosphereModel").isEmpty() ? 0 : number("Sat.DragArea") * number("Sat.Cd"));
    }

    /** Returns the flight at the end of the mission sequence. */
    Simulator run() {
        AbsoluteDate epoch = new AbsoluteDate(
                        1941, 1, 5, 12, 0, 0, CONTEXT.getTimeScales().getTAI())
                .shiftedBy(number("Sat.Epoch") * 86400);
        Simulator flight = new Simulator(
                model(),
                number(text("Forces.CentralBody") + ".Mu") * 1e9,
                new TimeStampedPVCoordinates(
                        epoch,
                        vector("Sat.", "XYZ").scalarMultiply(1000),
                        vector("Sat.V", "XYZ").scalarMultiply(1000)),
                text("Sat.DryMass").isEmpty() ? 850 : number("Sat.DryMass") + number("Fuel.FuelMass"));
        Matcher command = Pattern.compile(
                        "(?m)^(?:Propagate .*ElapsedSecs = (.*)\\}|(Maneuver|\\w+FiniteBurn) (\\w+)\\(.*\\));$")
                .matcher(script);
        String engine = null;
        while (command.find()) {
            if (command.group(1) != null) {
                propagate(flight, Double.parseDouble(command.group(1)), engine);
            } else if (command.group(2).equals("Maneuver")) {
                maneuver(flight, command.group(3));
            } else {
                engine = command.group(2).startsWith("Begin")
                        ? names(command.group(3) + ".Thrusters").get(0)
                        : null;
            }
        }
        return flight;
    }

    private void propagate(Simulator flight, double seconds, String engine) {
        if (engine == null) {
            flight.coastTo(flight.state().getDate().shiftedBy(seconds));
            return;
        }
        assertTrue(names("Sat.Thrusters").contains(engine));
        assertEquals("true", text(engine + ".DecrementMass"));
        String frame = text(engine + ".CoordinateSystem");
        boolean isRtn =
                (text(frame + ".Axes") + text(frame + ".XAxis") + text(frame + ".ZAxis")).equals("ObjectReferencedRN");
        assertTrue(isRtn || text(frame + ".Axes").equals("MJ2000Eq"));
        flight.thrust(
                seconds,
                vector(engine + ".ThrustDirection", "123").scalarMultiply(number(engine + ".C1")),
                isRtn,
                number(engine + ".K1") * number(engine + ".GravitationalAccel") / Constants.G0_STANDARD_GRAVITY);
    }

    private void maneuver(Simulator flight, String burn) {
        Vector3D jump = vector(burn + ".Element", "123").scalarMultiply(1000);
        double exhaust = number(burn + ".Isp") * number(burn + ".GravitationalAccel");
        flight.kick(
                jump,
                text(burn + ".DecrementMass").equals("true")
                        ? flight.mass() * Math.expm1(-jump.getNorm() / exhaust)
                        : 0);
    }

    private List<String> names(String key) {
        return Pattern.compile("\\w+")
                .matcher(text(key))
                .results()
                .map(name -> name.group())
                .toList();
    }

    private Vector3D vector(String prefix, String suffixes) {
        return new Vector3D(suffixes.chars()
                .mapToDouble(suffix -> number(prefix + (char) suffix))
                .toArray());
    }
}
