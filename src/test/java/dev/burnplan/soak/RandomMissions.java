package dev.burnplan.soak;

import static dev.burnplan.soak.Dice.object;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the mission of a seed. Seeds in a row go round all the kinds. */
final class RandomMissions {

    private static final double LOW_ORBIT = 6600;
    private static final double AU = 149597870.7;

    private final Dice dice;

    private RandomMissions(int seed) {
        dice = new Dice(seed);
    }

    static String of(int seed) {
        RandomMissions maker = new RandomMissions(seed);
        List<Supplier<String>> kinds = List.of(
                maker::transfer,
                maker::satellite,
                maker::planet,
                maker::segments,
                maker::geostationary,
                maker::smallBody,
                maker::problem,
                maker::lowThrust,
                maker::perturbed,
                maker::tour,
                maker::ascent);
        return kinds.get(seed % kinds.size()).get();
    }

    private String transfer() {
        String center = dice.pick("earth", "earth", "mars", "moon", "jupiter", "sun");
        double least = center.equals("sun") ? AU / 2 : center.equals("jupiter") ? 80000 : LOW_ORBIT;
        String from = dice.orbit(least);
        return object(
                "kind: transfer, center: " + center,
                "from: " + object(from, dice.maybe(0.5, "true_anomaly: " + dice.angle())),
                "to: "
                        + object(dice.pick(
                                from,
                                dice.orbit(least),
                                dice.orbit(least),
                                dice.shape(least),
                                "i: " + dice.inclination())),
                dice.maybe(0.3, "flight_time: " + dice.window(0, center.equals("sun") ? 900 : 2)),
                common(2000));
    }

    private String satellite() {
        String from = dice.orbit(LOW_ORBIT);
        return object(
                "kind: rendezvous, epoch: 2027-03-01",
                "from: " + object(from, "true_anomaly: " + dice.angle()),
                "to: " + object(dice.pick(from, dice.orbit(LOW_ORBIT)), "true_anomaly: " + dice.angle()),
                dice.maybe(0.8, "arrive: " + dice.window(dice.either(0, 0.3), 1)),
                dice.maybe(0.15, "arrival: flyby"),
                dice.maybe(0.15, "offset: [0, -200 m, 0]"),
                common(2000));
    }

    private String geostationary() {
        String transfer = object(
                "periapsis_altitude: 250 km, apoapsis_altitude: " + dice.either(dice.scale(2e4, 9e4), 35786) + " km",
                "i: " + dice.either(dice.between(0, 50), 0, 90) + " deg, argp: " + dice.angle(),
                dice.maybe(0.8, "true_anomaly: 0"));
        return object(
                "kind: geostationary, epoch: 2027-03-01, longitude: " + dice.angle(),
                "from: " + dice.pick(transfer, transfer, "{longitude: " + dice.angle() + "}"),
                dice.maybe(0.8, "arrive: " + dice.window(0, 4)),
                common(1000));
    }

    private String planet() {
        return heliocentric(
                "to: " + dice.pick("mercury", "venus", "mars", "mars", "jupiter", "neptune", "earth"),
                dice.maybe(
                        0.5,
                        "arrival: "
                                + dice.pick("flyby", "{periapsis_altitude: 500 km, e: 0.9}", "{max_speed: 4 km/s}")),
                common(6000));
    }

    private String smallBody() {
        String orbit = dice.chance(0.7)
                ? dice.orbit(0.4 * AU)
                : "periapsis: 1.3 au, i: " + dice.inclination() + ", e: " + dice.pick("1", "1.0003", "3");
        return heliocentric(
                "to: " + object(orbit, "periapsis_time: " + dice.between(-300, 900) + " d"),
                dice.maybe(0.4, "arrival: flyby"),
                common(9000));
    }

    private String tour() {
        String via = Stream.generate(() -> dice.pick("venus", "earth", "mars", "jupiter"))
                .limit(dice.count(1, 3))
                .collect(Collectors.joining(", "));
        return heliocentric(
                "to: " + dice.pick("mercury", "mars", "jupiter", "saturn", object(dice.orbit(AU), "true_anomaly: 0")),
                "via: " + dice.pick("[" + via + "]", "[" + via + "]", "{bodies: [venus, earth], max: 2}"),
                dice.maybe(0.3, "arrival: flyby"),
                common(6000));
    }

    private String heliocentric(String... entries) {
        String departure = dice.pick(
                "{parking_altitude: 200 km}",
                "{free_c3: " + dice.either(15, 0, 1e4) + " km2/s2}",
                "{max_c3: " + dice.either(30, 1e-3) + " km2/s2, max_declination: " + dice.either(28.5, 0, 90)
                        + " deg}");
        return "{kind: rendezvous, from: earth, epoch: " + dice.count(1965, 2040) + "-02-01, depart: "
                + dice.window(0, 300) + ", "
                + dice.maybe(0.6, "departure: " + departure + ", ")
                + object(entries).substring(1);
    }

    private String perturbed() {
        String plane = ", i: " + dice.inclination() + ", true_anomaly: ";
        String end = "periapsis_altitude: " + dice.between(200, 2000) + " km, e: " + dice.either(0.01, 0, 0.3);
        return object(
                "kind: " + dice.pick("transfer", "rendezvous") + ", epoch: 2027-03-01, burns: " + dice.count(2, 3),
                "from: {altitude: " + dice.either(500, 130, 900) + " km" + plane + "0}",
                "to: {" + end + plane + dice.between(0, 30) + " deg}",
                "arrive: [0, " + dice.either(3, 0.01, 1) + " h]",
                "dynamics: " + dice.pick("kepler", "j2", "j2", "full"),
                "burn_model: " + dice.pick("impulsive", "finite"),
                "spacecraft: "
                        + object(
                                "mass: 800 kg, isp: 300 s, thrust: " + dice.either(2000, 1, 1e7) + " N",
                                dice.maybe(0.3, "area: 6 m2")));
    }

