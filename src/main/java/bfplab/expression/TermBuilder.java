package bfplab.expression;

import bfplab.expression.grammar.LanguageParser;
import bfplab.support.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Makes terms of a parse tree, telling numbers, vectors and truths apart as it goes. */
final class TermBuilder {
    private final Scope scope;

    TermBuilder(Scope scope) {
        this.scope = scope;
    }

    Term typed(LanguageParser.DisjunctionContext tree, Term.Type wanted) {
        Term term = disjunction(tree);
        if (term.type() != wanted) {
            throw fault(
                    tree,
                    wanted == Term.Type.TRUTH
                            ? "A comparison is needed, such as a <= b."
                            : "A number is needed here, not a comparison.");
        }
        return term;
    }

    /** A number or a vector. */
    Term value(LanguageParser.DisjunctionContext tree) {
        Term term = disjunction(tree);
        if (term.type() == Term.Type.TRUTH) {
            throw fault(tree, "A name can store only a number or a vector. Use a comparison only after if or while.");
        }
        return term;
    }

    private Term disjunction(LanguageParser.DisjunctionContext tree) {
        return fold(tree.conjunction(), this::conjunction, i -> Op.OR, tree);
    }

    private Term conjunction(LanguageParser.ConjunctionContext tree) {
        return fold(tree.relation(), this::relation, i -> Op.AND, tree);
    }

    /** 0 ≤ x ≤ 9 is two comparisons. */
    private Term relation(LanguageParser.RelationContext tree) {
        List<Term> sides = tree.sum().stream()
                .map(sum -> fold(
                        sum.product(),
                        this::product,
                        i -> sum.signs.get(i).getType() == LanguageParser.PLUS ? Op.ADD : Op.SUBTRACT,
                        sum))
                .toList();
        Term term = sides.get(0);
        for (int i = 1; i < sides.size(); i++) {
            Term link = apply(comparison(tree.signs.get(i - 1).getText()), tree, sides.get(i - 1), sides.get(i));
            term = i == 1 ? link : apply(Op.AND, tree, term, link);
        }
        return tree.NOT() == null ? term : apply(Op.NOT, tree, term);
    }

    private static Op comparison(String sign) {
        return switch (sign) {
            case "<" -> Op.LESS;
            case ">" -> Op.GREATER;
            case "<=", "≤" -> Op.AT_MOST;
            case ">=", "≥" -> Op.AT_LEAST;
            case "!=", "≠" -> Op.UNEQUAL;
            default -> Op.EQUAL;
        };
    }

    private <T> Term fold(List<T> parts, Function<T, Term> build, IntFunction<Op> between, ParserRuleContext place) {
        Term term = build.apply(parts.get(0));
        for (int i = 1; i < parts.size(); i++) {
            term = apply(between.apply(i - 1), place, term, build.apply(parts.get(i)));
        }
        return term;
    }

    /** A product with no sign binds no tighter than one with it: 1/2x is x/2. */
    private Term product(LanguageParser.ProductContext tree) {
        Term term = signed(tree.signed());
        for (LanguageParser.FactorContext factor : tree.factor()) {
            int sign = factor.sign == null ? LanguageParser.TIMES : factor.sign.getType();
            Op op = sign == LanguageParser.TIMES ? Op.MULTIPLY : sign == LanguageParser.OVER ? Op.DIVIDE : Op.REMAINDER;
            term = apply(op, tree, term, factor.sign == null ? power(factor.power()) : signed(factor.signed()));
        }
        return term;
    }

    private Term signed(LanguageParser.SignedContext tree) {
        return negated(power(tree.power()), tree.MINUS().size(), tree);
    }

    private Term negated(Term term, int times, ParserRuleContext place) {
        return times % 2 == 0 ? term : apply(Op.NEGATE, place, term);
    }

    /** From the right: 2^-x^2 is 2^(−(x²)). */
    private Term power(LanguageParser.PowerContext tree) {
        List<LanguageParser.ExponentContext> exponents = tree.exponent();
        List<Term> bases = Stream.concat(
                        Stream.of(tree.base()), exponents.stream().map(LanguageParser.ExponentContext::base))
                .map(this::base)
                .toList();
        Term term = bases.get(exponents.size());
        for (int i = exponents.size() - 1; i >= 0; i--) {
            term = apply(
                    Op.POW,
                    tree,
                    bases.get(i),
                    negated(term, exponents.get(i).MINUS().size(), tree));
        }
        return term;
    }

    private Term base(LanguageParser.BaseContext tree) {
        Term term = atom(tree.atom());
        return tree.SUPERSCRIPT() == null
                ? term
                : apply(
                        Op.POW,
                        tree,
                        term,
                        Term.number(Double.parseDouble(
                                Normalizer.normalize(tree.SUPERSCRIPT().getText(), Normalizer.Form.NFKC)
                                        .replace('−', '-'))));
    }

    private Term atom(LanguageParser.AtomContext tree) {
        Token first = tree.getStart();
        return switch (first.getType()) {
            case LanguageParser.NUMBER -> Term.number(Double.parseDouble(first.getText()));
            case LanguageParser.NAME -> scope.value(first.getText()).orElseThrow(() -> unknown(first, false));
            case LanguageParser.OPEN -> disjunction(tree.disjunction(0));
            default -> call(scope.function(first.getText()).orElseThrow(() -> unknown(first, true)), tree);
        };
    }

    private ExpressionException unknown(Token token, boolean isCalled) {
        String name = token.getText();
        if (scope.function(name).isPresent()) {
            return Syntax.at(token, "“" + name + "” needs brackets. Write " + name + "(…).");
        }
        // One letter before a bracket is more likely a factor, as in a(1 − x), than a function.
        boolean isFunction = isCalled && name.length() > 1;
        return new ExpressionException(
                token.getStartIndex(),
                token.getStopIndex() + 1,
                "“" + Spelling.shortened(name) + "” is unknown. " + scope.adviceOn(name, isFunction),
                isFunction || !Scope.isName(name) ? "" : name);
    }

    private Term call(Op op, LanguageParser.AtomContext tree) {
        int given = tree.disjunction().size();
        boolean takesAny = op == Op.MIN || op == Op.MAX;
        int wanted = takesAny || op == Op.POW || op == Op.DOT ? 2 : 1;
        if (takesAny ? given < wanted : given != wanted) {
            throw fault(
                    tree,
                    "“" + tree.getStart().getText() + "” takes "
                            + (wanted == 1 ? "one argument" : takesAny ? "two arguments or more" : "two arguments")
                            + ". Separate the arguments with commas, and write decimals with a point.");
        }
        return wanted == 1
                ? apply(op, tree, disjunction(tree.disjunction(0)))
                : fold(tree.disjunction(), this::disjunction, i -> op, tree);
    }

    private static Term apply(Op op, ParserRuleContext place, Term... arguments) {
        try {
            return Term.of(op, Types.of(op, arguments[0].type(), arguments[arguments.length - 1].type()), arguments);
        } catch (Types.Mismatch mismatch) {
            throw fault(place, mismatch.remedy());
        }
    }

    private static ExpressionException fault(ParserRuleContext place, String message) {
        return new ExpressionException(
                place.getStart().getStartIndex(), place.getStop().getStopIndex() + 1, message);
    }
}
