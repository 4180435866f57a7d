package example;

import dev.burnplan.Burnplan;
import dev.burnplan.plan.Plan;
import java.nio.file.Path;

/** Plans the mission in a file, and prints its status and its objective in SI units. */
public final class PlanAMission {

    private PlanAMission() {}

    public static void main(String[] arguments) {
        Burnplan burnplan = new Burnplan();
        Plan plan = burnplan.plan(burnplan.readMission(Path.of(arguments[0])));
        System.out.println(plan.verdict().status() + " " + plan.objective());
    }
}
