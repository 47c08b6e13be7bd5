package org.hcif.core.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.expr.Type;

/** Turns terms into the expressions of one Z3 context. An application of a function becomes a variable. */
final class Z3Encoder {
    private final Context context;
    private final Map<SmtTerm, Expr<?>> encoded = new HashMap<>();
    private final List<Object> kept = new ArrayList<>();

    Z3Encoder(Context context) {
        this.context = context;
    }

    /** Keeps an object of Z3's alive. Z3 reuses the numbers of freed ones, so its search would depend on Java's collector. */
    <T> T keep(T object) {
        kept.add(object);
        return object;
    }

    BoolExpr formula(SmtTerm term) {
        return (BoolExpr) encode(term);
    }

    Expr<?> encode(SmtTerm term) {
        Expr<?> result = encoded.get(term);
        if (result == null) {
            result = encodeAfresh(term);
            encoded.put(term, result);
        }
        return result;
    }

    private Expr<?> encodeAfresh(SmtTerm term) {
        Type type = term.type();
        return switch (term.kind()) {
            case NUMBER -> numeral(term, type);
            case VARIABLE, APPLICATION -> constant(type);
            case SUM -> context.mkAdd(numbers(term.args(), type));
            case PRODUCT -> context.mkMul(numbers(term.args(), type));
            case QUOTIENT -> quotient(term.arg(0), term.arg(1));
            case FLOOR -> context.mkReal2Int((RealExpr) encode(term.arg(0)));
            case IF -> context.mkITE(formula(term.arg(0)), number(term.arg(1), type), number(term.arg(2), type));
            case NEGATIVE -> context.mkLt((ArithExpr<?>) encode(term.arg(0)), zeroLike(term.arg(0)));
            case ZERO -> context.mkEq(encode(term.arg(0)), zeroLike(term.arg(0)));
            case NOT -> context.mkNot(formula(term.arg(0)));
            case AND -> context.mkAnd(term.args().stream().map(this::formula).toArray(BoolExpr[]::new));
            case EXISTS -> {
                Expr<?>[] bound = term.args().stream().skip(1).map(this::encode).toArray(Expr<?>[]::new);
                yield context.mkExists(bound, formula(term.arg(0)), 1, null, null, null, null);
            }
        };
    }

    private Expr<?> constant(Type type) {
        Sort sort = switch (type) {
            case BOOL -> context.getBoolSort();
            case INT -> context.getIntSort();
            case REAL -> keep(context.mkRealSort());
        };
        return context.mkConst("v" + encoded.size(), sort);
    }

    private ArithExpr<?> numeral(SmtTerm number, Type type) {
        String numerator = number.number().getNumerator().toString();
        return keep(
                type == Type.INT
                        ? context.mkInt(numerator)
                        : context.mkReal(numerator + "/" + number.number().getDenominator()));
    }

    private ArithExpr<?> zeroLike(SmtTerm term) {
        return number(Algebra.ZERO, term.type());
    }

    private ArithExpr<?> number(SmtTerm term, Type type) {
        if (term.type() == type) {
            return (ArithExpr<?>) encode(term);
        }
        return term.isNumber() ? numeral(term, type) : keep(context.mkInt2Real((IntExpr) encode(term)));
    }

    private ArithExpr<?>[] numbers(List<SmtTerm> terms, Type type) {
        return terms.stream().map(term -> number(term, type)).toArray(ArithExpr<?>[]::new);
    }

    /** Z3's division rounds down only for a positive divisor. */
    private Expr<?> quotient(SmtTerm a, SmtTerm b) {
        SmtTerm negative = Logic.less(b, Algebra.ZERO);
        return context.mkDiv(
                number(Logic.choose(negative, Algebra.negate(a), a), Type.INT),
                number(Logic.choose(negative, Algebra.negate(b), b), Type.INT));
    }
}
