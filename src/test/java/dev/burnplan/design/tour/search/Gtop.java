package dev.burnplan.design.tour.search;

import static dev.burnplan.design.tour.search.GtopBody.COMET;
import static dev.burnplan.design.tour.search.GtopBody.DAY;
import static dev.burnplan.design.tour.search.GtopBody.EARTH;
import static dev.burnplan.design.tour.search.GtopBody.JUPITER;
import static dev.burnplan.design.tour.search.GtopBody.MARS;
import static dev.burnplan.design.tour.search.GtopBody.MERCURY;
import static dev.burnplan.design.tour.search.GtopBody.SATURN;
import static dev.burnplan.design.tour.search.GtopBody.VENUS;

import dev.burnplan.design.boundary.Track;
import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.Layout;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.design.tour.TourFlight;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.Schedule;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.Jet;
import dev.burnplan.optim.search.Landscape;
import dev.burnplan.optim.search.Workers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Four of the GTOP problems of ESA's Advanced Concepts Team (https://www.esa.int/gsp/ACT/projects/gtop/), as courses. */
enum Gtop {
    CASSINI1(4.9307),
    CASSINI2(8.383),
    ROSETTA(1.3433),
    MESSENGER_REDUCED(8.6299);

    private static final Map<GtopBody, Double> MU =
            Map.of(VENUS, 324860e9, EARTH, 398601.19e9, MARS, 42828.3e9, JUPITER, 126.7e15);

    private static final Map<GtopBody, Double> RADIUS =
            Map.of(VENUS, 6052e3, EARTH, 6378e3, MARS, 3397e3, JUPITER, 71492e3);

    private final double record;

    Gtop(double record) {
        this.record = record;
    }

    /** Returns the best published objective, in km/s. */
    double record() {
        return record;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    BodySequence sequence() {
        return switch (this) {
            case CASSINI1 ->
                sequence(
                        List.of(EARTH, VENUS, VENUS, EARTH, JUPITER, SATURN),
                        windows(DAY, -1000, 0, 30, 400, 100, 470, 30, 400, 400, 2000, 1000, 6000),
                        windows(1, 6351.8 / 6052, 1e6, 6351.8 / 6052, 1e6, 6778.1 / 6378, 1e6, 600000.0 / 71492, 1e6),
                        Window.after(0),
                        0);
            case CASSINI2 ->
                sequence(
                        List.of(EARTH, VENUS, VENUS, EARTH, JUPITER, SATURN),
                        windows(DAY, -1000, 0, 100, 400, 100, 500, 30, 300, 400, 1600, 800, 2200),
                        windows(1, 1.05, 6, 1.05, 6, 1.15, 6.5, 1.7, 291),
                        new Window(3000, 5000),
                        0.9);
            case ROSETTA ->
                sequence(
                        List.of(EARTH, EARTH, MARS, EARTH, EARTH, COMET),
                        windows(DAY, 1460, 1825, 300, 500, 150, 800, 150, 800, 300, 800, 700, 1850),
                        windows(1, 1.05, 9, 1.05, 9, 1.05, 9, 1.05, 9),
                        new Window(3000, 5000),
                        0.9);
            case MESSENGER_REDUCED ->
                sequence(
                        List.of(EARTH, EARTH, VENUS, VENUS, MERCURY),
                        windows(DAY, 1000, 4000, 200, 400, 30, 400, 30, 400, 30, 400),
                        windows(1, 1.1, 6, 1.1, 6, 1.1, 6),
                        new Window(1000, 5000),
                        0.99);
        };
    }

    /** Returns the problem as the product's search sees it, with its dates pruned. */
    Landscape landscape(Workers workers, Monitor monitor) {
        BodySequence sequence = sequence();
        List<DateGraph.Route> routes = DateGraph.routes(sequence, workers, monitor, new StageCounter());
        return this == CASSINI1
                ? new PoweredFlybys(sequence, routes)
                : new TourLandscape(sequence, flight -> TourCost.total(sequence, flight), routes, new StageCounter());
    }

    /** Returns the objective, in km/s, of a vector in GTOP's own order and units. */
    double objective(double[] vector) {
        BodySequence sequence = sequence();
        if (this == CASSINI1) {
            double[] x = IntStream.range(0, 6)
                    .mapToDouble(i -> vector[i] * DAY / Layout.TIME)
                    .toArray();
            return new PoweredFlybys(sequence, List.of()).at(Jet.constants(x)).value();
        }
        Layout layout = new Layout(sequence);
        int legs = sequence.legs().size();
        double[] x = new double[layout.size()];
        layout.write(x, Layout.DEPARTURE, vector[0] * DAY);
        layout.write(x, Layout.LAUNCH_SPEED, vector[1] * 1000);
        layout.write(x, Layout.swing(0), 2 * Math.PI * vector[2]);
        layout.write(x, Layout.tilt(0), Math.acos(2 * vector[3] - 1) - Math.PI / 2);
        for (int k = 0; k < legs; k++) {
            layout.write(x, Layout.duration(k), vector[4 + k] * DAY);
            layout.write(x, Layout.share(k), vector[4 + legs + k]);
            if (k > 0) {
                double periapsis = vector[3 + 2 * legs + k]
                        * RADIUS.getOrDefault(sequence.tracks().get(k), 0.0);
                layout.write(
                        x,
                        Layout.tilt(k),
                        Math.log(periapsis
                                / sequence.passes().get(k - 1).periapsis().low()));
                layout.write(x, Layout.swing(k), vector[2 + 3 * legs + k]);
            }
        }
        return TourCost.total(sequence, TourFlight.at(sequence, layout, Jet.constants(x)))
                .value();
    }

    private BodySequence sequence(
            List<GtopBody> bodies, List<Window> times, List<Window> radii, Window launch, double lastShare) {
        Window share = new Window(Math.min(0.01, lastShare), lastShare);
        return new BodySequence(
                GtopBody.SUN,
                List.<Track>copyOf(bodies),
                new Schedule(times.get(0), Window.OPEN, Window.OPEN),
                times.stream()
                        .skip(1)
                        .map(time -> new BodySequence.Leg(time, share))
                        .toList(),
                IntStream.range(0, radii.size())
                        .mapToObj(k -> pass(bodies.get(k + 1), radii.get(k)))
                        .toList(),
                launch,
                this == ROSETTA ? BodySequence.FREE : BurnCost.WHOLE,
                this == CASSINI1 ? new BurnCost.Hyperbola(37.9e15, 108950e3, 0.98) : BurnCost.WHOLE,
                BodySequence.Arcs.DIRECT);
    }

    private static BodySequence.Pass pass(GtopBody body, Window radii) {
        double radius = RADIUS.getOrDefault(body, 0.0);
        return new BodySequence.Pass(
                MU.getOrDefault(body, 0.0), new Window(radii.low() * radius, radii.high() * radius));
    }

    private static List<Window> windows(double unit, double... ends) {
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> new Window(unit * ends[2 * i], unit * ends[2 * i + 1]))
                .toList();
    }
}
