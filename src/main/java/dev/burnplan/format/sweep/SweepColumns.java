package dev.burnplan.format.sweep;

import java.util.List;

/**
 * The columns of {@code sweep.csv}, which is RFC 4180 in UTF-8 with a header and line feeds. A value that does not
 * exist is an empty field.
 *
 * <p>A grid has the columns {@link #CELL}, and a catalog has {@link #TARGET} before them. A study begins with each
 * varied key, followed by {@code KEY.unit} if it has one, and then has {@link #OBJECTIVE}, the columns of its kind of
 * mission, {@link #STATUS} and {@link #REASON}.
 */
public final class SweepColumns {

    /** The first column of {@code ranking.csv}, which otherwise has those of a catalog. */
    public static final String RANK = "rank";

    public static final String TARGET = "target";
    public static final String DEPART = "depart_utc";
    public static final String ARRIVE = "arrive_utc";
    public static final String FLIGHT_TIME = "flight_time_d";
    public static final String C3 = "c3_km2_s2";
    public static final String DECLINATION = "declination_deg";
    public static final String RIGHT_ASCENSION = "right_ascension_deg";
    public static final String ARRIVAL_SPEED = "arrival_vinf_km_s";
    public static final String REVOLUTIONS = "revolutions";

    /** Empty unless the row keeps every limit. */
    public static final String TOTAL_DV = "total_dv_km_s";

    /** As in a plan file; empty unless the row keeps every limit. */
    public static final String OBJECTIVE = "objective";

    /** Of a cell, {@link #OK} or why it has no answer. Of a study's row, the plan's status or "invalid". */
    public static final String STATUS = "status";

    public static final String REASON = "reason";

    /** The status of a cell that keeps every limit. */
    public static final String OK = "ok";

    public static final List<String> CELL = List.of(
            DEPART,
            ARRIVE,
            FLIGHT_TIME,
            C3,
            DECLINATION,
            RIGHT_ASCENSION,
            ARRIVAL_SPEED,
            REVOLUTIONS,
            TOTAL_DV,
            STATUS);

    private SweepColumns() {}
}
