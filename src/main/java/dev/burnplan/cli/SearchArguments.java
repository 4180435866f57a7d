package dev.burnplan.cli;

import dev.burnplan.format.text.Node;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.SearchOptions;
import picocli.CommandLine.Option;

/** The arguments of every command that searches. */
final class SearchArguments {

    private static final int MAX_THREADS = 1024;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search (default: 1).")
    int seed = SearchOptions.defaults().seed();

    @Option(names = "--threads", paramLabel = "N", description = "How many threads (default: one for each core).")
    String threads = String.valueOf(SearchOptions.defaults().threads());

    SearchOptions options(Monitor monitor) {
        return new SearchOptions(seed, Node.argument("--threads", threads).integer(1, MAX_THREADS), monitor);
    }
}
