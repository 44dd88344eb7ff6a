package bfplab.solver.typed;

import static java.util.Objects.requireNonNull;

import bfplab.expression.Op;
import bfplab.expression.Statement;
import bfplab.expression.Term;
import bfplab.parameter.Values;
import bfplab.problem.Formula;
import bfplab.problem.Numbers;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.Status;
import bfplab.solver.run.CommonParameters;
import bfplab.solver.run.ContractionKind;
import bfplab.solver.run.EarlyEnd;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.LineSnapshot;
import bfplab.solver.run.StepExplanation;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a typed method. A pass of a {@code while} is an inner step, and so is whatever then moves on to x^{k+1}. */
class Interpreter implements Iteration {
    private static final int MOST_PASSES = 2_000_000;
    /** Passes times terms: about a second's work on a small problem. */
    private static final int MOST_WORK = 100_000_000;

    private final Program program;
    private final Map<Integer, Double> given = new HashMap<>();
    private final LineValues lineValues;
    private final LoopContraction contraction;
    private final int mostPasses;
    private @Nullable Evaluator evaluator;
    /** Where the latest inner step ended. */
    private VectorPool.@Nullable Vector reported;

    private int latestPoint;
    private int passes;

    /** Whether lines are run that come before the start of the run, and so make no steps. */
    private boolean isPreparing;

    Interpreter(Program program, Map<String, Double> parameters, VariationalInequality problem, Values settings) {
        this.program = program;
        lineValues = new LineValues(program);
        contraction = new LoopContraction(program);
        given.put(Program.TOLERANCE, settings.get(CommonParameters.TOLERANCE));
        if (program.reads(Program.LIPSCHITZ)) {
            given.put(Program.LIPSCHITZ, CommonParameters.lipschitz(settings, problem));
        }
        if (program.reads(Program.MODULUS)) {
            given.put(Program.MODULUS, CommonParameters.modulus(settings, problem));
        }
        parameters.forEach((name, value) -> given.put(program.slot(name), value));
        mostPasses = Math.min(
                MOST_PASSES,
                MOST_WORK
                        / Term.inOrder(program.lines.stream()
                                        .map(line -> line.statement().term())
                                        .toList())
                                .size());
    }

    /** An init that sets x chooses the start, so it runs before the start is reported. */
    @Override
    public void prepare(Workspace work) {
        if (program.setsTheStart()) {
            Evaluator state = begin(work);
            isPreparing = true;
            VectorPool.Vector x = run(0, program.firstStep, state, work);
            isPreparing = false;
            state.store.release(reported);
            reported = x.held();
            Vectors.copy(x.entries, work.x);
            check(x, work.value, state, work);
        }
    }

    @Override
    public void advance(int k, Workspace work) {
        Evaluator state = evaluator == null ? begin(work) : evaluator;
        state.numbers[Program.K] = k;
        if (k > 0) {
            lineValues.turnPage();
        }
        VectorPool.Vector x =
                run(k == 0 && !program.setsTheStart() ? 0 : program.firstStep, program.lines.size(), state, work);
        if (passes == 0 || !Arrays.equals(x.entries, requireNonNull(reported).entries)) {
            report(x, state, work);
        }
        Vectors.copy(x.entries, work.next);
        check(x, work.nextValue, state, work);
        if (!contraction.hasLoop()) {
            work.observeContraction();
        }
    }

    /** Carries out some of the lines, and returns the x that they leave. */
    private VectorPool.Vector run(int from, int to, Evaluator state, Workspace work) {
        passes = 0;
        latestPoint = -1;
        long k = (long) state.numbers[Program.K];
        for (int at = from; at < to; ) {
            try {
                at = execute(at, state, work);
            } catch (Evaluator.Stuck stuck) {
                throw new EarlyEnd(
                        Status.UNDEFINED,
                        program.lines.get(at).place() + " could not be carried out at k = " + Numbers.count(k) + ": "
                                + stuck.getMessage());
            }
        }
        VectorPool.Vector x = requireNonNull(state.store.named[Program.X]);
        if (!Vectors.isFinite(x.entries)) {
            throw new EarlyEnd(
                    Status.UNDEFINED,
                    "The lines leave x with no value at k = " + Numbers.count(k)
                            + ": F is undefined at a point that they use, or a number is too large. Use a shorter step, or project the point before you apply F.");
        }
        return x;
    }

    /** Writes F at an iterate for our checks. */
    private static void check(VectorPool.Vector x, double[] result, Evaluator state, Workspace work) {
        if (!work.isChecked()) {
            return;
        }
        VectorPool.Vector value = state.store.checkedOperatorAt(x);
        Vectors.copy(value.entries, result);
        state.store.release(value);
        if (Double.isInfinite(result[0])) {
            throw new EarlyEnd(work.hasRunAway(Vectors.norm(x.entries)) ? Status.DIVERGED : Status.UNDEFINED);
        }
    }

