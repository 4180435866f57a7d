package dev.burnplan.soak;

import dev.burnplan.soak.ImpulsiveCases.Family;
import dev.burnplan.soak.MetamorphicProperties.Check;
import dev.burnplan.soak.MetamorphicProperties.Property;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Counts how often the search breaks each of the {@link MetamorphicProperties}, and prints each breach with its
 * mission. The arguments are the first seed, the number of missions in each family, and any of the families' names.
 */
public final class MetamorphicBenchmark {

    private MetamorphicBenchmark() {}

    public static void main(String[] arguments) {
        int first = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 0;
        int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000;
        List<Family> families = arguments.length > 2
                ? Arrays.stream(arguments)
                        .skip(2)
                        .map(name -> Family.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList()
                : List.of(Family.values());
        for (Family family : families) {
            long began = System.nanoTime();
            List<List<Check>> missions = IntStream.range(first, first + count)
                    .parallel()
                    .mapToObj(seed -> check(family, seed))
                    .toList();
            report(family, missions, (System.nanoTime() - began) / 1e9);
        }
    }

    private static List<Check> check(Family family, int seed) {
        List<Check> checks = MetamorphicProperties.check(family, seed);
        checks.stream()
                .filter(check -> !check.holds())
                .forEach(check -> System.err.printf(
                        Locale.ROOT,
                        "%s %d %s by %.2f %%: %s%n",
                        family,
                        seed,
                        check.property(),
                        100 * check.excess(),
                        check.worse()));
        return checks;
    }

    private static void report(Family family, List<List<Check>> missions, double seconds) {
        System.out.printf(
                Locale.ROOT,
                "%s: %d missions in %.0f s; %d break a property, %d fail or are falsely infeasible%n",
                family,
                missions.size(),
                seconds,
                missions.stream()
                        .filter(checks -> !checks.stream().allMatch(Check::holds))
                        .count(),
                missions.stream()
                        .filter(checks -> checks.stream().anyMatch(Check::isFalselyInfeasible))
                        .count());
        for (Property property : Property.values()) {
            List<Check> checks = missions.stream()
                    .flatMap(List::stream)
                    .filter(check -> check.property() == property)
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "  %-10s broken in %d of %d, by at most %.2f %%%n",
                    property,
                    checks.stream().filter(check -> !check.holds()).count(),
                    checks.size(),
                    100 * checks.stream().mapToDouble(Check::excess).max().orElse(0));
        }
    }
}
