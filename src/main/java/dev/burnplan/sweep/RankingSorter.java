package dev.burnplan.sweep;

import dev.burnplan.plan.Cell;
import dev.burnplan.plan.Findings.Leader;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;

/** An external merge sort of the targets, whose memory is bounded. Ties keep the catalog's order. */
final class RankingSorter {

    private final Comparator<Leader> order;
    private final int runLength;
    private final List<Leader> held = new ArrayList<>();
    private final List<Path> runs = new ArrayList<>();

    /** The first target of a run that has not been handed on. */
    private record Head(Leader leader, int run, int place) {}

    /** Takes one target after another. */
    interface Sink {
        void accept(Leader leader) throws IOException;
    }

    RankingSorter(Comparator<Cell> order, int runLength) {
        this.order = Comparator.comparing(Leader::best, order);
        this.runLength = runLength;
    }

    void add(Leader leader, Function<String, Path> scratch) throws IOException {
        held.add(leader);
        if (held.size() == runLength) {
            held.sort(order);
            Path run = scratch.apply("run-" + runs.size());
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(run)))) {
                for (Leader sorted : held) {
                    BinaryFields.writeText(sorted.name(), out);
                    BinaryFields.writeCell(sorted.best(), out);
                }
            }
            runs.add(run);
            held.clear();
        }
    }

    /** Hands on every target, from best to worst. */
    void forEach(Sink sink) throws IOException {
        held.sort(order);
        List<DataInputStream> files = new ArrayList<>();
        try {
            for (Path run : runs) {
                files.add(new DataInputStream(new BufferedInputStream(Files.newInputStream(run))));
            }
            Queue<Head> heads = new PriorityQueue<>(
                    Comparator.comparing(Head::leader, order).thenComparingInt(Head::run));
            for (int run = 0; run <= runs.size(); run++) {
                read(files, run, 0).ifPresent(heads::add);
            }
            while (!heads.isEmpty()) {
                Head head = heads.remove();
                sink.accept(head.leader());
                read(files, head.run(), head.place() + 1).ifPresent(heads::add);
            }
        } finally {
            for (DataInputStream file : files) {
                file.close();
            }
        }
    }

    /** The last run is the one still in memory. */
    private Optional<Head> read(List<DataInputStream> files, int run, int place) throws IOException {
        if (place == (run < files.size() ? runLength : held.size())) {
            return Optional.empty();
        }
        Leader leader = run < files.size()
                ? new Leader(BinaryFields.readText(files.get(run)), BinaryFields.readCell(files.get(run)))
                : held.get(place);
        return Optional.of(new Head(leader, run, place));
    }
}
