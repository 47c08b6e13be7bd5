package org.hcif.core.expr;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hcif.core.expr.Token.Kind;
import org.jspecify.annotations.Nullable;

/** The parser's place in the tokens of one text. */
final class TokenCursor {
    private static final Set<String> OPERAND_STARTS = Set.of("(", "{", "-", "+", "not", "if", "true", "false");
    private static final Set<String> CONJUNCT_ENDS = Set.of("and", "or", "=>", ",", ";", "then", "else");

    private static final Pattern ONE_NUMBER =
            Pattern.compile("\\d+,[^.]+|[1-9]\\d{0,2}(,\\d{3}\\.\\d+|\\.\\d{3},\\d+)");

    private final String text;
    private final List<Token> tokens;
    private final Token end;
    private int index;

    TokenCursor(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
        int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
        this.end = new Token(Kind.SYMBOL, "", new Span(last, last));
    }

    /** The token at a distance from the next one, or an empty one beyond either end. */
    Token peek(int offset) {
        int wanted = index + offset;
        return wanted >= 0 && wanted < tokens.size() ? tokens.get(wanted) : end;
    }

    Token peek() {
        return peek(0);
    }

    Token take() {
        Token token = peek();
        index++;
        return token;
    }

    boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        index += found ? 1 : 0;
        return found;
    }

    boolean atEnd() {
        return index >= tokens.size();
    }

    boolean atStart() {
        return index == 0;
    }

    int position() {
        return peek().span().start();
    }

    /** From a position to the end of the last token taken. */
    Span since(int start) {
        return new Span(start, peek(-1).span().end());
    }

    String source(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** Whether nothing lies between the token at this distance and the one before it. */
    boolean touches(int offset) {
        return peek(offset - 1).span().end() == peek(offset).span().start();
    }

    boolean startsLine(int offset) {
        for (int i = peek(offset - 1).span().end(); i < peek(offset).span().start(); i++) {
            if (Spellings.isLineBreak(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    boolean startsOperand() {
        Token token = peek();
        return switch (token.kind()) {
            case NAME, BUILT_IN, FUNCTION, NUMBER -> true;
            case KEYWORD, SYMBOL -> OPERAND_STARTS.contains(token.text());
            case ERROR -> false;
        };
    }

    /** The relation that the token at this distance spells. */
    @Nullable
    Relation relation(int offset) {
        for (Relation relation : Relation.values()) {
            if (peek(offset).is(relation.text())) {
                return relation;
            }
        }
        return null;
    }

    @Nullable
    Operator operator() {
        for (Operator operator : Operator.values()) {
            if (peek().is(operator.text())) {
                return operator;
            }
        }
        return null;
    }

    /** Whether the next token opens a line that begins with a comparison of its own. */
    boolean startsComparisonLine() {
        if (!startsLine(0)) {
            return false;
        }
        int depth = 0;
        for (int offset = 1; index + offset < tokens.size() && !startsLine(offset) && depth >= 0; offset++) {
            Token token = peek(offset);
            if (token.is("(") || token.is("{")) {
                depth++;
            } else if (token.is(")") || token.is("}")) {
                depth--;
            } else if (depth == 0 && (token.is("if") || CONJUNCT_ENDS.contains(token.text()))) {
                return false;
            } else if (depth == 0 && (relation(offset) != null || token.is("in"))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the next token is a comma that may lie inside one number, as in {@code 0,5} or {@code 1,000.5}. */
    boolean atDecimalComma() {
        return peek().is(",")
                && peek(-1).kind() == Kind.NUMBER
                && peek(1).kind() == Kind.NUMBER
                && touches(0)
                && touches(1)
                && ONE_NUMBER.matcher(peek(-1).text() + "," + peek(1).text()).matches();
    }
}
