package dev.burnplan.export;

import dev.burnplan.export.path.FlownPath;
import dev.burnplan.format.text.Csv;
import dev.burnplan.mission.Unit;
import dev.burnplan.verify.AscentPath.Sample;
import dev.burnplan.verify.AscentPath.Stretch;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Writes an ascent as a history. Where two arcs meet, a time has two rows: before what happens there, and after. */
final class ClimbCsv {

    private static final String HEADER = "utc,t_s,stage,altitude_km,speed_km_s,airspeed_km_s,flight_path_angle_deg,"
            + "mass_kg,thrust_n,throttle,pitch_deg,angle_of_attack_deg,dynamic_pressure_kpa,acceleration_m_s2,"
            + "x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,thrust_x_n,thrust_y_n,thrust_z_n,center,frame,object\n";

    private ClimbCsv() {}

    static String write(Climb climb) {
        StringBuilder text = new StringBuilder(HEADER);
        for (Stretch stretch : climb.path().lasting(FlownPath.SHORTEST_ARC)) {
            stretch.samples().forEach(at -> text.append(row(climb, stretch, at)).append('\n'));
        }
        return text.toString();
    }

    private static String row(Climb climb, Stretch stretch, Sample at) {
        Vector3D velocity = at.state().velocity();
        List<Double> numbers = new ArrayList<>(List.of(
                Unit.KM.fromSi(at.altitude()),
                Unit.KM_PER_S.fromSi(velocity.getNorm()),
                Unit.KM_PER_S.fromSi(at.airflow().getNorm()),
                Unit.DEGREE.fromSi(at.elevation(velocity)),
                at.mass(),
                stretch.arc().thrust(),
                stretch.arc().throttle(),
                Unit.DEGREE.fromSi(at.elevation(at.thrust())),
                Unit.DEGREE.fromSi(at.angleOfAttack()),
                Unit.KILOPASCAL.fromSi(at.dynamicPressure()),
                at.acceleration()));
        numbers.addAll(Unit.KM.fromSi(at.state().position()));
        numbers.addAll(Unit.KM_PER_S.fromSi(velocity));
        numbers.addAll(Unit.NEWTON.fromSi(at.thrust().scalarMultiply(at.mass())));
        List<String> cells = new ArrayList<>(List.of(
                climb.environment().utc(climb.date(at.time())),
                Double.toString(at.time()),
                Csv.text(climb.mission()
                        .rocket()
                        .stages()
                        .get(stretch.arc().stage())
                        .name())));
        numbers.forEach(number -> cells.add(number.isNaN() ? "" : number.toString()));
        cells.addAll(List.of(climb.center().key(), climb.axes().name(), Csv.text(climb.objectName())));
        return String.join(",", cells);
    }
}
