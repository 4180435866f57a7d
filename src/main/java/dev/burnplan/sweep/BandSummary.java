package dev.burnplan.sweep;

import dev.burnplan.mission.ImpulsiveMission;
import dev.burnplan.plan.Cell;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The note of a band.
 *
 * @param statuses how many cells have each
 * @param best by the mission's objective
 * @param cheapest for each departure that has an answer; not kept for a catalog
 */
record BandSummary(Map<String, Long> statuses, @Nullable Cell best, List<Cell> cheapest) {

    static BandSummary read(byte[] note) throws IOException {
        DataInput in = new DataInputStream(new ByteArrayInputStream(note));
        Map<String, Long> statuses = Notes.readCounts(in);
        Cell best = in.readBoolean() ? Notes.readCell(in) : null;
        List<Cell> cheapest = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            cheapest.add(Notes.readCell(in));
        }
        return new BandSummary(statuses, best, cheapest);
    }

    /** Returns the better of two cells; the earlier wins a tie. */
    static @Nullable Cell better(@Nullable Cell earlier, @Nullable Cell later, ImpulsiveMission mission) {
        return later != null
                        && (earlier == null || Cell.order(mission.minimize()).compare(later, earlier) < 0)
                ? later
                : earlier;
    }

    byte[] toBytes() {
        return Notes.write(out -> {
            Notes.writeCounts(statuses, out);
            out.writeBoolean(best != null);
            if (best != null) {
                Notes.writeCell(best, out);
            }
            out.writeInt(cheapest.size());
            for (Cell cell : cheapest) {
                Notes.writeCell(cell, out);
            }
        });
    }
}
