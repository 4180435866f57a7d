package dev.burnplan.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.soak.ImpulsiveCases.Family;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first few missions of each family. {@link MetamorphicBenchmark} runs thousands. */
class MetamorphicTest {

    private static final int MISSIONS = 6;

    @ParameterizedTest
    @EnumSource
    void relatedMissionsHaveRelatedCosts(Family family) {
        assertEquals(
                List.of(),
                IntStream.range(0, MISSIONS)
                        .mapToObj(seed -> MetamorphicProperties.check(family, seed))
                        .flatMap(List::stream)
                        .filter(check -> !check.holds())
                        .toList());
    }
}
