package bfplab.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Terms of numbers as a flat list of operations, which any number of threads may evaluate. */
public final class Tape {
    private final double[] constants;
    private final int[] variables;
    private final int[] slots;
    private final Op[] ops;
    private final int[] firsts;
    private final int[] lasts;
    private final int[] outputs;

    public Tape(List<Term> terms) {
        List<Term> all = Term.inOrder(terms);
        List<Term> steps =
                all.stream().filter(term -> !term.arguments().isEmpty()).toList();
        Map<Term, Integer> register = new HashMap<>();
        steps.forEach(step -> register.put(step, register.size()));
        all.forEach(term -> register.putIfAbsent(term, register.size()));
        ToIntFunction<Term> registerOf = term -> requireNonNull(register.get(term));
        constants = new double[all.size()];
        all.forEach(term -> constants[registerOf.applyAsInt(term)] = term.value());
        List<Term> named = all.stream().filter(term -> term.op() == Op.VARIABLE).toList();
        variables = named.stream().mapToInt(registerOf).toArray();
        slots = named.stream().mapToInt(Term::slot).toArray();
        ops = steps.stream().map(Term::op).toArray(Op[]::new);
        firsts = steps.stream().map(Term::first).mapToInt(registerOf).toArray();
        lasts = steps.stream().map(Term::last).mapToInt(registerOf).toArray();
        outputs = terms.stream().mapToInt(registerOf).toArray();
    }

    /** The first term's value. It has none if anything in it is divided by 0, even where a later step would hide that. */
    public double value(double... x) {
        double[] registers = load(x);
        for (int i = 0; i < ops.length; i++) {
            double last = registers[lasts[i]];
            if (last == 0 && (ops[i] == Op.DIVIDE || ops[i] == Op.REMAINDER || ops[i] == Op.COT)) {
                return Double.NaN;
            }
            registers[i] = ops[i].apply(registers[firsts[i]], last);
        }
        return registers[outputs[0]];
    }

    /** Every term's value, in IEEE arithmetic. */
    public double[] values(double... x) {
        double[] registers = load(x);
        for (int i = 0; i < ops.length; i++) {
            registers[i] = ops[i].apply(registers[firsts[i]], registers[lasts[i]]);
        }
        double[] values = new double[outputs.length];
        Arrays.setAll(values, i -> registers[outputs[i]]);
        return values;
    }

    /** The size of the numbers that are added up in the first term. Its rounding error depends on this, even if they cancel. */
    public double sizeOfTerms(double... x) {
        double[] registers = load(x);
        double[] sizes = Arrays.stream(registers).map(Math::abs).toArray();
        for (int i = 0; i < ops.length; i++) {
            int a = firsts[i];
            int b = lasts[i];
            registers[i] = ops[i].apply(registers[a], registers[b]);
            sizes[i] = switch (ops[i]) {
                case ADD, SUBTRACT -> sizes[a] + sizes[b];
                case NEGATE, ABS -> sizes[a];
                case MULTIPLY -> sizes[a] * Math.abs(registers[b]) + Math.abs(registers[a]) * sizes[b];
                case DIVIDE -> sizes[a] / Math.abs(registers[b]);
                case MIN, MAX -> registers[i] == registers[a] ? sizes[a] : sizes[b];
                default -> Math.abs(registers[i]);
            };
        }
        return sizes[outputs[0]];
    }

    private double[] load(double[] x) {
        double[] registers = constants.clone();
        for (int i = 0; i < slots.length; i++) {
            registers[variables[i]] = x[slots[i]];
        }
        return registers;
    }
}
