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
 * What the sweep's findings need of a band.
 *
 * @param statuses how many cells have each
 * @param best by the mission's objective
 * @param cheapest for each departure that has an answer; not kept for a catalog
 */
record BandSummary(Map<String, Long> statuses, @Nullable Cell best, List<Cell> cheapest) {

    static BandSummary read(byte[] summary) throws IOException {
        DataInput in = new DataInputStream(new ByteArrayInputStream(summary));
        Map<String, Long> statuses = BinaryFields.readCounts(in);
        Cell best = in.readBoolean() ? BinaryFields.readCell(in) : null;
        List<Cell> cheapest = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            cheapest.add(BinaryFields.readCell(in));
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
        return BinaryFields.write(out -> {
            BinaryFields.writeCounts(statuses, out);
            out.writeBoolean(best != null);
            if (best != null) {
                BinaryFields.writeCell(best, out);
            }
            out.writeInt(cheapest.size());
            for (Cell cell : cheapest) {
                BinaryFields.writeCell(cell, out);
            }
        });
    }
}
