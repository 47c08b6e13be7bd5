package org.hcif.core.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.hcif.core.expr.Token.Kind;

/** Parses predicates and values by precedence climbing. The span of a node covers its operands' brackets, not its own. */
public final class Parser {
    /** How deep brackets, calls, conditionals, prefix operators, powers and implications may nest. */
    public static final int MAX_DEPTH = 1_000;

    /** How many names, numbers and signs one expression may have. */
    static final int MAX_TOKENS = 250_000;

    private final TokenCursor in;
    private final SyntaxErrors refuse;
    private final int maxCalls;
    private int depth;
    private int calls;

    /** Whether the text being read ends a comparison, so that a line starting with a sign may begin another. */
    private boolean afterRelation;

    /** The position of the sign that was last found to begin a conjunct. */
    private int nextConjunct = -1;

    private final ShorthandParser shorthands;

    private Parser(TokenCursor in, Vocabulary vocabulary, int maxCalls) {
        this.maxCalls = maxCalls;
        this.in = in;
        this.refuse = new SyntaxErrors(in, vocabulary.declared(), vocabulary.constant());
        this.shorthands = new ShorthandParser(this, in, vocabulary);
    }

    /** What a whole text is read as. */
    private interface Goal {
        Expr read(Parser parser) throws SyntaxException;
    }

    /**
     * Parses text that is not blank. An unknown name is no syntax error: it becomes an {@link Expr.Name}.
     *
     * @param declared which names are variables; they hide built-in names
     */
    public static Expr parse(String text, Predicate<String> declared) throws SyntaxException {
        return parse(text, Vocabulary.of(declared));
    }

    public static Expr parse(String text, Vocabulary vocabulary) throws SyntaxException {
        return parse(text, vocabulary, Parser::conjuncts);
    }

    /** Parses the {@code for} of an edge or a family. */
    public static List<Shorthand.Binding> bindings(String text, Vocabulary vocabulary) throws SyntaxException {
        Goal goal = parser -> new Shorthand.Quantified(
                Shorthand.Quantifier.FORALL, parser.shorthands.bindings(), Exprs.TRUE, Span.NONE);
        return ((Shorthand.Quantified) parse(text, vocabulary, goal)).bindings();
    }

    private static Expr parse(String text, Vocabulary vocabulary, Goal goal) throws SyntaxException {
        Predicate<String> declared = vocabulary.declared();
        List<Token> tokens = Lexer.tokens(text, declared);
        if (tokens.size() > MAX_TOKENS) {
            throw new SyntaxException(
                    "the expression passes the limit of 250,000 names, numbers and signs",
                    tokens.get(MAX_TOKENS).span());
        }
        Derivatives.refuseForeign(text, tokens, declared);
        IntFunction<Object> parse = maxCalls -> {
            TokenCursor in = new TokenCursor(text, tokens);
            return attempt(new Parser(in, vocabulary, maxCalls), goal);
        };
        Object outcome = parse.apply(LargeStack.SAFE_LEVELS);
        if (outcome instanceof TooDeepForThisThread) {
            outcome = LargeStack.call(() -> parse.apply(Integer.MAX_VALUE));
        }
        if (outcome instanceof SyntaxException refusal) {
            throw refusal;
        }
        return (Expr) outcome;
    }

    /** The tree, or the exception that stopped the parser. */
    private static Object attempt(Parser parser, Goal goal) {
        try {
            Expr expr = goal.read(parser);
            return parser.in.atEnd() ? expr : parser.refuse.expected("");
        } catch (SyntaxException | TooDeepForThisThread stop) {
            return stop;
        }
    }

    private static final class TooDeepForThisThread extends RuntimeException {}

    /** Expressions joined by commas, semicolons or line breaks. */
    private Expr conjuncts() throws SyntaxException {
        int start = in.position();
        List<Expr> parts = new ArrayList<>();
        int end;
        boolean separated;
        do {
            parts.add(expression(Precedence.IMPLICATION));
            end = in.since(start).end();
            if (in.atDecimalComma()) {
                throw refuse.decimalComma();
            }
            separated = in.startsLine(0);
            while (in.accept(",") || in.accept(";")) {
                separated = true;
            }
        } while (separated && in.startsOperand());
        return parts.size() == 1 ? parts.get(0) : new Expr.And(parts, new Span(start, end));
    }

