package bfplab.solver.typed;

import static java.util.Objects.requireNonNull;

import bfplab.expression.ExpressionException;
import bfplab.expression.Op;
import bfplab.expression.Scope;
import bfplab.expression.Statement;
import bfplab.expression.Syntax;
import bfplab.expression.Term;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.support.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A typed method that has been read and checked: its lines, where each block ends, and a slot for each name. */
final class Program {
    static final int X = 0;
    static final int START = 1;
    static final int K = 2;
    static final int LIPSCHITZ = 3;
    static final int MODULUS = 4;
    static final int TOLERANCE = 5;

    private static final int MOST_LINES = 500;
    private static final int LONGEST_LINE = 1000;

    /**
     * A line that does something.
     *
     * @param place its section and number, for messages
     * @param slot what an assignment sets
     */
    record Line(String text, String place, Statement statement, int slot, int depth) {}

    /** Those of {@code init}, and from {@link #firstStep} on those of {@code steps}. */
    final List<Line> lines = new ArrayList<>();
    /** For a line that opens or ends a block, the line at its other end. */
    final int[] partner = new int[2 * MOST_LINES];

    final int firstStep;
    final Map<String, Term> names = new LinkedHashMap<>();

    private final Scope scope = new Scope(names, true);
    private final Set<Integer> givenRead = new HashSet<>();
    private final Set<Integer> alwaysSet = new HashSet<>();

    Program(Collection<String> parameters, List<String> init, List<String> steps) {
        Stream.of("x", "x0").forEach(name -> declare(name, Term.Type.VECTOR));
        Stream.of("k", "L", "beta", "tol").forEach(name -> declare(name, Term.Type.NUMBER));
        for (String name : parameters) {
            if (!Scope.isName(name) || isReserved(Scope.plain(name)) || name.equals("x")) {
                throw new InvalidInputException(
                        "parameters",
                        "“" + Spelling.shortened(name)
                                + "” cannot be the name of a parameter. Use another name, made of letters and digits.");
            }
            alwaysSet.add(declare(Scope.plain(name), Term.Type.NUMBER).slot());
        }
        read("init", init);
        firstStep = lines.size();
        read("steps", steps);
        if (lines.stream().skip(firstStep).noneMatch(line -> line.slot() == X)) {
            throw new InvalidInputException(
                    "steps",
                    "No line sets x, so the iterate would never move. End with a line such as x = P(x - 0.01*F(x)).");
        }
    }

    /** Whether it uses a given number before setting it itself. */
    boolean reads(int slot) {
        return givenRead.contains(slot);
    }

    boolean setsTheStart() {
        return lines.stream().limit(firstStep).anyMatch(line -> line.slot() == X);
    }

    /**
     * The vector that each pass of a loop computes from its value in the pass before, or −1 if the line is no such loop. A
     * line search has none, since each of its trials begins again from x.
     */
    int repeatedVector(int loop) {
        if (loop < firstStep || lines.get(loop).statement().kind() != Statement.Kind.WHILE) {
            return -1;
        }
        Set<Integer> readFirst = new HashSet<>();
        Set<Integer> written = new HashSet<>();
        int repeated = -1;
        for (Line line : lines.subList(loop + 1, partner[loop])) {
            Term.inOrder(List.of(line.statement().term())).stream()
                    .filter(term -> term.op() == Op.VARIABLE
                            && term.type() == Term.Type.VECTOR
                            && !written.contains(term.slot()))
                    .forEach(term -> readFirst.add(term.slot()));
            written.add(line.slot());
            repeated = readFirst.contains(line.slot()) ? line.slot() : repeated;
        }
        return repeated;
    }

    int slot(String name) {
        return requireNonNull(names.get(Scope.plain(name))).slot();
    }

    private Term declare(String name, Term.Type type) {
        return names.computeIfAbsent(name, unseen -> Term.variable(name, names.size(), type));
    }

    private boolean isReserved(String name) {
        return Set.of("x0", "k", "F", "P", "norm", "dot").contains(name) || Syntax.isControlWord(name);
    }

    private void read(String section, List<String> texts) {
        if (texts.size() > MOST_LINES) {
            throw new InvalidInputException(
                    section, "It has " + texts.size() + " lines. The limit is " + MOST_LINES + ". Use fewer lines.");
        }
        Deque<int[]> open = new ArrayDeque<>();
        for (int number = 0; number < texts.size(); number++) {
            try {
                add(
                        texts.get(number),
                        (section.equals("init") ? "Line " + (number + 1) + " of init" : "Line " + (number + 1)),
                        number,
                        open);
            } catch (ExpressionException fault) {
                throw new InvalidInputException(
                        section + "." + number,
                        "Line " + (number + 1) + ", character " + (fault.from() + 1) + ": " + fault.getMessage(),
                        fault);
            }
        }
        if (!open.isEmpty()) {
            int number = open.getFirst()[1];
            throw new InvalidInputException(
                    section + "." + number,
                    "Line " + (number + 1) + ": This block is never ended. Add a line “end” after it.");
        }
    }

    /** {@code open} holds each unended block's index and line number, the innermost first. */
    private void add(String text, String place, int number, Deque<int[]> open) {
        if (text.length() > LONGEST_LINE) {
            throw whole(
                    text,
                    "The line is longer than the limit of " + Numbers.count(LONGEST_LINE)
                            + " characters. Split it into two lines, and give the first part a new name.");
        }
        Statement statement = Syntax.statement(text, scope);
        Statement.Kind kind = statement.kind();
        if (kind == Statement.Kind.BLANK) {
            return;
        }
        Term.inOrder(List.of(statement.term())).stream()
                .map(Term::slot)
                .filter(slot -> !alwaysSet.contains(slot))
                .forEach(givenRead::add);
        int index = lines.size();
        if (kind == Statement.Kind.ELSE || kind == Statement.Kind.END) {
            if (open.isEmpty()
                    || (kind == Statement.Kind.ELSE
                            && lines.get(open.getFirst()[0]).statement().kind() != Statement.Kind.IF)) {
                throw whole(
                        text,
                        "This line has no " + (kind == Statement.Kind.END ? "“if” or “while”" : "“if”")
                                + " before it. Remove it, or add one.");
            }
            partner[index] = open.removeFirst()[0];
            partner[partner[index]] = index;
        }
        int slot = kind == Statement.Kind.ASSIGN ? target(text, statement) : -1;
        if (open.isEmpty()) {
            alwaysSet.add(slot);
        }
        lines.add(new Line(text.strip(), place, statement, slot, open.size()));
        if (kind != Statement.Kind.ASSIGN && kind != Statement.Kind.END) {
            open.addFirst(new int[] {index, number});
        }
    }

    private int target(String text, Statement statement) {
        String name = statement.target();
        if (isReserved(name)) {
            throw whole(text, "“" + name + "” is provided by the program, and cannot be set. Use another name.");
        }
        Term variable = declare(name, statement.term().type());
        if (variable.type() != statement.term().type()) {
            throw whole(
                    text,
                    "“" + name + "” is a "
                            + (variable.type() == Term.Type.VECTOR
                                    ? "vector, and this line gives it a number"
                                    : "number, and this line gives it a vector")
                            + ". Use another name.");
        }
        return variable.slot();
    }

    private static ExpressionException whole(String text, String message) {
        return new ExpressionException(text.length() - text.stripLeading().length(), text.length(), message);
    }
}
