package dev.ballast.combinatorial.flowshop;

import dev.ballast.data.flowshop.PartialOrder;
import java.util.Optional;

/**
 * A partial order, with what it guarantees. Times are in ticks. As the witness of a deadline that cannot be met, it is the
 * shortest schedule known.
 *
 * @param order the precedences on each machine
 * @param deadline the deadline in force
 * @param worstMakespan the longest that any schedule within the order takes
 * @param shortest the best makespan known for the shop, on which a slack rests; empty if none was sought
 */
public record FlexibleSchedule(PartialOrder order, long deadline, long worstMakespan, Optional<Makespan> shortest) {}