    private String lowThrust() {
        boolean solar = dice.chance(0.5);
        String from = "radius: 15000 km, i: " + dice.inclination();
        String ends = solar
                ? "from: earth, epoch: 2030-01-01, depart: " + dice.window(0, 200) + ", to: "
                        + dice.pick("mars", "venus", "{radius: 1.3 au}", "earth")
                : "from: " + object(from) + ", to: " + object(dice.pick(from, dice.shape(12000), "radius: 18000 km"));
        double thrust = (solar ? 0.4 : 20) * (dice.chance(0.8) ? dice.scale(0.5, 3) : dice.either(1e-5, 1e3));
        boolean thrifty = dice.chance(0.4);
        return object(
                "kind: low_thrust, " + ends,
                "segments: " + dice.pick("auto", "1", "6", "20"),
                "spacecraft: "
                        + object(
                                "mass: 1000 kg, isp: 3000 s, thrust: " + thrust + " N",
                                dice.maybe(0.2, "dry_mass: 960 kg")),
                thrifty
                        ? "minimize: propellant, flight_time: " + dice.window(solar ? 300 : 1, solar ? 200 : 1)
                        : "minimize: time");
    }

    private String ascent() {
        double thrust = 7600 * (dice.chance(0.8) ? dice.scale(0.8, 1.5) : dice.either(0.1, 30));
        return object(
                "kind: ascent, epoch: 2027-03-01, site: {longitude: 0, latitude: " + dice.either(28.5, 0, 90, -60)
                        + " deg}",
                dice.maybe(0.7, "drag: {coefficient: 0.4, area: 10 m2}"),
                "stages: [{propellant: 400 t, dry_mass: 26 t, isp: 300 s, thrust: " + thrust + " kN}"
                        + dice.maybe(
                                0.9,
                                ", {propellant: " + dice.between(40, 110)
                                        + " t, dry_mass: 4 t, isp: 345 s, thrust: 950 kN}")
                        + "]",
                "to: "
                        + object(
                                "periapsis_altitude: 200 km, apoapsis_altitude: " + dice.either(400, 200, 35786, 4e5)
                                        + " km",
                                dice.maybe(0.7, "i: " + dice.inclination())),
                dice.pick("maximize: payload", "maximize: final_mass, payload: 2 t"),
                dice.maybe(0.3, "limits: {dynamic_pressure: " + dice.either(35, 1e-3, 1e4) + " kPa}"));
    }

    private String segments() {
        String list = Stream.generate(() -> object(
                        "length: " + dice.either(dice.scale(10, 1e4), 1e-3, 1e7) + " m",
                        dice.maybe(0.3, "max_speed: " + dice.speed(40))))
                .limit(dice.count(1, 20))
                .collect(Collectors.joining(", "));
        return object(
                "kind: segments, segments: [" + list + "], start_speed: " + dice.pick("0", dice.speed(10)),
                "acceleration: [" + dice.either(-1, 0, -1e3) + " m/s2, " + dice.either(1, 1e-4, 1e3) + " m/s2]",
                dice.maybe(
                        0.6,
                        "end_speed: " + dice.pick("0", dice.speed(10))
                                + dice.maybe(0.4, ", end_speed_weight: " + dice.speed(5))),
                solver());
    }

    private String problem() {
        return object(
                "kind: problem, variables: {x: {start: " + dice.either(dice.between(-3, 3), 0, 1e6)
                        + "}, y: {start: 1, min: " + dice.either(-5, 0, 1) + ", max: " + dice.either(5, 1, 1e9) + "}}",
                "minimize: \"" + term() + " + " + term() + " + " + dice.pick("x^2", "0") + "\"",
                "constraints: [" + dice.maybe(0.8, "\"" + term() + dice.pick(" <= ", " == ", " >= ") + term() + "\"")
                        + "]",
                solver());
    }

    private String term() {
        return dice.pick("x*y", "(x - 1)^2", "sin(x + y)", "exp(y)", "log(y)", "sqrt(abs(x))", "1/y", "-x", "y^4", "2");
    }

    /** Returns what every impulsive mission may have, for burns of about some m/s. */
    private String common(double usual) {
        boolean hurried = dice.chance(0.1);
        String limits = object(
                dice.maybe(0.25, "burn: " + dice.speed(usual)),
                dice.maybe(hurried ? 1 : 0.15, "total_dv: " + dice.speed(3 * usual)),
                dice.maybe(0.15, "gap: " + dice.either(3600, 1e-3, 1e6) + " s"),
                dice.maybe(0.15, "min_altitude: " + dice.either(200, 0, 3e4) + " km"));
        String all = object(
                "limits: " + limits,
                "burns: " + dice.pick("auto", "auto", "1", "2", "2", "3", "4"),
                hurried ? "minimize: time" : "",
                dice.maybe(
                        0.3,
                        "spacecraft: {mass: 2 t, isp: 310 s, thrust: 450 N" + dice.maybe(0.3, ", dry_mass: 500 kg")
                                + "}"),
                solver());
        return all.substring(1, all.length() - 1);
    }

    private String solver() {
        return dice.maybe(0.15, "solver: " + dice.pick("projection", "easy-r", "dfp-penalty", "transform"));
    }
}
