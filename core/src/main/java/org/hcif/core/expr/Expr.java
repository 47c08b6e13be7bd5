package org.hcif.core.expr;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The syntax tree of a predicate or a value. Operators of one precedence share a node, so a long sum or conjunction
 * is wide, not deep. Brackets leave no node.
 */
public sealed interface Expr {
    Span span();

    /** Has one method for each kind that a core model can hold, so a reader that forgets one does not compile. */
    interface CoreVisitor<T> {
        T visit(BoolLiteral expr);

        T visit(IntLiteral expr);

        T visit(RealLiteral expr);

        T visit(Name expr);

        T visit(BuiltIn expr);

        T visit(Not expr);

        T visit(And expr);

        T visit(Or expr);

        T visit(Implies expr);

        T visit(Comparison expr);

        T visit(Assignment expr);

        T visit(Negation expr);

        T visit(Arithmetic expr);

        T visit(Power expr);

        T visit(Conditional expr);

        T visit(Call expr);
    }

    /** Reads typed text. A kind that elaboration removes has its method here, and not in {@link CoreVisitor}. */
    interface Visitor<T> extends CoreVisitor<T> {
        T visit(Shorthand.Reference expr);

        T visit(Shorthand.Update expr);

        T visit(Shorthand.Quantified expr);

        T visit(Shorthand.Application expr);
    }

    /** A kind that exists only in documents; see {@link Shorthand}. */
    non-sealed interface Elaborated extends Expr {
        @Override
        default <T> T acceptCore(CoreVisitor<T> visitor) {
            throw new IllegalStateException("not elaborated: " + Printer.print(this));
        }
    }

    /** Dispatches on an expression of a core model. */
    <T> T acceptCore(CoreVisitor<T> visitor);

    /** Dispatches on any expression. A kind that exists only in documents overrides this. */
    default <T> T accept(Visitor<T> visitor) {
        return acceptCore(visitor);
    }

    /** The direct subexpressions, left to right. */
    default List<Expr> children() {
        return List.of();
    }

    record BoolLiteral(boolean value, Span span) implements Expr {
        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record IntLiteral(long value, Span span) implements Expr {
        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A decimal number, held exactly and without trailing zeros, so that {@code 1.50} equals {@code 1.5}. */
    record RealLiteral(BigDecimal decimal, Span span) implements Expr {
        public RealLiteral {
            decimal = decimal.stripTrailingZeros();
        }

        /** The nearest double. */
        public double value() {
            return decimal.doubleValue();
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A variable {@code x}, its derivative {@code x'}, or the step variable of either: {@code x^+}, {@code x'^+}. */
    record Name(String name, boolean derivative, boolean step, Span span) implements Expr {
        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code time}, {@code pi} or {@code e}, where no declared name hides it. */
    record BuiltIn(Kind kind, Span span) implements Expr {
        public enum Kind {
            TIME,
            PI,
            E
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Not(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record And(List<Expr> children, Span span) implements Expr {
        public And {
            children = List.copyOf(children);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Or(List<Expr> children, Span span) implements Expr {
        public Or {
            children = List.copyOf(children);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Implies(Expr premise, Expr conclusion, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(premise, conclusion);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A comparison or a chain of them, {@code 0 <= x < 5}: relation i joins children i and i + 1. */
    record Comparison(List<Expr> children, List<Relation> relations, Span span) implements Expr {
        public Comparison {
            children = List.copyOf(children);
            relations = List.copyOf(relations);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code x := value}, short for {@code x^+ = value}. The target is held as its step variable. */
    record Assignment(Name target, Expr value, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(target, value);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Negation(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A sum or a product, worked out from the left: operator i joins the result so far and child i + 1. */
    record Arithmetic(List<Expr> children, List<Operator> operators, Span span) implements Expr {
        public Arithmetic {
            children = List.copyOf(children);
            operators = List.copyOf(operators);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Power(Expr base, Expr exponent, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base, exponent);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    record Call(MathFunction function, List<Expr> children, Span span) implements Expr {
        public Call {
            children = List.copyOf(children);
        }

        @Override
        public <T> T acceptCore(CoreVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** This expression and all inside it, each before its children. */
    default List<Expr> nodes() {
        List<Expr> nodes = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            nodes.add(node);
            pushChildren(node, pending);
        }
        return nodes;
    }

    private static void pushChildren(Expr node, Deque<Expr> pending) {
        List<Expr> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
            pending.push(children.get(i));
        }
    }

    /** Every use of a variable, left to right. */
    default List<Name> names() {
        List<Name> names = new ArrayList<>();
        for (Expr node : nodes()) {
            if (node instanceof Name name) {
                names.add(name);
            }
        }
        return names;
    }

    default boolean hasStepVariable() {
        return names().stream().anyMatch(Name::step);
    }

    /** The operands of the outermost conjunctions, or this expression alone. */
    default List<Expr> conjuncts() {
        if (!(this instanceof And)) {
            return List.of(this);
        }
        List<Expr> conjuncts = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>(children());
        while (!pending.isEmpty()) {
            Expr part = pending.pop();
            if (part instanceof And) {
                pushChildren(part, pending);
            } else {
                conjuncts.add(part);
            }
        }
        return conjuncts;
    }
}
