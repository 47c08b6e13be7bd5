package org.hcif.core.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the arguments of a call or the ends of an interval, and tells a separating comma from a decimal one. */
final class Arguments {
    private final TokenCursor in;
    private final SyntaxErrors refuse;
    private final List<Expr> arguments = new ArrayList<>();
    private @Nullable SyntaxException decimalComma;
    private boolean spaced;

    Arguments(TokenCursor in, SyntaxErrors refuse) {
        this.in = in;
        this.refuse = refuse;
    }

    /** The cursor is just after the argument. */
    void add(Expr argument) {
        arguments.add(argument);
        if (!in.atDecimalComma()) {
            spaced |= in.peek().is(";") || (in.peek().is(",") && !in.touches(1));
        } else if (decimalComma == null) {
            decimalComma = refuse.decimalComma();
        }
    }

    List<Expr> complete(Token function, int wanted, boolean orMore) throws SyntaxException {
        int count = arguments.size();
        if (in.startsOperand() || in.peek().kind() == Token.Kind.ERROR) {
            throw refuse.expected("`,`");
        } else if (decimalComma != null && (spaced || (count > wanted && (!orMore || hasVariable())))) {
            throw decimalComma;
        } else if (count < wanted || (count > wanted && !orMore)) {
            throw refuse.arity(function, wanted, orMore);
        }
        return arguments;
    }

    /** {@code max(1,2,3)} is a list, but two numbers beside a variable, as in {@code max(x,0,5)}, may well be one. */
    private boolean hasVariable() {
        return arguments.stream().anyMatch(argument -> !argument.names().isEmpty());
    }
}
