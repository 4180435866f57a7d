package dev.burnplan.design.impulsive.drift;

import dev.burnplan.design.core.OrbitalPhase;
import dev.burnplan.design.core.Requirement;
import dev.burnplan.design.core.Requirement.Kind;
import dev.burnplan.design.core.Rule;
import dev.burnplan.design.core.Transcription;
import dev.burnplan.design.impulsive.Aim;
import dev.burnplan.design.impulsive.StopRules;
import dev.burnplan.design.motion.JetVector;
import dev.burnplan.mission.Window;
import dev.burnplan.optim.Quantity;
import dev.burnplan.optim.Tolerances;
import dev.burnplan.optim.Variable;
import dev.burnplan.optim.search.Jet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/**
 * The flights near a {@link DriftPlan}, on the same revolutions. Each burn has a time, an angle, a size and two
 * coordinates of direction, and one defect ties its angle to its time. That is multiple shooting in the phase alone:
 * the one element that a long coast makes sensitive, by thousands of radians for each unit of relative speed.
 */
final class DriftTranscription implements Transcription<OrbitalPhase> {

    /** A miss of the phase has a unit of up to a hundred radians, and must end well within 1e-6. */
    private static final Tolerances TOLERANCES = new Tolerances(1e-9, 1e-5);

    private static final double GREATEST_PHASE_UNIT = 100;

    /** The least size of a burn among others, as a share of all the jumps. */
    private static final double TOKEN = 1e-6;

    /** A burn's place and aim matter as its size does, but a small burn may grow, so this share is assumed at least. */
    private static final double LEAST_WEIGHT = 0.05;

    /** With a smaller unit, as a share of the orbital speed, the tolerance on a miss would fall to rounding error. */
    private static final double LEAST_AUTHORITY = 1e-3;

    /** A time this many seconds from a whole one is rounding error on a window's edge, and is put on it. */
    private static final double TIME_NOISE = 1e-6;

    private static final int PER_STOP = 5;

    private final DriftScenario scenario;
    private final DriftPlan near;
    private final double speed;
    private final double authority;
    private final double phaseUnit;
    private final double timeUnit;
    private final Aim[] aims;
    private final double[] angleUnits;
    private final double[] freedomUnits;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Rule<DriftPath>> rules = new ArrayList<>();

    /** The whole revolutions in each lag, and then in the lead over a target, in radians. */
    private final double[] turns;

    DriftTranscription(DriftScenario scenario, DriftPlan near) {
        this.scenario = scenario;
        this.near = near;
        double orbitalSpeed = scenario.origin().speed();
        speed = Math.max(near.totalJump(), DriftLandscape.LEAST_SPEED * orbitalSpeed);
        authority = Math.max(LEAST_AUTHORITY, speed / orbitalSpeed);
        phaseUnit = Math.min(GREATEST_PHASE_UNIT, scenario.phaseUnit(speed));
        timeUnit = scenario.phaseUnit(speed) / scenario.origin().meanMotion();
        aims = new Aim[near.size()];
        angleUnits = new double[near.size()];
        DriftPath path = DriftPath.of(scenario, near);
        turns = new double[near.size() + 1];
        int burns = scenario.burns(near.size());
        double least = burns == 1 ? 0 : TOKEN;
        for (int k = 0; k < near.size(); k++) {
            double size = near.stop(k).jump().getNorm() / speed;
            aims[k] = new Aim(near.stop(k).jump());
            angleUnits[k] = 1 / Math.sqrt(Math.max(LEAST_WEIGHT, size));
            turns[k] = wholeTurns(path.lag(k));
            double time = near.stop(k).time();
            Window valid = near.stop(k).defect().valid();
            variables.addAll(List.of(
                    new Variable("time " + k, 0, (valid.low() - time) / timeUnit, (valid.high() - time) / timeUnit),
                    Variable.free("angle " + k, 0),
                    k < burns
                            ? new Variable("size " + k, Math.max(least, size), least, Double.POSITIVE_INFINITY)
                            : new Variable("size " + k, 0, 0, 0),
                    Variable.free("yaw " + k, 0),
                    Variable.free("pitch " + k, 0)));
        }
        turns[near.size()] = path.lead().map(DriftTranscription::wholeTurns).orElse(0.0);
        List<Variable> freedoms = scenario.goal().freedoms(path.finalOrbit());
        freedomUnits = DriftLandscape.units(freedoms, authority);
        for (int i = 0; i < freedomUnits.length; i++) {
            Variable own = freedoms.get(i);
            double unit = freedomUnits[i];
            variables.add(new Variable(own.name(), near.freedoms()[i] / unit, own.lower() / unit, own.upper() / unit));
        }
        StopRules<DriftPath> limits = new StopRules<>(scenario.scenario(), near.size());
        rules.addAll(limits.times(stop -> timeUnit));
        rules.addAll(limits.costs(burn -> Kind.SOFT_LINEAR));
        rules.addAll(limits.path(path.arcs()));
    }

