package org.hcif.core.expr;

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

    /** The direct subexpressions, left to right. */
    default List<Expr> children() {
        return List.of();
    }

    record BoolLiteral(boolean value, Span span) implements Expr {}

    record IntLiteral(long value, Span span) implements Expr {}

    record RealLiteral(double value, Span span) implements Expr {}

    /** A variable {@code x}, its derivative {@code x'}, or the step variable of either: {@code x^+}, {@code x'^+}. */
    record Name(String name, boolean derivative, boolean step, Span span) implements Expr {}

    /** {@code time}, {@code pi} or {@code e}, where no declared name hides it. */
    record BuiltIn(Kind kind, Span span) implements Expr {
        public enum Kind {
            TIME,
            PI,
            E
        }
    }

    record Not(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record And(List<Expr> children, Span span) implements Expr {
        public And {
            children = List.copyOf(children);
        }
    }

    record Or(List<Expr> children, Span span) implements Expr {
        public Or {
            children = List.copyOf(children);
        }
    }

    record Implies(Expr premise, Expr conclusion, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(premise, conclusion);
        }
    }

    /** A comparison or a chain of them, {@code 0 <= x < 5}: relation i joins children i and i + 1. */
    record Comparison(List<Expr> children, List<Relation> relations, Span span) implements Expr {
        public Comparison {
            children = List.copyOf(children);
            relations = List.copyOf(relations);
        }
    }

    /** {@code x := value}, short for {@code x^+ = value}. The target is held as its step variable. */
    record Assignment(Name target, Expr value, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(target, value);
        }
    }

    record Negation(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    /** A sum or a product, worked out from the left: operator i joins the result so far and child i + 1. */
    record Arithmetic(List<Expr> children, List<Operator> operators, Span span) implements Expr {
        public Arithmetic {
            children = List.copyOf(children);
            operators = List.copyOf(operators);
        }
    }

    record Power(Expr base, Expr exponent, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(base, exponent);
        }
    }

    record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(condition, then, otherwise);
        }
    }

    record Call(MathFunction function, List<Expr> children, Span span) implements Expr {
        public Call {
            children = List.copyOf(children);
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
