package dev.burnplan.planner;

import static dev.burnplan.Missions.BURNPLAN;
import static dev.burnplan.Missions.ENVIRONMENT;
import static dev.burnplan.Missions.optimal;
import static dev.burnplan.Missions.plan;
import static dev.burnplan.Missions.read;
import static dev.burnplan.Missions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.cli.Cli;
import dev.burnplan.mission.InputException;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ImpulsivePlan;
import dev.burnplan.plan.Margin;
import dev.burnplan.plan.Plan;
import dev.burnplan.plan.Trajectory;
import dev.burnplan.plan.Verdict;
import dev.burnplan.verify.Reflyer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tours from mission to plan. A plan is optimal only if its re-flight keeps every limit. */
class ToursTest {

    private static final double DAY = 86400;

    private static final String MARINER = """
            {kind: rendezvous, from: earth, to: mercury, arrival: flyby, depart: [1973-10-01, 1973-12-15],
             via: [{body: venus, flight_time: [70 d, 130 d]}], last_leg: [30 d, 80 d]}""";

    /** Leaves the Earth for two years and comes back faster, as Juno did. */
    private static final String JUNO = """
            {kind: rendezvous, from: earth, to: jupiter, arrival: flyby, depart: [2011-07-01, 2011-09-30],
             via: [{body: earth, flight_time: [700 d, 850 d], min_altitude: 500 km}], last_leg: [700 d, 1100 d]}""";

    private static final ImpulsivePlan TO_JUPITER = optimal(plan(JUNO));

    /** NASA's Mariner 10 left on 1973-11-03, passed 5768 km above Venus on 1974-02-05, and met Mercury on 03-29. */
    @Test
    void fliesMariner10() {
        Trajectory path = optimal(
                        plan(MARINER, "depart=1973-11-03T06:00:00Z", "arrive=1974-03-29T20:47:00Z", "burns=1"))
                .trajectory();
        Flyby venus = path.flybys().get(0);
        assertEquals(1, path.burns().size());
        assertEquals(94.46, venus.time() / DAY, 0.5);
        assertEquals(5768e3, venus.altitude(), 300e3);
    }

    /** Juno left with a C3 of 31 km2/s2, burned 730 m/s near its aphelion, and passed the Earth on 2013-10-09. */
    @Test
    void findsJunosBurnInDeepSpace() {
        Trajectory path = TO_JUPITER.trajectory();
        assertEquals(2, path.burns().size());
        assertEquals(5300, path.burns().get(0).cost(), 300);
        assertEquals(700, path.burns().get(1).cost(), 150);
        assertEquals(831, path.flybys().get(0).time() / DAY, 20);
    }

