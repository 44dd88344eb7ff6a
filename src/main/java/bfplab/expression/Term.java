package bfplab.expression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A node of an expression. Terms share their parts and may be thousands deep, so walk them by {@link #inOrder}. */
public final class Term {
    public enum Type {
        NUMBER,
        VECTOR,
        TRUTH
    }

    private final Op op;
    private final Type type;
    private final List<Term> arguments;
    private final double value;
    private final int slot;
    private final String name;

    private Term(Op op, Type type, List<Term> arguments, double value, int slot, String name) {
        this.op = op;
        this.type = type;
        this.arguments = arguments;
        this.value = value;
        this.slot = slot;
        this.name = name;
    }

    public static Term number(double value) {
        return constant("", value);
    }

    /** A number that keeps its name when it is written out. */
    public static Term constant(String name, double value) {
        return new Term(Op.NUMBER, Type.NUMBER, List.of(), value, -1, name);
    }

    public static Term variable(String name, int slot, Type type) {
        return new Term(Op.VARIABLE, type, List.of(), Double.NaN, slot, name);
    }

    static Term of(Op op, Type type, Term... arguments) {
        return new Term(op, type, List.of(arguments), Double.NaN, -1, "");
    }

    /** Each distinct term once, after its arguments. */
    public static List<Term> inOrder(List<Term> roots) {
        Set<Term> ordered = new LinkedHashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            int before = waiting.size();
            for (Term argument : waiting.getFirst().arguments) {
                if (!ordered.contains(argument)) {
                    waiting.addFirst(argument);
                }
            }
            if (waiting.size() == before) {
                ordered.add(waiting.removeFirst());
            }
        }
        return List.copyOf(ordered);
    }

    public Op op() {
        return op;
    }

    public Type type() {
        return type;
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term first() {
        return arguments.get(0);
    }

    /** The second argument, or the only one. */
    public Term last() {
        return arguments.get(arguments.size() - 1);
    }

    public double value() {
        return value;
    }

    /** Where a variable's value is kept. */
    public int slot() {
        return slot;
    }

    public String name() {
        return name;
    }

    public boolean uses(Predicate<Term> test) {
        return inOrder(List.of(this)).stream().anyMatch(test);
    }

    /** Whether any of these operations is applied to something that varies. */
    public boolean appliesToAVariable(Set<Op> ops) {
        return uses(part -> ops.contains(part.op) && part.uses(inner -> inner.op == Op.VARIABLE));
    }

    /** Terms that change their sign where this one has a kink or a jump. */
    public List<Term> switches() {
        return inOrder(List.of(this)).stream()
                .flatMap(part -> switch (part.op) {
                    case MIN, MAX -> Stream.of(Algebra.minus(part.first(), part.last()));
                    case ABS, SIGN -> Stream.of(part.first());
                    default -> Stream.<Term>empty();
                })
                .toList();
    }

    public boolean mayJump() {
        return appliesToAVariable(Set.of(Op.SIGN, Op.FLOOR, Op.CEIL, Op.REMAINDER));
    }
}
