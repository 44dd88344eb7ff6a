package bfplab.solver.typed;

import bfplab.expression.Op;
import bfplab.expression.Term;
import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed run's vectors. Their arrays are reused once nothing holds them, and F is remembered where it may be asked again. */
final class VectorPool {
    /** Beside F at the named vectors, this many of the latest values are kept. */
    private static final int RECENT = 3;

    /** A vector that does not change while anything else holds it. */
    static final class Vector {
        final double[] entries;
        /** The sum of the weights of the points in it: 1 for a point, and 0 for a direction. */
        double weight;

        private int holders;

        /** Tells results apart, even if their entries are equal. */
        private long serial;

        private Vector(double[] entries) {
            this.entries = entries;
        }

        Vector held() {
            holders++;
            return this;
        }
    }

    /** The call of F that the method was charged for, and which result of a line that call was given. */
    private record Charge(Term call, long serial) {}

    /** A value of F. It has no charge while only our checks have asked for it. */
    private record Known(
            Vector point, Vector value, @Nullable Charge charge) {}

    /** By slot. */
    final @Nullable Vector[] named;

    private final Workspace work;
    private long results;
    private final Deque<Vector> free = new ArrayDeque<>();
    private final List<Known> known = new ArrayList<>();

    VectorPool(Workspace work, int slots) {
        this.work = work;
        named = new Vector[slots];
    }

    Vector fresh(double weight) {
        Vector vector = free.isEmpty() ? new Vector(work.vector()) : free.removeFirst();
        vector.weight = weight;
        vector.serial = results++;
        return vector.held();
    }

    Vector copyOf(double[] entries, double weight) {
        Vector vector = fresh(weight);
        Vectors.copy(entries, vector.entries);
        return vector;
    }

    /** Where to write a result that is computed entry by entry from an operand: over it, if only the caller holds it. */
    Vector over(Vector operand, double weight) {
        Vector result = operand.holders == 1 ? operand.held() : fresh(weight);
        result.weight = weight;
        result.serial = results++;
        return result;
    }

    void release(@Nullable Vector vector) {
        if (vector != null && --vector.holders == 0) {
            free.addFirst(vector);
        }
    }

    /** Takes over the caller's hold. */
    void set(int slot, Vector vector) {
        release(named[slot]);
        named[slot] = vector;
    }

    /** Keeps a value of F that the method has not asked for. */
    void remember(Vector point, Vector value) {
        known.add(new Known(point.held(), value.held(), null));
        for (int i = known.size() - 1 - RECENT; i >= 0; i--) {
            if (!isNamed(known.get(i).point())) {
                Known forgotten = known.remove(i);
                release(forgotten.point());
                release(forgotten.value());
            }
        }
    }

    private boolean isNamed(Vector point) {
        for (Vector vector : named) {
            if (vector != null && Arrays.equals(vector.entries, point.entries)) {
                return true;
            }
        }
        return false;
    }

    /**
     * F for a call in the method's lines. Each value is charged once. But a loop that finds the same point again by chance
     * pays again, as it would in the method's paper.
     */
    Vector operatorAt(Vector point, Term call) {
        Vector value = checkedOperatorAt(point);
        Known latest = known.get(known.size() - 1);
        Charge charge = latest.charge();
        if (charge == null
                || (charge.call().equals(call)
                        && call.first().op() == Op.VARIABLE
                        && charge.serial() != point.serial)) {
            work.countEvaluation();
            known.set(known.size() - 1, new Known(latest.point(), latest.value(), new Charge(call, point.serial)));
        }
        return value;
    }

    /** F, or infinity in each entry where it has no value, so that a line search backs away from there. */
    Vector checkedOperatorAt(Vector point) {
        for (int i = known.size() - 1; i >= 0; i--) {
            if (Arrays.equals(known.get(i).point().entries, point.entries)) {
                Known found = known.remove(i);
                known.add(new Known(point.held(), found.value(), found.charge()));
                release(found.point());
                return found.value().held();
            }
        }
        Vector value = fresh(0);
        if (!work.tryCheck(point.entries, value.entries)) {
            Arrays.fill(value.entries, Double.POSITIVE_INFINITY);
        }
        remember(point, value);
        return value;
    }
}
