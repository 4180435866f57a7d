package dev.burnplan.soak;

import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.soak.Dice.object;

import dev.burnplan.astro.Body;
import dev.burnplan.astro.Elements;
import dev.burnplan.astro.GeostationaryRing;
import dev.burnplan.astro.State;
import dev.burnplan.soak.ImpulsiveCase.Ends;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.utils.Constants;

/** Draws ordinary impulsive missions. About half are built round a known plan, with limits that it only just keeps. */
final class ImpulsiveCases {

    /** The three impulsive kinds, with the rendezvous about the Earth apart from those about the Sun. */
    enum Family {
        TRANSFER(0, ImpulsiveCases::transfer),
        GEOSTATIONARY(1, ImpulsiveCases::geostationary),
        RENDEZVOUS(2, ImpulsiveCases::rendezvous),
        INTERPLANETARY(3, ImpulsiveCases::interplanetary);

        /** Keeps the families' random numbers apart. */
        private final int stream;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<ImpulsiveCases, ImpulsiveCase> maker;

        Family(int stream, Function<ImpulsiveCases, ImpulsiveCase> maker) {
            this.stream = stream;
            this.maker = maker;
        }

        ImpulsiveCase of(int seed) {
            return maker.apply(new ImpulsiveCases(new Dice((long) stream << Integer.SIZE | seed)));
        }
    }

    private static final double MU = Body.EARTH.mu();
    private static final double TURN = 2 * Math.PI;
    private static final double DAY = Constants.JULIAN_DAY;
    private static final double UNKNOWN = Double.POSITIVE_INFINITY;

    private final Dice dice;

    private ImpulsiveCases(Dice dice) {
        this.dice = dice;
    }

    private ImpulsiveCase transfer() {
        State to = satellite();
        if (dice.chance(0.5)) {
            KnownPlan plan = KnownPlan.endingAt(to, deadline(to), dice.count(1, 3), dice.scale(20, 1500), dice);
            return around(plan, new ImpulsiveCase.Transfer(plan.from(), to, plan.deadline()));
        }
        State from = satellite();
        return free(new ImpulsiveCase.Transfer(from, to, dice.chance(0.6) ? UNKNOWN : deadline(from, to)), from);
    }

    private ImpulsiveCase rendezvous() {
        State to = satellite();
        if (dice.chance(0.5)) {
            KnownPlan plan = KnownPlan.endingAt(to, deadline(to), dice.count(1, 4), dice.scale(20, 1500), dice);
            return around(plan, new ImpulsiveCase.Rendezvous(plan.from(), to, plan.deadline()));
        }
        State from = satellite();
        return free(new ImpulsiveCase.Rendezvous(from, to, deadline(from, to)), from);
    }

    private ImpulsiveCase geostationary() {
        double longitude = dice.between(0, TURN);
        double deadline = dice.between(1, 6) * DAY;
        if (dice.chance(0.5)) {
            State slot = GeostationaryRing.slot(longitude, ImpulsiveCase.EPOCH.shiftedBy(deadline), ENVIRONMENT);
            KnownPlan plan = KnownPlan.endingAt(slot, deadline, dice.count(2, 4), dice.scale(100, 900), dice);
            return around(plan, new ImpulsiveCase.Positioning(plan.from(), longitude, deadline));
        }
        double perigee = Body.EARTH.radius() + dice.between(200e3, 600e3);
        double apogee = dice.either(dice.scale(3e7, 8e7), GeostationaryRing.RADIUS);
        State from = new Elements(
                        perigee,
                        (apogee - perigee) / (apogee + perigee),
                        Math.toRadians(dice.between(2, 30)),
                        dice.between(0, TURN),
                        Math.PI + dice.between(-0.2, 0.2),
                        dice.between(0, 1))
                .toState(MU);
        Ends ends = new ImpulsiveCase.Positioning(from, longitude, deadline);
        if (dice.chance(0.5)) {
            return free(ends, from);
        }
        double cap = dice.between(700, 1200);
        String limits = object("burn: " + cap + " m/s", dice.maybe(0.7, "gap: " + dice.between(4, 14) + " h"));
        return new ImpulsiveCase(
                ends,
                "burns: " + dice.count(3, 4) + ", limits: " + limits,
                "limits.burn=" + cap * dice.between(1.02, 1.5) + " m/s",
                UNKNOWN);
    }

    private ImpulsiveCase interplanetary() {
        String target = dice.chance(0.6)
                ? dice.pick("mars", "mars", "venus", "jupiter")
                : object(
                        "periapsis: " + dice.between(0.7, 1.8) + " au, e: " + dice.between(0.05, 0.7),
                        "i: " + dice.between(0, 20) + " deg, raan: " + dice.between(0, 360) + " deg",
                        "argp: " + dice.between(0, 360) + " deg, true_anomaly: " + dice.between(0, 360) + " deg");
        double opens = dice.between(0, 3000);
        double closes = opens + dice.between(60, 800);
        double longest = dice.between(300, 1200);
        int burns = dice.count(2, 4);
        String departure = dice.pick("parking_altitude: 200 km", "free_c3: 10 km2/s2", "max_c3: 25 km2/s2");
        return new ImpulsiveCase(
                new ImpulsiveCase.Named("kind: rendezvous, from: earth, to: " + target),
                entries(
                        "depart: [" + opens + " d, " + closes + " d], flight_time: [60 d, " + longest + " d]",
                        "burns: " + burns,
                        dice.maybe(0.7, "departure: " + object(departure))),
                dice.pick(
                        "burns=" + (burns + 1),
                        "depart[1]=" + (closes + dice.between(10, 300)) + " d",
                        "flight_time[1]=" + longest * dice.between(1.05, 1.4) + " d"),
                UNKNOWN);
    }