    @Test
    void thePriceOfAnAltitudeIsWhatRaisingItCosts() {
        Margin margin = margin(TO_JUPITER, "via[0].min_altitude");
        double dearer = optimal(plan(JUNO.replace("500 km", "520 km"))).objective() - TO_JUPITER.objective();
        assertEquals(500e3, margin.value(), 1);
        assertEquals(dearer, margin.price() * 20e3, 0.02 * dearer);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            departure.max_c3          | 27.5 km2/s2
            departure.max_declination | 5 deg
            limits.max_radius         | 5.38 au
            limits.min_altitude       | 0.92 au
            limits.gap                | 450 d
            flight_time               | [1000 d, 1600 d]
            """)
    void aLimitThatBindsIsKeptAndPriced(String key, String value) {
        ImpulsivePlan plan = optimal(plan(JUNO, key + "=" + value));
        assertTrue(plan.objective() > TO_JUPITER.objective());
        assertTrue(margin(plan, key).binds());
    }

    @Test
    void theLeastTimeOnABudgetIsWhereThatBudgetIsTheLeastCost() {
        ImpulsivePlan fastest = optimal(plan(JUNO, "minimize=time", "limits.total_dv=6.2 km/s"));
        ImpulsivePlan cheapest = optimal(plan(JUNO, "arrive=[null, " + fastest.objective() + " s]"));
        assertEquals(6200, fastest.trajectory().totalDv(), 1e-3);
        assertEquals(6200, cheapest.objective(), 0.1);
    }

    @Test
    void tooLittleFuelIsNamed() {
        Verdict verdict = plan(JUNO, "limits.total_dv=4 km/s").verdict();
        assertEquals(Verdict.Status.INFEASIBLE, verdict.status());
        assertTrue(verdict.reason().contains("limits.total_dv is furthest"), verdict.reason());
    }

    @Test
    void ranksTheSequences() {
        ImpulsivePlan plan = optimal(plan(
                MARINER, "via={bodies: [mars, venus], max: 1}", "flight_time=[60 d, 400 d]", "last_leg=[30 d, 300 d]"));
        List<Trajectory> others = plan.evidence().alternatives();
        assertEquals("venus", plan.trajectory().sequence());
        assertEquals(
                List.of("none", "mars"),
                others.stream().map(Trajectory::sequence).toList());
        double direct = optimal(plan(MARINER, "via=null", "last_leg=null", "flight_time=[60 d, 300 d]", "burns=2"))
                .objective();
        assertEquals(direct, others.get(0).totalDv(), 1e-3 * direct);
    }

    @Test
    void threadsDoNotShowAndAStoppedSearchStillHasAPlan() {
        Plan alone = BURNPLAN.plan(read(MARINER), new SearchOptions(7, 1, Monitor.NONE));
        Plan shared = BURNPLAN.plan(read(MARINER), new SearchOptions(7, 3, Monitor.NONE));
        assertEquals(BURNPLAN.toJson(alone), BURNPLAN.toJson(shared));
        Plan stopped = BURNPLAN.plan(read(MARINER), new SearchOptions(7, 1, () -> true));
        assertTrue(stopped.solver().cutShort() && stopped.verdict().isUsable());
    }

    @Test
    void theReflightCatchesWhatGravityCannotDo() {
        Trajectory path = TO_JUPITER.trajectory();
        Flyby flyby = path.flybys().get(0);
        Flyby pushed = new Flyby(
                flyby.time(), flyby.body(), flyby.before(), flyby.deltaV().scalarMultiply(1.001), flyby.excess());
        Trajectory direct = Trajectory.of(path.start(), path.burns(), path.end(), path.arrivalSpeed());
        assertFault("excess speed", JUNO, direct.with(List.of(pushed)));
        assertFault("deg at min_altitude", JUNO.replace("500 km", "501 km"), path);
        assertFault("via[0].flight_time is broken", JUNO.replace("850 d", "750 d"), path);
        assertFault("last_leg is broken", JUNO.replace("1100 d", "710 d"), path);
        assertFault("not those of via", JUNO.replace("body: earth", "body: mars"), path);
        assertFault("not those of via", JUNO, direct);
    }

    @Test
    void aPlanFileHoldsTheTourAndShowsAnEditedFlyby(@TempDir Path folder) throws IOException {
        String json = BURNPLAN.toJson(TO_JUPITER);
        Path file = Files.writeString(folder.resolve("plan.json"), json);
        assertEquals(0, Cli.run("verify", file).exit());
        // The other planets move the end by thousands of kilometres; without its turn the flight would be an au off.
        double miss = BURNPLAN.verifyInFull(file).positionMiss();
        assertTrue(1e6 < miss && miss < 1e9, "missed by " + miss);
        Files.writeString(file, json.replaceFirst("\"turn_deg\": *", "$0 1"));
        assertEquals(1, Cli.run("verify", file).exit());
    }

    @Test
    void aSweepVariesTheLaunchButLaysNoGrid(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mariner.yaml"), MARINER);
        assertTrue(Cli.run("sweep", file, "--out", folder.resolve("grid")).err().contains("--vary"));
        Cli run = Cli.run("sweep", file, "--vary", "depart=1973-11-01..1973-11-09:2", "--out", folder.resolve("study"));
        assertTrue(run.out().contains("2 optimal"), run.out() + run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dynamics=full                            | patched conics only
            burn_model=finite                        | impulses only
            burns=[{max: 1 km/s}]                    | takes a number
            guess=[{time: 0 d}]                      | takes no guess
            via=[]                                   | from 1 to 10
            via=venus                                | must list the assists
            via=[moon]                               | via[0]
            via=null                                 | add via
            via=[{body: mars, min_altitude: 1 au}]   | sphere of influence
            via={bodies: [mars, mars], max: 2}       | twice
            via={bodies: [mars, venus], max: 9}      | makes 1023 sequences
            last_leg=1 h                             | at least 1 d
            flight_time=[100 d, 900 d]               | the legs take at least
            depart=[2058-01-01, 2058-02-01]          | outside the ephemeris
            """)
    void refusesWhatItCannotHonour(String change, String says) {
        String message = assertThrows(InputException.class, () -> BURNPLAN.check(read(JUNO, change)))
                .getMessage();
        assertTrue(message.contains(says), message);
    }

    /** The bounds are GTOP's records, refined by differential evolution on DE405. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"assist-saturn, 8375.5205", "assist-comet, 1352.2548"})
    void isNoWorseThanTheBestKnown(String name, double known) {
        double found = optimal(plan(reference(name))).objective();
        assertFalse(found > known * (1 + 1e-3), "costs " + found);
    }

    private static Margin margin(ImpulsivePlan plan, String key) {
        return plan.evidence().limits().stream()
                .filter(margin -> margin.limit().key().equals(key) && margin.binds())
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        key + " does not bind in " + plan.evidence().limits()));
    }

    private static void assertFault(String says, String mission, Trajectory path) {
        List<String> faults = Reflyer.fly(read(mission), path, ENVIRONMENT).faults();
        assertTrue(faults.stream().anyMatch(fault -> fault.contains(says)), faults::toString);
    }
}