    /** An expression whose operators bind at least as tightly as {@code least}. */
    private Expr expression(Precedence least) throws SyntaxException {
        if (++calls > maxCalls) {
            throw new TooDeepForThisThread();
        }
        boolean outer = afterRelation;
        afterRelation &= least.atLeast(Precedence.COMPARISON);
        int start = in.position();
        Expr left = operand(least);
        Precedence previous = Precedence.ATOM;
        for (Precedence next = nextOperator(); next.atLeast(least); next = nextOperator()) {
            if (next == Precedence.COMPARISON && next.atLeast(previous)) {
                throw new SyntaxException(
                        "`in` cannot be chained with another comparison",
                        in.peek().span());
            }
            previous = next;
            left = switch (next) {
                case IMPLICATION -> new Expr.Implies(left, nestedAfterSign(next), in.since(start));
                case DISJUNCTION, CONJUNCTION -> junction(left, next, start);
                case ASSIGNMENT -> assignment(left, start);
                case COMPARISON -> in.accept("in") ? interval(left, start) : comparison(left, start);
                case SUM, PRODUCT -> arithmetic(left, next, start);
                default -> new Expr.Power(left, nestedAfterSign(Precedence.NEGATION), in.since(start));
            };
        }
        afterRelation = outer;
        calls--;
        return left;
    }

    private Precedence nextOperator() {
        Operator operator = in.operator();
        if (operator == null) {
            return in.relation(0) != null ? Precedence.COMPARISON : Precedence.ofInfix(in.peek());
        } else if (!operator.isAdditive()) {
            return Precedence.PRODUCT;
        }
        if (afterRelation && in.startsComparisonLine()) {
            nextConjunct = in.position();
        }
        return in.position() == nextConjunct ? Precedence.NONE : Precedence.SUM;
    }

    private Expr junction(Expr first, Precedence level, int start) throws SyntaxException {
        boolean and = level == Precedence.CONJUNCTION;
        List<Expr> parts = new ArrayList<>(List.of(first));
        while (in.accept(and ? "and" : "or")) {
            parts.add(expression(level.tighter()));
        }
        return and ? new Expr.And(parts, in.since(start)) : new Expr.Or(parts, in.since(start));
    }

    private Expr assignment(Expr left, int start) throws SyntaxException {
        if (left instanceof Shorthand.Reference element && in.accept(":=")) {
            afterRelation = true;
            Shorthand.Reference target =
                    new Shorthand.Reference(element.segments(), element.derivative(), true, element.span());
            return new Shorthand.Update(target, expression(Precedence.COMPARISON), in.since(start));
        }
        if (!(left instanceof Expr.Name name)) {
            throw new SyntaxException("only a variable can stand before `:=`", in.since(start));
        }
        in.take();
        afterRelation = true;
        Expr.Name target = new Expr.Name(name.name(), name.derivative(), true, name.span());
        return new Expr.Assignment(target, expression(Precedence.COMPARISON), in.since(start));
    }

    private Expr comparison(Expr first, int start) throws SyntaxException {
        List<Expr> sides = new ArrayList<>(List.of(first));
        List<Relation> relations = new ArrayList<>();
        for (Relation relation = in.relation(0); relation != null; relation = in.relation(0)) {
            in.take();
            relations.add(relation);
            afterRelation = true;
            sides.add(expression(Precedence.SUM));
        }
        return new Expr.Comparison(sides, relations, in.since(start));
    }

    /** {@code x in [1, 2]}, where a round bracket leaves its end out. */
    private Expr interval(Expr value, int start) throws SyntaxException {
        Token open = in.peek();
        if (!in.accept("[") && !in.accept("(")) {
            throw new SyntaxException("`in` needs an interval, such as `[1, 2]`", open.span());
        }
        List<Expr> ends = arguments(new Token(Kind.FUNCTION, "in", open.span()), 2, false);
        afterRelation = true;
        boolean closed = in.accept("]");
        if (!closed && !in.accept(")")) {
            throw refuse.expected("`]`");
        }
        return new Expr.Comparison(
                List.of(ends.get(0), value, ends.get(1)),
                List.of(open.is("[") ? Relation.AT_MOST : Relation.LESS, closed ? Relation.AT_MOST : Relation.LESS),
                in.since(start));
    }

    private Expr arithmetic(Expr first, Precedence level, int start) throws SyntaxException {
        List<Expr> operands = new ArrayList<>(List.of(first));
        List<Operator> operators = new ArrayList<>();
        for (Operator operator = in.operator(); operator != null && nextOperator() == level; operator = in.operator()) {
            in.take();
            if (operators.isEmpty() && first instanceof Expr.Name name) {
                refuseUpdate(name.name(), operator, start);
            } else if (operators.isEmpty() && first instanceof Shorthand.Reference element) {
                refuseUpdate(in.source(element.span()), operator, start);
            }
            operators.add(operator);
            operands.add(expression(level.tighter()));
        }
        return new Expr.Arithmetic(operands, operators, in.since(start));
    }

    /** Refuses {@code x += 1} and {@code x++}, just after the first sign. */
    private void refuseUpdate(String name, Operator operator, int start) throws SyntaxException {
        if (in.accept("=")) {
            Expr value = expression(Precedence.SUM);
            throw refuse.compoundAssignment(in.since(start), name, operator, value);
        }
        Token after = in.peek(1);
        boolean last = after.is("") || after.is(",") || after.is(";") || after.is("and") || in.startsLine(1);
        if (operator.isAdditive() && in.touches(0) && last && in.accept(operator.text())) {
            String update = name + " := " + name + " " + operator.text() + " 1";
            throw SyntaxErrors.respell(refuse.quote(in.since(start)) + " is no assignment", in.since(start), update);
        }
    }

