package dev.burnplan.export;

import static dev.burnplan.export.Receiver.CONTEXT;
import static dev.burnplan.export.Receiver.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.SpacecraftParameters;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuver;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitManeuverHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitPhysicalProperties;
import org.orekit.files.ccsds.ndm.odm.ocm.Perturbations;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.general.EphemerisFile.EphemerisSegment;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Flies the exports of plans with finite burns or perturbations, under the forces that the exports state. */
@Tag("long")
class PropagatedExportsTest {

    /** A hundredth of what such a plan promises. */
    private static final double ARRIVAL = 1e-7;

    static Stream<Plans> plans() {
        return Stream.of(Plans.FINITE, Plans.PERTURBED, Plans.MIXED, Plans.STEERED);
    }

    static Stream<Arguments> notations() {
        return plans().flatMap(plan -> Stream.of(Arguments.of(plan, ""), Arguments.of(plan, " --xml")));
    }

    @ParameterizedTest
    @MethodSource("notations")
    void anOcmHoldsAllThatItTakesToArrive(Plans plan, String notation) {
        assertArrives(plan, fly(ocm(plan, notation)));
    }

    @ParameterizedTest
    @MethodSource("notations")
    void anOpmArrivesWithTheThrustThatItsMassChangesImply(Plans plan, String notation) {
        Opm opm = ManeuverExportsTest.opm(plan.export("opm" + notation));
        Simulator.Model model = model(ocm(plan, ""));
        SpacecraftParameters craft = opm.getData().getSpacecraftParametersBlock();
        assertEquals(model.sunlit(), orZero(craft.getSolarRadArea() * craft.getSolarRadCoeff()));
        assertEquals(model.dragged(), orZero(craft.getDragArea() * craft.getDragCoeff()));
        Simulator flight =
                new Simulator(model, opm.generateCartesianOrbit().getMu(), opm.getPVCoordinates(), craft.getMass());
        for (Maneuver burn : opm.getManeuvers()) {
            flight.coastTo(burn.getEpochIgnition());
            if (burn.getDuration() == 0) {
                flight.kick(burn.getDV(), burn.getDeltaMass());
            } else {
                double exhaust = -burn.getDV().getNorm() / Math.log1p(burn.getDeltaMass() / flight.mass());
                flight.thrust(
                        burn.getDuration(),
                        burn.getDV().normalize().scalarMultiply(-burn.getDeltaMass() / burn.getDuration() * exhaust),
                        burn.getReferenceFrame().getName().equals("RTN"),
                        exhaust / Constants.G0_STANDARD_GRAVITY);
            }
        }
        assertArrives(plan, flight);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aGmatScriptSetsTheSameForcesAndArrives(Plans plan) {
        GmatReader script = new GmatReader(plan.export("gmat"));
        assertEquals(model(ocm(plan, "")), script.model());
        assertArrives(plan, script.run());
    }

    @Test
    void theFullModelIsStatedInFull() {
        assertEquals(
                new Simulator.Model(8, 8, List.of("SUN", "MOON"), 30 * 1.5, 30 * 2.2), model(ocm(Plans.PERTURBED, "")));
        String script = Plans.PERTURBED.export("gmat");
        assertEquals(4.56e-6, new GmatReader(script).number("Forces.SRP.Flux") / Constants.SPEED_OF_LIGHT, 1e-15);
        assertTrue(script.lines().anyMatch(line -> line.startsWith("%") && line.contains("Harris-Priester")));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aCsvArrives(Plans plan) {
        Receiver receiver = new Receiver(plan);
        Simulator flight =
                new Simulator(model(ocm(plan, "")), receiver.mu(), receiver.state("start"), receiver.startMass());
        List<String[]> rows =
                plan.export("csv").lines().map(line -> line.split(",", -1)).toList();
        for (String[] row : rows.subList(1, rows.size())) {
            Function<String, String> cell = column -> row[List.of(rows.get(0)).indexOf(column)];
            Function<String, Double> number = cell.andThen(Double::parseDouble);
            boolean isRtn = cell.apply("held_in").equals("RTN");
            Vector3D deltaV = new Vector3D((isRtn ? Stream.of("rtn_r", "rtn_t", "rtn_n") : Stream.of("x", "y", "z"))
                    .mapToDouble(part -> 1000 * number.apply("dv_" + part + "_km_s"))
                    .toArray());
            flight.coastTo(Receiver.utc(cell.apply("utc")));
            if (cell.apply("held_in").equals("impulse")) {
                flight.kick(deltaV, -number.apply("propellant_kg"));
            } else {
                double thrust = number.apply("thrust_n");
                double duration = number.apply("duration_s");
                flight.thrust(
                        duration,
                        deltaV.normalize().scalarMultiply(thrust),
                        isRtn,
                        thrust * duration / number.apply("propellant_kg") / Constants.G0_STANDARD_GRAVITY);
            }
        }
        assertArrives(plan, flight);
    }

    @ParameterizedTest
    @MethodSource("plans")
    void eachEphemerisBreaksAtEverySwitchAndFollowsTheFlightToAMetre(Plans plan) {
        Receiver receiver = new Receiver(plan);
        Simulator flight = fly(ocm(plan, ""));
        flight.coastTo(receiver.state("end").getDate().shiftedBy(61));
        for (String form : List.of("oem", "ocm", "stk")) {
            List<? extends EphemerisSegment<TimeStampedPVCoordinates>> segments = EphemerisExportsTest.parse(
                            form, plan.export(form), receiver)
                    .getSatellites()
                    .values()
                    .iterator()
                    .next()
                    .getSegments();
            assertEquals(receiver.jumps() + 1, segments.size(), form);
            segments.forEach(segment -> EphemerisExportsTest.assertFollows(flight::position, segment));
        }
    }

    private static Ocm ocm(Plans plan, String notation) {
        return new ParserBuilder(CONTEXT).buildOcmParser().parseMessage(source(plan.export("ocm" + notation)));
    }

    private static Simulator.Model model(Ocm ocm) {
        Perturbations forces = ocm.getData().getPerturbationsBlock();
        OrbitPhysicalProperties craft = ocm.getData().getPhysicBlock();
        boolean hasField = forces.getGravityModel() != null;
        return new Simulator.Model(
                hasField ? forces.getGravityDegree() : 0,
                hasField ? forces.getGravityOrder() : 0,
                forces.getNBodyPerturbations() == null
                        ? List.of()
                        : forces.getNBodyPerturbations().stream()
                                .map(BodyFacade::getName)
                                .toList(),
                forces.getSrpModel() == null ? 0 : craft.getSrpConstantArea() * craft.getSrpCoefficient(),
                forces.getAtmosphericModel() == null ? 0 : craft.getDragConstantArea() * craft.getDragCoefficient());
    }

    private static Simulator fly(Ocm ocm) {
        Simulator flight = new Simulator(
                model(ocm),
                ocm.getData().getPerturbationsBlock().getGm(),
                ocm.getData().getTrajectoryBlocks().get(0).getCoordinates().get(0),
                ocm.getData().getPhysicBlock().getWetMass());
        for (OrbitManeuverHistory block : ocm.getData().getManeuverBlocks()) {
            boolean isRtn = block.getMetadata().getManReferenceFrame().getName().equals("RSW_ROTATING");
            for (OrbitManeuver burn : block.getManeuvers()) {
                flight.coastTo(burn.getDate());
                if (burn.getDuration() == 0) {
                    flight.kick(burn.getDv(), burn.getDeltaMass());
                } else {
                    flight.thrust(
                            burn.getDuration(),
                            burn.getThrust().scalarMultiply(burn.getThrustEfficiency()),
                            isRtn,
                            burn.getThrustIsp());
                }
            }
        }
        return flight;
    }

    private static void assertArrives(Plans plan, Simulator flight) {
        Receiver receiver = new Receiver(plan);
        TimeStampedPVCoordinates end = receiver.state("end");
        flight.coastTo(end.getDate());
        assertEquals(
                0,
                end.getPosition().distance(flight.state().getPosition()),
                ARRIVAL * end.getPosition().getNorm());
        assertEquals(
                0,
                end.getVelocity().distance(flight.state().getVelocity()),
                ARRIVAL * end.getVelocity().getNorm());
        assertEquals(receiver.endMass(), flight.mass(), 1e-6);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
