package dev.burnplan.format.sweep;

import dev.burnplan.astro.SpaceEnvironment;
import dev.burnplan.format.text.Csv;
import dev.burnplan.mission.Unit;
import dev.burnplan.plan.Cell;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** Writes cells as rows with the columns {@link SweepColumns#CELL}. One thread's workspace. */
public final class CellWriter {

    private static final int USUAL_ROW = 128;

    // Decimals: a millisecond, a millimetre a second, the square of 0.1 m/s, and 0.4 arcseconds.
    private static final int OF_DAYS = 8;
    private static final int OF_SPEED = 6;
    private static final int OF_C3 = 8;
    private static final int OF_ANGLE = 4;

    private final UtcClock clock;
    private final Ascii out;
    private byte[] lead = {};

    // Neighbouring rows mostly share these two fields.
    private double departure = Double.NaN;
    private byte[] departureText = {};
    private String status = "";
    private byte[] statusText = {};

    /** Makes room for a number of rows, whose times count from an epoch. */
    public CellWriter(AbsoluteDate epoch, SpaceEnvironment environment, int rows) {
        clock = new UtcClock(epoch, environment);
        out = new Ascii(USUAL_ROW * rows);
    }

    /** From now on, begins each row with these fields, which may be users' text. */
    public void leadWith(String... fields) {
        lead = Stream.of(fields)
                .map(field -> Csv.text(field) + ",")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Writes a row. A value that is NaN is left empty. */
    public void write(Cell cell, String cellStatus) {
        begin(cell.departure());
        clock.write(cell.arrival(), out);
        out.put(',').fixed(Unit.DAY.fromSi(cell.flightTime()), OF_DAYS);
        out.put(',').fixed(Unit.KM2_PER_S2.fromSi(cell.launch().c3()), OF_C3);
        out.put(',').fixed(Unit.DEGREE.fromSi(cell.launch().declination()), OF_ANGLE);
        out.put(',').fixed(Unit.DEGREE.fromSi(cell.launch().rightAscension()), OF_ANGLE);
        out.put(',').fixed(Unit.KM_PER_S.fromSi(cell.arrivalSpeed()), OF_SPEED);
        out.put(',');
        if (!Double.isNaN(cell.arrivalSpeed())) {
            out.whole(cell.revolutions());
        }
        out.put(',').fixed(Unit.KM_PER_S.fromSi(cell.totalDv()), OF_SPEED);
        end(cellStatus);
    }

    /** Writes the row of a departure, or if that is NaN of a target, none of whose cells has an answer. */
    public void writeNone(double time, String reason) {
        begin(time);
        for (int i = 3; i < SweepColumns.CELL.size(); i++) {
            out.put(',');
        }
        end(reason);
    }

    /** Returns, in UTF-8, the rows that were written since it was last asked. */
    public byte[] take() {
        return out.take();
    }

    private void begin(double time) {
        if (time != departure) {
            departure = time;
            Ascii text = new Ascii(32);
            if (!Double.isNaN(time)) {
                clock.write(time, text);
            }
            departureText = text.put(',').take();
        }
        out.put(lead).put(departureText);
    }

    private void end(String cellStatus) {
        if (!cellStatus.equals(status)) {
            status = cellStatus;
            statusText = ("," + status + "\n").getBytes(StandardCharsets.UTF_8);
        }
        out.put(statusText);
    }
}