    private Expr operand(Precedence least) throws SyntaxException {
        Token token = in.peek();
        int start = in.position();
        if (token.is("not")) {
            return new Expr.Not(nestedAfterSign(Precedence.ASSIGNMENT), in.since(start));
        } else if (token.is("-")) {
            return new Expr.Negation(nestedAfterSign(Precedence.NEGATION), in.since(start));
        } else if (token.is("+")) {
            return nestedAfterSign(Precedence.NEGATION);
        } else if (token.is("if")) {
            return conditional(least);
        }
        Expr base = switch (token.kind()) {
            case NAME -> shorthands.named();
            case BUILT_IN -> shorthands.atBoundName() ? shorthands.named() : Atoms.builtIn(in);
            case NUMBER -> Atoms.number(in.take().text(), token.span());
            case FUNCTION -> token.text().equals(Spellings.DERIVATIVE) ? derivative() : call();
            default ->
                in.accept("true") || in.accept("false")
                        ? new Expr.BoolLiteral(token.is("true"), token.span())
                        : bracketed();
        };
        return raised(base, start);
    }

    private Expr derivative() throws SyntaxException {
        Expr element = shorthands.derivative();
        return element != null ? element : Atoms.derivative(in);
    }

    /** An expression inside brackets that the caller reads. */
    Expr nested(Precedence least) throws SyntaxException {
        enter();
        Expr inner = expression(least);
        depth--;
        return inner;
    }

    Expr nestedConjuncts() throws SyntaxException {
        enter();
        Expr inner = conjuncts();
        depth--;
        return inner;
    }

    /** Applies an exponent in superscript digits, if one follows. */
    private Expr raised(Expr base, int start) throws SyntaxException {
        Token token = in.peek();
        if (token.kind() != Kind.SYMBOL || !token.text().startsWith("^") || token.is("^") || token.is(Spellings.STEP)) {
            return base;
        }
        in.take();
        boolean negative = token.text().charAt(1) == '-';
        Expr digits = Atoms.number(token.text().substring(negative ? 2 : 1), token.span());
        return new Expr.Power(base, negative ? new Expr.Negation(digits, token.span()) : digits, in.since(start));
    }

    private Expr bracketed() throws SyntaxException {
        String close = in.accept("(") ? ")" : in.accept("{") ? "}" : null;
        if (close == null) {
            throw refuse.noOperand();
        }
        Expr inner = nestedConjuncts();
        require(close);
        return inner;
    }

    /** As an operand of a comparison or of arithmetic, the last branch is a sum; elsewhere it goes as far as it can. */
    private Expr conditional(Precedence least) throws SyntaxException {
        int start = in.take().span().start();
        enter();
        Expr condition = conjuncts();
        require("then");
        Expr then = conjuncts();
        require("else");
        Expr otherwise = expression(
                least.atLeast(Precedence.SUM)
                        ? Precedence.SUM
                        : least == Precedence.COMPARISON ? least : Precedence.IMPLICATION);
        depth--;
        return new Expr.Conditional(condition, then, otherwise, in.since(start));
    }

    private Expr call() throws SyntaxException {
        Token name = in.take();
        int start = name.span().start();
        MathFunction function = Spellings.function(name.text());
        if (function == null) {
            List<Expr> fraction = List.of(bracketed(), bracketed());
            return new Expr.Arithmetic(fraction, List.of(Operator.DIVIDE), in.since(start));
        }
        String close = in.accept("(") ? ")" : in.accept("{") ? "}" : null;
        if (close == null) {
            throw new SyntaxException("`" + name.text() + "` needs brackets round its argument", name.span());
        }
        List<Expr> arguments = arguments(name, function.leastArguments(), function.isVariadic());
        require(close);
        return new Expr.Call(function, arguments, in.since(start));
    }

    private List<Expr> arguments(Token function, int wanted, boolean orMore) throws SyntaxException {
        enter();
        Arguments arguments = new Arguments(in, refuse);
        do {
            arguments.add(expression(Precedence.IMPLICATION));
        } while (in.accept(",") || in.accept(";"));
        depth--;
        return arguments.complete(function, wanted, orMore);
    }

    /** Skips one sign and reads what it applies to, one level deeper. */
    private Expr nestedAfterSign(Precedence least) throws SyntaxException {
        in.take();
        boolean bracketCounts = in.peek().is("(");
        if (!bracketCounts) {
            enter();
        }
        Expr operand = expression(least);
        depth -= bracketCounts ? 0 : 1;
        return operand;
    }

    private void enter() throws SyntaxException {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxException(
                    "the expression nests past the limit of 1,000 levels",
                    in.peek(-1).span());
        }
    }

    void require(String spelling) throws SyntaxException {
        if (!in.accept(spelling)) {
            throw refuse.expected("`" + spelling + "`");
        }
    }
}