    /** Two unrelated ends, with few limits. */
    private ImpulsiveCase free(Ends ends, State from) {
        int burns = dice.count(2, 4);
        boolean auto = dice.chance(0.15);
        List<String> limits = new ArrayList<>();
        List<String> looser = new ArrayList<>(laterDeadline(ends));
        if (!auto) {
            looser.add("burns=" + (burns + 1));
        }
        if (dice.chance(0.2)) {
            limits.add("gap: " + period(from) * dice.between(0.05, 0.4) + " s");
            looser.add("limits.gap=null");
        }
        if (looser.isEmpty() || dice.chance(0.3)) {
            limits.add("min_altitude: 200 km");
            looser.add("limits.min_altitude=100 km");
        }
        return new ImpulsiveCase(ends, keys(auto ? "auto" : "" + burns, limits), pick(looser), UNKNOWN);
    }

    /** A cap comes with a gap that the plan keeps, since the default one might shut it out. */
    private ImpulsiveCase around(KnownPlan plan, Ends ends) {
        int count = plan.times().size();
        List<String> limits = new ArrayList<>();
        List<String> looser = new ArrayList<>(laterDeadline(ends));
        String burns = "" + count;
        boolean listed = dice.chance(0.25);
        boolean capped = !listed && dice.chance(0.3);
        if (listed) {
            burns = IntStream.range(0, count).mapToObj(k -> entry(plan, k)).collect(Collectors.joining(", ", "[", "]"));
            looser.add("burns=" + count);
        } else {
            looser.add("burns=" + (count + 1));
        }
        if (capped) {
            limits.add("burn: " + plan.greatestCost() * dice.between(1.001, 1.3) + " m/s");
            looser.add("limits.burn=null");
        }
        if (listed || capped || dice.chance(0.3)) {
            double gap = plan.leastGap() * dice.between(0.3, 0.999);
            limits.add("gap: " + gap + " s");
            looser.add("limits.gap=" + gap / 2 + " s");
        }
        if (dice.chance(0.2)) {
            limits.add("min_altitude: " + plan.leastAltitude() * dice.between(0.8, 0.999) + " m");
            looser.add("limits.min_altitude=null");
        }
        if (dice.chance(0.15)) {
            double budget = plan.totalCost() * dice.between(1.001, 1.5);
            limits.add("total_dv: " + budget + " m/s");
            looser.add("limits.total_dv=" + 1.2 * budget + " m/s");
            return new ImpulsiveCase(ends, keys(burns, limits) + ", minimize: time", pick(looser), plan.arrival());
        }
        return new ImpulsiveCase(ends, keys(burns, limits), pick(looser), plan.totalCost());
    }

    private String entry(KnownPlan plan, int burn) {
        double time = plan.times().get(burn);
        double reach = plan.deadline() * dice.scale(0.01, 0.3);
        return object(
                dice.maybe(0.5, "max: " + plan.costs().get(burn) * dice.between(1.001, 1.5) + " m/s"),
                dice.maybe(
                        0.8,
                        "time: [" + (time - dice.between(0, reach)) + " s, " + (time + dice.between(0, reach))
                                + " s]"));
    }

    private List<String> laterDeadline(Ends ends) {
        return Double.isFinite(ends.deadline())
                ? List.of("arrive[1]=" + ends.deadline() * dice.between(1.02, 1.5) + " s")
                : List.of();
    }

    private State satellite() {
        return new Elements(
                        dice.scale(6.8e6, 2.5e7),
                        dice.either(dice.between(0, 0.7), 0, 0.001, 0.05),
                        dice.between(0, 1.2),
                        dice.between(0, TURN),
                        dice.between(0, TURN),
                        dice.between(0, TURN))
                .toState(MU);
    }

    private double deadline(State to) {
        return period(to) * dice.scale(0.5, 8);
    }

    private double deadline(State from, State to) {
        return Math.max(period(from), period(to)) * dice.scale(0.7, 5);
    }

    private static double period(State state) {
        return Elements.of(state, MU).period(MU);
    }

    private String pick(List<String> choices) {
        return dice.pick(choices.toArray(String[]::new));
    }

    private static String keys(String burns, List<String> limits) {
        return "burns: " + burns + ", limits: " + object(limits.toArray(String[]::new));
    }

    private static String entries(String... entries) {
        String all = object(entries);
        return all.substring(1, all.length() - 1);
    }
}
