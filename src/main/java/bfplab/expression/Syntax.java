package bfplab.expression;

import bfplab.expression.grammar.LanguageLexer;
import bfplab.expression.grammar.LanguageParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Turns text into terms, or throws an {@link ExpressionException}. ANTLR parses, and is loaded only from here. */
public final class Syntax {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_DEPTH = 100;
    private static final Map<String, Integer> WORDS = Map.of(
            "while",
            LanguageParser.WHILE,
            "if",
            LanguageParser.IF,
            "else",
            LanguageParser.ELSE,
            "end",
            LanguageParser.END,
            "and",
            LanguageParser.AND,
            "or",
            LanguageParser.OR,
            "not",
            LanguageParser.NOT);

    private Syntax() {}

    public static Term number(String text, Scope scope) {
        return new TermBuilder(scope).typed(parser(text, scope).whole().disjunction(), Term.Type.NUMBER);
    }

    /** A comparison, or a chain of them joined by {@link Op#AND}. */
    public static Term condition(String text, Scope scope) {
        return new TermBuilder(scope).typed(parser(text, scope).whole().disjunction(), Term.Type.TRUTH);
    }

    public static Statement statement(String text, Scope scope) {
        LanguageParser.StatementContext line = parser(text, scope).statement();
        TermBuilder builder = new TermBuilder(scope);
        return switch (line.getStart().getType()) {
            case LanguageParser.NAME ->
                new Statement(
                        Statement.Kind.ASSIGN, Scope.plain(line.NAME().getText()), builder.value(line.disjunction()));
            case LanguageParser.WHILE ->
                new Statement(Statement.Kind.WHILE, "", builder.typed(line.disjunction(), Term.Type.TRUTH));
            case LanguageParser.IF ->
                new Statement(Statement.Kind.IF, "", builder.typed(line.disjunction(), Term.Type.TRUTH));
            case LanguageParser.ELSE -> new Statement(Statement.Kind.ELSE, "", Term.number(0));
            case LanguageParser.END -> new Statement(Statement.Kind.END, "", Term.number(0));
            default -> new Statement(Statement.Kind.BLANK, "", Term.number(0));
        };
    }

    public static boolean isControlWord(String name) {
        return WORDS.containsKey(name);
    }

    private static LanguageParser parser(String text, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new ExpressionException(
                    MAX_LENGTH,
                    text.length(),
                    "The expression is longer than the limit of 10,000 characters. Make it shorter.");
        }
        List<? extends Token> tokens = new LanguageLexer(CharStreams.fromString(text)).getAllTokens();
        checkBrackets(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            classify(
                    (CommonToken) tokens.get(i),
                    i + 1 < tokens.size() ? tokens.get(i + 1).getType() : Token.EOF,
                    scope);
        }
        LanguageParser parser = new LanguageParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> source,
                    Object symbol,
                    int line,
                    int column,
                    String jargon,
                    RecognitionException cause) {
                throw unexpected(
                        (Token) symbol,
                        text,
                        parser.getContext() instanceof LanguageParser.StatementContext
                                && ((Token) symbol).getTokenIndex() <= 1);
            }
        });
        return parser;
    }

    private static void checkBrackets(List<? extends Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.getType() == LanguageLexer.OPEN && open.offerFirst(token) && open.size() > MAX_DEPTH) {
                throw at(
                        token,
                        "The brackets are nested too deeply. The limit is " + MAX_DEPTH
                                + " levels. Use fewer brackets.");
            }
            if (token.getType() == LanguageLexer.CLOSE && open.pollFirst() == null) {
                throw at(
                        token,
                        "This closing bracket has no opening bracket. Remove it, or add an opening bracket before it.");
            }
        }
        if (!open.isEmpty()) {
            throw at(open.getFirst(), "This bracket is never closed. Add a closing bracket for each opening bracket.");
        }
    }

    private static void classify(CommonToken token, int next, Scope scope) {
        String text = token.getText();
        if (token.getType() == LanguageLexer.OTHER) {
            throw at(
                    token,
                    "“" + text + "” has no meaning here. "
                            + ("‖|⟨⟩".contains(text)
                                    ? "Write abs(…), norm(…) or dot(…, …)."
                                    : scope.isMethod() && ":;".contains(text)
                                            ? "Write one statement on each line, and close a block with “end”."
                                            : "Join numbers and names with + - * / ^."));
        }
        if (token.getType() == LanguageLexer.NUMBER && next == LanguageLexer.NUMBER) {
            throw at(token, "Another number follows this one. Put an operator between them.");
        }
        if (token.getType() != LanguageLexer.NAME) {
            return;
        }
        if (scope.isMethod() && WORDS.containsKey(text)) {
            token.setType(WORDS.get(text));
        } else if (next == LanguageLexer.OPEN
                && (scope.function(text).isPresent() || scope.value(text).isEmpty())) {
            token.setType(LanguageParser.FUNCTION);
        }
    }

    private static ExpressionException unexpected(Token token, String text, boolean beginsALine) {
        if (beginsALine) {
            return new ExpressionException(
                    0,
                    text.length(),
                    "This line cannot be read. A line must set a name, as in y = P(x - s*F(x)), or be “while …”, “if …”, “else” or “end”.");
        }
        if (token.getType() == Token.EOF) {
            int end = text.stripTrailing().length();
            return new ExpressionException(
                    Math.max(0, end - 1),
                    end,
                    text.isBlank()
                            ? "It is empty. Type an expression."
                            : "The expression ends too soon. Add a number or a name.");
        }
        return at(
                token,
                "“" + token.getText() + "” is not expected here. "
                        + (token.getType() == LanguageLexer.COMMA
                                ? "Write decimals with a point, as in 0.5."
                                : "Join numbers and names with + - * / ^."));
    }

    static ExpressionException at(Token token, String message) {
        return new ExpressionException(token.getStartIndex(), token.getStopIndex() + 1, message);
    }
}
