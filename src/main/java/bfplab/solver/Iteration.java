package bfplab.solver;

import java.util.List;
import java.util.Optional;

/** One method's way from x^k to x^{k+1}. Creating one checks its parameters, and allocates nothing large. */
interface Iteration {
    /** Leaves x^{k+1} and its F in {@code work.next} and {@code work.nextValue}, reporting each inner step. */
    void advance(int k, Workspace work);

    /** Whether x^{k+1} depends on x^k and k alone, so that a run can be taken up from any iterate. */
    default boolean isMemoryless() {
        return false;
    }

    default Optional<Constants> constants() {
        return Optional.empty();
    }

    default List<String> warnings() {
        return List.of();
    }
}
