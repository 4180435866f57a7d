package dev.burnplan.export;

import dev.burnplan.format.text.Csv;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Burn;
import dev.burnplan.plan.Flyby;
import dev.burnplan.plan.ThrustArc;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.LOFType;

/** Writes one row for each burn and assist. Each row stands alone: it names its frame and holds the state before the burn. */
final class CsvExport {

    private static final String HEADER = "burn,utc,t_s,cost_km_s,dv_km_s,"
            + "dv_x_km_s,dv_y_km_s,dv_z_km_s,"
            + "dv_rtn_r_km_s,dv_rtn_t_km_s,dv_rtn_n_km_s,"
            + "dv_vnb_v_km_s,dv_vnb_n_km_s,dv_vnb_b_km_s,"
            + "x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,"
            + "propellant_kg,mass_after_kg,duration_s,thrust_n,held_in,center,frame,object\n";

    private CsvExport() {}

    static String write(VerifiedFlight flight) {
        StringBuilder text = new StringBuilder(HEADER);
        for (Firing firing : flight.firings()) {
            Burn burn = firing.burn();
            List<String> cells = new ArrayList<>();
            Flyby flyby = firing.flyby();
            cells.add(flyby == null ? String.valueOf(firing.number()) : "");
            cells.add(flight.environment().utc(flight.date(burn.time())));
            cells.add(number(burn.time()));
            cells.add(number(Unit.KM_PER_S.fromSi(burn.cost())));
            cells.add(number(Unit.KM_PER_S.fromSi(burn.deltaV().getNorm())));
            Vector3D vnb = LOFType.VNC
                    .rotationFromInertial(burn.before().toCoordinates())
                    .applyTo(burn.deltaV());
            for (Vector3D jump : List.of(burn.deltaV(), burn.rtn(), vnb)) {
                cells.addAll(parts(jump, Unit.KM_PER_S));
            }
            cells.addAll(parts(burn.before().position(), Unit.KM));
            cells.addAll(parts(burn.before().velocity(), Unit.KM_PER_S));
            cells.add(number(firing.propellant()));
            cells.add(number(firing.massAfter()));
            cells.add(number(firing.duration()));
            ThrustArc arc = firing.arc();
            cells.add(arc == null ? "" : number(arc.thrust().getNorm()));
            String jump = flyby == null ? "impulse" : "flyby of " + flyby.body().key();
            cells.add(arc == null ? jump : firing.turns() ? "RTN" : "inertial");
            cells.add(flight.center().key());
            cells.add(flight.axes().name());
            cells.add(Csv.text(flight.objectName()));
            text.append(String.join(",", cells)).append('\n');
        }
        return text.toString();
    }

    private static List<String> parts(Vector3D vector, Unit unit) {
        return unit.fromSi(vector).stream().map(CsvExport::number).toList();
    }

    private static String number(@Nullable Double value) {
        return value == null ? "" : Double.toString(value);
    }
}