    private static double wholeTurns(Jet angle) {
        return angle.value() - MathUtils.normalizeAngle(angle.value(), 0);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Tolerances tolerances() {
        return TOLERANCES;
    }

    @Override
    public double objectiveUnit() {
        return scenario.minimizesTime()
                ? Math.max(timeUnit, near.arrival() - scenario.span().low())
                : speed;
    }

    @Override
    public Optional<OrbitalPhase> at(double[] x) {
        DriftPath path = path(Jet.variables(x));
        return path.isFinite() ? Optional.of(phase(path)) : Optional.empty();
    }

    @Override
    public OrbitalPhase initial() {
        return phase(path(Jet.variables(start())));
    }

    /** Returns the plan at a solver's point. */
    DriftPlan plan(double[] x) {
        Jet[] point = Jet.constants(x);
        List<DriftPlan.Stop> stops = new ArrayList<>();
        for (int k = 0; k < near.size(); k++) {
            DriftPath.Burn burn = burn(point, k);
            double whole = Math.rint(burn.time().value()) + 0.0;
            double time = Math.abs(burn.time().value() - whole) < TIME_NOISE
                    ? whole
                    : burn.time().value();
            stops.add(
                    near.stop(k).at(time, burn.angle().value()).with(burn.jump().value()));
        }
        return new DriftPlan(
                stops, Arrays.stream(freedoms(point)).mapToDouble(Jet::value).toArray(), near.end());
    }

    private DriftPath path(Jet[] x) {
        return new DriftPath(
                scenario,
                near,
                IntStream.range(0, near.size()).mapToObj(k -> burn(x, k)).toList(),
                freedoms(x));
    }

    private DriftPath.Burn burn(Jet[] x, int stop) {
        int first = PER_STOP * stop;
        Jet size = x[first + 2].times(speed);
        Jet yaw = x[first + 3].times(angleUnits[stop]);
        Jet pitch = x[first + 4].times(angleUnits[stop]);
        Aim.Direction aim = aims[stop].at(yaw.value(), pitch.value());
        Function<ToDoubleFunction<Vector3D>, Jet> part = of -> size.times(Jet.chain(
                of.applyAsDouble(aim.unit()),
                of.applyAsDouble(aim.byFirst()),
                yaw,
                of.applyAsDouble(aim.bySecond()),
                pitch));
        return new DriftPath.Burn(
                x[first].times(timeUnit).plus(near.stop(stop).time()),
                x[first + 1].times(angleUnits[stop]).plus(near.stop(stop).angle()),
                new JetVector(part.apply(Vector3D::getX), part.apply(Vector3D::getY), part.apply(Vector3D::getZ)),
                size);
    }

    private Jet[] freedoms(Jet[] x) {
        Jet[] own = new Jet[freedomUnits.length];
        Arrays.setAll(own, i -> x[PER_STOP * near.size() + i].times(freedomUnits[i]));
        return own;
    }

    private OrbitalPhase phase(DriftPath path) {
        List<Requirement> requirements = new ArrayList<>(path.conditions(authority));
        path.lead()
                .ifPresent(lead ->
                        requirements.add(Requirement.defect("arrival", lead.above(turns[near.size()], 1 / phaseUnit))));
        for (int k = scenario.hasFreeStart() ? 1 : 0; k < near.size(); k++) {
            requirements.add(Requirement.defect("phase", path.lag(k).above(turns[k], 1 / phaseUnit)));
        }
        rules.forEach(rule -> requirements.add(rule.at(path)));
        Quantity objective = scenario.minimizesTime()
                ? path.end().time().above(scenario.span().low(), 1 / objectiveUnit())
                : path.deltaV().above(0, 1 / speed);
        return new OrbitalPhase(path, objective, requirements);
    }
}