    private Evaluator begin(Workspace work) {
        Evaluator state = new Evaluator(work, program.names.size());
        VectorPool.Vector start = state.store.copyOf(work.x, 1);
        VectorPool.Vector value = state.store.copyOf(work.value, 0);
        state.store.set(Program.X, start);
        state.store.set(Program.START, start.held());
        state.store.remember(start, value);
        state.store.release(value);
        reported = start.held();
        Arrays.fill(state.isSet, 0, Program.K + 1, true);
        given.forEach((slot, number) -> {
            state.numbers[slot] = number;
            state.isSet[slot] = true;
        });
        evaluator = state;
        return state;
    }

    /** Returns the line to go on with. */
    private int execute(int at, Evaluator state, Workspace work) {
        Program.Line line = program.lines.get(at);
        Term term = line.statement().term();
        int partner = program.partner[at];
        switch (line.statement().kind()) {
            case WHILE, IF -> {
                boolean holds = state.holds(term);
                lineValues.note(at, holds ? 1 : 0, state.sides[0], state.sides[1]);
                contraction.afterTest(at, holds, state.store, work);
                return holds ? at + 1 : partner + 1;
            }
            case ELSE -> {
                return partner + 1;
            }
            case END -> {
                if (program.lines.get(partner).statement().kind() != Statement.Kind.WHILE) {
                    return at + 1;
                }
                endPass(partner, state, work);
                return partner;
            }
            default -> {
                assign(at, line.slot(), term, state);
                return at + 1;
            }
        }
    }

    private void assign(int at, int slot, Term term, Evaluator state) {
        if (term.type() == Term.Type.NUMBER) {
            state.numbers[slot] = state.number(term);
            lineValues.note(at, state.numbers[slot]);
        } else {
            VectorPool.Vector vector = state.vector(term);
            state.store.set(slot, vector);
            lineValues.note(at, vector.entries);
            // A line that only renames a point has not found it.
            latestPoint = (slot == Program.X || isPoint(vector)) && (term.op() != Op.VARIABLE || latestPoint < 0)
                    ? at
                    : latestPoint;
        }
        state.isSet[slot] = true;
    }

    private void endPass(int loop, Evaluator state, Workspace work) {
        if (++passes > mostPasses) {
            throw new EarlyEnd(
                    Status.ITERATION_LIMIT,
                    program.lines.get(loop).place() + ": the loop had not ended after " + Numbers.count(mostPasses)
                            + " passes. Make sure that the lines in the loop change a value in its condition.");
        }
        if (isPreparing) {
            return;
        }
        boolean hasMoved = latestPoint > loop;
        latestPoint = hasMoved ? latestPoint : loop;
        report(
                requireNonNull(
                        hasMoved
                                ? state.store
                                        .named[program.lines.get(latestPoint).slot()]
                                : reported),
                state,
                work);
    }

    private void report(VectorPool.Vector point, Evaluator state, Workspace work) {
        VectorPool.Vector from = requireNonNull(reported);
        lineValues.pointAt(latestPoint < 0 ? program.firstStep : latestPoint);
        latestPoint = -1;
        double norm = work.isObserved() ? Vectors.distance(point.entries, from.entries) : Double.NaN;
        work.reportInner(from.entries, state.beforeProjection(point), point.entries, norm, Double.NaN, Double.NaN);
        reported = point.held();
        state.store.release(from);
    }

    private static boolean isPoint(VectorPool.Vector vector) {
        return Math.abs(vector.weight - 1) < 1e-6;
    }

    @Override
    public Optional<LineSnapshot> lineSnapshot(int across, int up) {
        Evaluator state = requireNonNull(evaluator);
        Map<String, double[]> points = new LinkedHashMap<>();
        program.names.forEach((name, variable) -> {
            VectorPool.Vector vector = state.store.named[variable.slot()];
            if (vector != null && variable.slot() > Program.START && isPoint(vector)) {
                points.put(name, new double[] {vector.entries[across], vector.entries[up]});
            }
        });
        return Optional.of(new LineSnapshot(
                lineValues.lines(requireNonNull(reported).entries.length, state.numbers[Program.K] == 0), points));
    }

    @Override
    public StepExplanation explain(StepExplanation.Facts facts) {
        return StepExplanation.of("The method's own lines", "", "");
    }

    @Override
    public boolean usesValueAtIterate() {
        return false;
    }

    @Override
    public ContractionKind contractionKind() {
        return contraction.hasLoop() ? ContractionKind.INNER_STEPS : ContractionKind.OUTER_STEPS;
    }

    @Override
    public boolean staysInTheSet() {
        return false;
    }

    @Override
    public List<String> warnings() {
        return program.lines.stream()
                .flatMap(line -> Formula.warningsOn(line.statement().term()).stream())
                .limit(1)
                .toList();
    }
}
