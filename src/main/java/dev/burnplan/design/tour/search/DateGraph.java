package dev.burnplan.design.tour.search;

import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Prunes the dates of a sequence leg by leg, by dynamic programming. Each stop has a grid of dates, and each {@link Link}
 * between two dates is an edge. Where a flyby cannot turn one link into the next, the velocity that is missing is
 * charged, which stands in for the deep-space burns. The work grows with the number of legs, not as a power of it.
 */
final class DateGraph {

    /** A grid has this many dates in a period of its body, and in the middle duration of the leg that ends there. */
    private static final int DATES_PER_PERIOD = 36;

    /** A grid is made coarser where it would have more dates than this, or more than the next in one leg's window. */
    private static final int MOST_DATES = 600;

    private static final int MOST_DURATIONS = 100;

    /** An edge is dropped if reaching it costs this much more than reaching the cheapest of its leg, in m/s. */
    private static final double PRUNING_MARGIN = 8000;

    /** Routes are alike if each of their dates falls in the same run of this many dates of its grid. */
    private static final int CELL = 5;

    /** A burn in deep space changes the excess speed at a planet by more than its own size: often by twice or more. */
    private static final double LEVERAGE = 0.5;

    /** Each date keeps only its share of this many edges, its cheapest, which take about 100 MB in all. */
    private static final int MOST_EDGES = 500_000;

    private static final int MOST_ROUTES = 1024;

    /** A link between two dates, with the cheapest way to it from the launch and on from it to the end. */
    private static final class Edge {
        private final Link link;
        private final int from;
        private final int to;
        private final double leavingSpeed;
        private final double arrivingSpeed;
        private double cosTurn;
        private double sinTurn;
        private double departure;
        private double before = Double.POSITIVE_INFINITY;
        private double after = Double.POSITIVE_INFINITY;
        private @Nullable Edge previous;
        private @Nullable Edge next;

        Edge(Link link, int from, int to) {
            this.link = link;
            this.from = from;
            this.to = to;
            leavingSpeed = link.leaving().getNorm();
            arrivingSpeed = link.arriving().getNorm();
        }
    }

    private final BodySequence sequence;
    private final Workers workers;
    private final Monitor monitor;
    private final StageCounter counter;
    private final int legs;
    private final double[][] dates;
    private final double[] steps;
    private final double[][][] states;
    private final List<List<Edge>> edges = new ArrayList<>();

    private DateGraph(BodySequence sequence, Workers workers, Monitor monitor, StageCounter counter) {
        this.sequence = sequence;
        this.workers = workers;
        this.monitor = monitor;
        this.counter = counter;
        legs = sequence.legs().size();
        dates = new double[legs + 1][];
        steps = new double[legs + 1];
        states = new double[legs + 1][][];
        for (int stop = 0; stop <= legs; stop++) {
            layGrid(stop);
        }
    }

    /** Returns the links of the cheapest routes that are not alike, best first; none if the monitor stops it. */
    static List<Route> routes(BodySequence sequence, Workers workers, Monitor monitor, StageCounter counter) {
        DateGraph graph = new DateGraph(sequence, workers, monitor, counter);
        for (int leg = 0; leg < graph.legs; leg++) {
            graph.sweepForwards(leg);
        }
        for (int leg = graph.legs - 1; leg >= 0; leg--) {
            graph.sweepBackwards(leg);
        }
        return graph.cheapestRoutes();
    }

    /** The time of each stop, and the link that leaves each but the last. */
    record Route(List<Double> times, List<Link> links) {}

    private void layGrid(int stop) {
        Window reach = sequence.reach(stop);
        Window duration = sequence.legs().get(Math.max(0, stop - 1)).duration();
        double natural = Math.min(sequence.period(stop), stop == legs ? duration.at(0.5) : 2 * duration.high());
        double step = Math.max(
                natural / DATES_PER_PERIOD, Math.max(reach.width() / MOST_DATES, duration.width() / MOST_DURATIONS));
        int gaps = (int) Math.ceil(reach.width() / step);
        steps[stop] = gaps == 0 ? step : reach.width() / gaps;
        dates[stop] = IntStream.rangeClosed(0, gaps)
                .mapToDouble(i -> reach.low() + i * steps[stop])
                .toArray();
        states[stop] = IntStream.rangeClosed(0, gaps)
                .mapToObj(i -> sequence.tracks().get(stop).at(dates[stop][i]))
                .toArray(double[][]::new);
    }

