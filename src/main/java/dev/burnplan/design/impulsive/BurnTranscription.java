package dev.burnplan.design.impulsive;

import dev.burnplan.design.boundary.Destination;
import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Rule;
import dev.burnplan.design.core.Transcription;
import dev.burnplan.design.impulsive.Reading.Cause;
import dev.burnplan.mission.BurnCost;
import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Single shooting over the flights near one that has a given number of burns. Its constraints are, in this order, the
 * destination's equalities, the rules, and for a launcher the link between the first jump and the part of it that is
 * paid.
 */
public final class BurnTranscription implements Transcription<OrbitalPhase> {

    /** A plan must arrive to 1e-6; the rest is left for the re-flight's own error, which grows with each revolution. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-8, 1e-6);

    /** The error of the objective goes as the square of that of stationarity, so it is still about 1e-7. */
    private static final Tolerances INTEGRATED_TOLERANCES = new Tolerances(1e-7, 2e-4);

    private final Scenario scenario;
    private final Parameters parameters;
    private final List<Rule<BurnPath>> rules;
    private final double length;
    private final double orbitalSpeed;
    private final double objectiveUnit;
    private final double objectiveZero;

    public BurnTranscription(ImpulsiveFlight near) {
        scenario = near.scenario();
        parameters = new Parameters(near);
        rules = BurnRules.near(BurnPath.of(near));
        length = near.radius(near.last());
        orbitalSpeed = Math.sqrt(scenario.mu() / length);
        BurnSequence stops = near.burnSequence();
        objectiveUnit = minimizesTime()
                ? Math.max(stops.arrival() - stops.departure(), scenario.timeScale(near.radius(0)) / 10)
                : parameters.speed();
        objectiveZero = minimizesTime() ? stops.departure() : 0;
    }

    @Override
    public List<Variable> variables() {
        return parameters.variables();
    }

    @Override
    public Tolerances tolerances() {
        return scenario.isIntegrated() ? INTEGRATED_TOLERANCES : TOLERANCES;
    }

    @Override
    public double objectiveUnit() {
        return objectiveUnit;
    }

    @Override
    public Optional<OrbitalPhase> at(double[] x) {
        Parameters.Point point = parameters.at(x);
        return point.flight().isFinite() ? Optional.of(phase(point, point)) : Optional.empty();
    }

    @Override
    public OrbitalPhase initial() {
        Parameters.Point point = parameters.at(start());
        return phase(point, point);
    }

    /** Returns the flight at a solver's point. */
    public ImpulsiveFlight flight(double[] x) {
        return point(x).flight();
    }

    Parameters.Point point(double[] x) {
        return parameters.at(x);
    }

    OrbitalPhase phase(Parameters.Point point, BurnPath.ChainRule chainRule) {
        ImpulsiveFlight flight = point.flight();
        BurnPath path = new BurnPath(flight, point.costs(), chainRule);
        int last = flight.last();
        List<Requirement> requirements = new ArrayList<>(scenario.destination().equalities() + rules.size() + 1);
        for (Destination.Miss miss : scenario.destination()
                .misses(flight.arrival(), flight.after(last), point.freedoms(), length, orbitalSpeed)) {
            Reading reading = new Reading(miss.value())
                    .byState(last, Arrays.copyOf(miss.byState(), 6))
                    .by(Cause.END, last, miss.byTime());
            for (int i = 0; i < point.freedoms().length; i++) {
                reading.by(Cause.FREEDOM, i, miss.byState()[6 + i]);
            }
            requirements.add(miss.requirement("arrival", path.quantity(reading), parameters.authority()));
        }
        for (Rule<BurnPath> rule : rules) {
            requirements.add(rule.at(path));
        }
        if (scenario.mission().departure().burnCost() instanceof BurnCost.Launcher launcher) {
            Reading free = new Reading(flight.burnSequence().jump(0) - point.costs()[0])
                    .by(Cause.JUMP, 0, 1)
                    .by(Cause.COST, 0, -1);
            requirements.add(Requirement.atMostZero(
                    "departure.free_c3",
                    path.quantity(free).above(Math.sqrt(launcher.freeC3()), 1 / parameters.speed())));
        }
        Quantity objective = minimizesTime() ? path.end().time() : path.deltaV();
        return new OrbitalPhase(path, objective.above(objectiveZero, 1 / objectiveUnit), requirements);
    }

    private boolean minimizesTime() {
        return scenario.mission().minimize() == ImpulsiveMission.Objective.TIME;
    }
}
