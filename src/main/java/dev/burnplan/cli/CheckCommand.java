package dev.burnplan.cli;

import dev.burnplan.Burnplan;
import dev.burnplan.cli.summary.TerminalText;
import dev.burnplan.mission.Mission;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Read a mission and report what is wrong with it, without solving it.")
final class CheckCommand implements Callable<Integer> {

    @ParentCommand
    Main main;

    @Mixin
    MissionArguments arguments;

    @Override
    public Integer call() {
        Burnplan burnplan = main.burnplan();
        Mission mission = arguments.read(burnplan);
        burnplan.check(mission);
        mission.warnings().forEach(main.terminal()::warn);
        main.terminal().out().println(TerminalText.printable(arguments.file + ": \"" + mission.name() + "\" is valid"));
        return Exit.DONE;
    }
}