    private void sweepForwards(int leg) {
        List<List<Edge>> arriving = byDate(leg == 0 ? List.of() : edges.get(leg - 1), leg, true);
        List<Edge> all = new ArrayList<>();
        workers.map(indices(leg), date -> leaving(leg, date, arriving.get(date)))
                .forEach(all::addAll);
        double ceiling = PRUNING_MARGIN
                + all.stream().mapToDouble(edge -> edge.before).min().orElse(0);
        all.removeIf(edge -> edge.before > ceiling);
        edges.add(all);
    }

    /** Returns the edges that leave a date, each joined to the best of those that arrive there. */
    private List<Edge> leaving(int leg, int date, List<Edge> arriving) {
        if ((leg > 0 && arriving.isEmpty()) || monitor.shouldStop()) {
            return List.of();
        }
        arriving.sort(Comparator.comparingDouble(edge -> edge.before));
        List<Edge> found = candidates(leg, date);
        counter.countEvaluations(found.size());
        Window rest = sequence.span(leg + 1, legs);
        for (Edge edge : found) {
            if (leg == 0) {
                double speed = sequence.launchSpeed().clamp(edge.leavingSpeed);
                edge.before = sequence.launch().cost(speed) + Math.abs(edge.leavingSpeed - speed);
                edge.departure = dates[0][date];
            }
            Window departures = new Window(
                            dates[leg + 1][edge.to] - steps[leg + 1], dates[leg + 1][edge.to] + steps[leg + 1])
                    .plus(rest)
                    .minus(sequence.schedule().flightTime());
            double best = leg == 0 ? edge.before : arriving.get(0).before + PRUNING_MARGIN;
            for (int i = 0; i < arriving.size() && arriving.get(i).before < best; i++) {
                Edge in = arriving.get(i);
                double cost = in.before + missing(in, edge, best - in.before);
                if (cost < best && departures.clamp(in.departure) == in.departure) {
                    best = cost;
                    edge.before = cost;
                    edge.previous = in;
                    edge.departure = in.departure;
                }
            }
            if (leg < legs - 1) {
                double sine = sequence.passes().get(leg).sharpest(edge.arrivingSpeed);
                edge.cosTurn = 1 - 2 * sine * sine;
                edge.sinTurn = 2 * sine * Math.sqrt(1 - sine * sine);
            }
        }
        found.removeIf(edge -> !Double.isFinite(edge.before + edge.arrivingSpeed));
        found.sort(Comparator.comparingDouble(edge -> edge.before));
        return List.copyOf(found.subList(0, Math.min(found.size(), MOST_EDGES / legs / dates[leg].length)));
    }

    private List<Edge> candidates(int leg, int date) {
        double[] ends = dates[leg + 1];
        double step = steps[leg + 1];
        Window window = sequence.legs().get(leg).duration();
        List<Edge> found = new ArrayList<>();
        for (int end = 0; end < ends.length; end++) {
            double duration = ends[end] - dates[leg][date];
            if (duration > 0 && Math.abs(window.clamp(duration) - duration) <= step / 2) {
                for (Link link : Link.arcs(sequence, states[leg][date], states[leg + 1][end], duration)) {
                    found.add(new Edge(link, date, end));
                }
            }
        }
        if (sequence.returns(leg)) {
            for (Link link : Link.resonances(sequence, leg, states[leg][date])) {
                long end = Math.round((dates[leg][date] + link.duration() - ends[0]) / step);
                if (0 <= end && end < ends.length) {
                    found.add(new Edge(link, date, (int) end));
                }
            }
        }
        return found;
    }

