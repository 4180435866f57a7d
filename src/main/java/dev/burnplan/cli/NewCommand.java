package dev.burnplan.cli;

import dev.burnplan.format.parts.Kind;
import dev.burnplan.format.text.Node;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "new", description = "Print a commented mission to start from.")
final class NewCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "KIND", completionCandidates = Kinds.class, description = "${COMPLETION-CANDIDATES}")
    String kind;

    @Override
    public Integer call() {
        main.terminal()
                .out()
                .print(Node.argument("KIND", kind)
                        .choice(List.of(Kind.values()), Kind::key)
                        .template());
        return Exit.DONE;
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kind.keys().iterator();
        }
    }
}
