package dev.burnplan.design.tour.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnplan.design.core.StageCounter;
import dev.burnplan.design.tour.BodySequence;
import dev.burnplan.design.tour.TourCost;
import dev.burnplan.optim.Monitor;
import dev.burnplan.optim.search.BasinHopping;
import dev.burnplan.optim.search.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The count of a tour's global search, against a counter inside the cost function. */
class TourEvaluationsTest {

    @Test
    void theSampledPointsAndTheDescentsAreAllThePointsTried() {
        BodySequence sequence = Gtop.MESSENGER_REDUCED.sequence();
        AtomicLong valuesOnly = new AtomicLong();
        StageCounter sampled = new StageCounter();
        TourLandscape landscape = new TourLandscape(
                sequence,
                flight -> {
                    valuesOnly.addAndGet(flight.legs().get(0).from().time().isConstant() ? 1 : 0);
                    return TourCost.total(sequence, flight);
                },
                List.of(),
                sampled);
        try (Workers workers = new Workers(1)) {
            BasinHopping hopping = new BasinHopping(landscape, 1, workers, Monitor.NONE);
            hopping.race(1);
            assertTrue(sampled.evaluations() > 0);
            // Only the start of a descent is first seen with derivatives.
            assertEquals(valuesOnly.get() + hopping.descents(), sampled.evaluations() + hopping.evaluations());
        }
    }
}
