package dev.ballast.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.data.sheet.Reading;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.json.Json;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefereeTest {
    private static Referee.Ruling ruling(long duration, String bound) {
        Problem<?, ?> tardiness = Catalog.problem("tardiness");
        TardinessInstance instance =
                TardinessInstance.builder().job("a", duration, 0, 0).build().withBudget(0);
        return judge(tardiness, instance, "{\"solution\": {\"sequence\": [\"a\"]}, \"bound\": " + bound + "}");
    }

    @SuppressWarnings("unchecked")
    private static <I, S> Referee.Ruling judge(Problem<I, S> problem, Object instance, String answer) {
        return new Referee<>(new LoadedInstance<>(problem, Reading.of((I) instance), Settings.NONE))
                .judge("mine", Claim.of(Json.parse(answer, Object.class)), Limits.none());
    }

    @Test
    void aBoundOneShortOfALargeObjectiveProvesNothing() {
        assertThat(ruling(50_000_000_000_000L, "49999999999999")
                        .document()
                        .result()
                        .status())
                .isEqualTo(Status.FEASIBLE);
        assertThat(ruling(50_000_000_000_000L, "5e13").document().result().status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aBoundMayCarryTheRoundingOfFloatingPoint() {
        for (String bound : List.of("2.9999999999999996", "3.0000000000000004")) {
            assertThat(ruling(3, bound).document().result().status()).isEqualTo(Status.OPTIMAL);
            assertThat(ruling(3, bound).complaint()).isEmpty();
        }
    }
}