    private void sweepBackwards(int leg) {
        if (leg == legs - 1) {
            edges.get(leg).forEach(edge -> edge.after = sequence.arrival().cost(edge.arrivingSpeed));
            return;
        }
        List<List<Edge>> arriving = byDate(edges.get(leg), leg + 1, true);
        List<List<Edge>> leaving = byDate(edges.get(leg + 1), leg + 1, false);
        workers.map(indices(leg + 1), date -> joinOnwards(arriving.get(date), leaving.get(date)));
    }

    private static List<Edge> joinOnwards(List<Edge> arriving, List<Edge> leaving) {
        leaving.sort(Comparator.comparingDouble(edge -> edge.after));
        for (Edge edge : arriving) {
            for (int i = 0; i < leaving.size() && leaving.get(i).after < edge.after; i++) {
                Edge out = leaving.get(i);
                double cost = out.after + missing(edge, out, edge.after - out.after);
                if (cost < edge.after) {
                    edge.after = cost;
                    edge.next = out;
                }
            }
        }
        return arriving;
    }

    /** Returns the velocity that the sharpest turn leaves missing, or any value of at least {@code enough}. */
    private static double missing(Edge in, Edge out, double enough) {
        double change = LEVERAGE * Math.abs(out.leavingSpeed - in.arrivingSpeed);
        if (change >= enough) {
            return change;
        }
        Vector3D u = in.link.arriving();
        Vector3D v = out.link.leaving();
        double product = in.arrivingSpeed * out.leavingSpeed;
        double along = u.getX() * v.getX() + u.getY() * v.getY() + u.getZ() * v.getZ();
        if (along >= product * in.cosTurn) {
            return change;
        }
        double turned = along * in.cosTurn + Math.sqrt(Math.max(0, product * product - along * along)) * in.sinTurn;
        return Math.sqrt(change * change + 2 * Math.max(0, product - turned));
    }

    /** Takes the best route through each edge in turn, unless a better one has taken an edge like it. */
    private List<Route> cheapestRoutes() {
        List<Edge> all = new ArrayList<>();
        edges.forEach(all::addAll);
        all.removeIf(edge -> !Double.isFinite(edge.after));
        all.sort(Comparator.comparingDouble(edge -> edge.before + edge.after));
        Set<List<Integer>> taken = new HashSet<>();
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < all.size() && routes.size() < MOST_ROUTES; i++) {
            List<Edge> path = through(all.get(i));
            int leg = path.indexOf(all.get(i));
            if (!taken.contains(cell(leg, path.get(leg)))) {
                IntStream.range(0, legs).forEach(k -> taken.add(cell(k, path.get(k))));
                routes.add(route(path));
            }
        }
        return routes;
    }

    private static List<Integer> cell(int leg, Edge edge) {
        return List.of(leg, edge.from / CELL, edge.to / CELL, edge.link.family());
    }

    private static List<Edge> through(Edge middle) {
        List<Edge> path = new ArrayList<>();
        for (Edge edge = middle; edge != null; edge = edge.previous) {
            path.add(0, edge);
        }
        for (Edge edge = middle.next; edge != null; edge = edge.next) {
            path.add(edge);
        }
        return path;
    }

    private Route route(List<Edge> path) {
        List<Double> times = new ArrayList<>(List.of(dates[0][path.get(0).from]));
        for (int k = 0; k < legs; k++) {
            Edge edge = path.get(k);
            times.add(edge.link.isResonant() ? times.get(k) + edge.link.duration() : dates[k + 1][edge.to]);
        }
        return new Route(times, path.stream().map(edge -> edge.link).toList());
    }

    private List<List<Edge>> byDate(List<Edge> some, int stop, boolean arriving) {
        List<List<Edge>> lists = new ArrayList<>();
        indices(stop).forEach(date -> lists.add(new ArrayList<>()));
        some.forEach(edge -> lists.get(arriving ? edge.to : edge.from).add(edge));
        return lists;
    }

    private List<Integer> indices(int stop) {
        return IntStream.range(0, dates[stop].length).boxed().toList();
    }
}
