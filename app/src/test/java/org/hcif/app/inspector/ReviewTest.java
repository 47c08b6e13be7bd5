package org.hcif.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import org.hcif.app.examples.Examples;
import org.hcif.app.inspector.Completions.Candidate;
import org.hcif.app.inspector.PredicateField.Piece;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final Model TIMER =
            Examples.find("thermostat-timer").orElseThrow().load();

    @Test
    void coloursEachKindOfWord() {
        Review review = review("T < Δ and sin(time) > 2");
        assertThat(List.of(0, 4, 6, 10, 14, 22))
                .extracting(index -> List.copyOf(styleAt(review, index)))
                .containsExactly(
                        List.of("variable"),
                        List.of("constant"),
                        List.of("keyword-token"),
                        List.of("function-token"),
                        List.of("built-in-token"),
                        List.of("number-token"));
        assertThat(review.message()).isEmpty();
    }

    @Test
    void underlinesTheLastSignWhenSomethingIsMissingAfterIt() {
        Review review = review("T < 1 +  ");
        assertThat(styleAt(review, 6)).contains("fault");
        assertThat(styleAt(review, 0)).doesNotContain("fault");
    }

    @Test
    void placesAFaultInsideTheWholeLabelOfAnEdge() {
        String label = "T < 20 : go : n = 1";
        List<Piece> pieces = List.of(
                new Piece(Field.GUARD, new Span(0, 7)),
                new Piece(Field.ACTION, new Span(8, 12)),
                new Piece(Field.RESET, new Span(13, 19)));
        Review review = Review.of(TIMER, new Element.ModelRef(), label, pieces);
        assertThat(styleAt(review, 9)).containsExactly("action");
        assertThat(styleAt(review, 14)).contains("fault");
        assertThat(review.diagnostics().get(0).readings().get(0).applyTo(label)).isEqualTo("T < 20 : go : n := 1");
    }

    @Test
    void guessesFromTheTextBeingTypedAndTellsAllUnknownNames() {
        assertThat(review("v' > limit").message()).isEqualTo("Not declared: v (continuous), limit (constant)");
    }

    @Test
    void completesWithoutGettingInTheWayOfShortNames() {
        assertThat(completions(Field.GUARD, "T < s", false)).isEmpty();
        assertThat(completions(Field.GUARD, "T < sq", false)).containsExactly("sqrt(");
        assertThat(completions(Field.GUARD, "T < c", false))
                .as("c is a whole name")
                .isEmpty();
        assertThat(completions(Field.GUARD, "T < c", true)).startsWith("cos(");
        assertThat(completions(Field.GUARD, "T < D", false)).containsExactly("Δ");
        assertThat(completions(Field.GUARD, "T < \\omeg", false)).containsExactly("ω", "Ω");
        assertThat(completions(Field.ACTION, " switch-o", false)).containsExactly("switch-on", "switch-off");
    }

    private static Review review(String guard) {
        return Review.of(TIMER, new Element.ModelRef(), guard, whole(Field.GUARD, guard));
    }

    private static List<String> completions(Field field, String text, boolean asked) {
        return Completions.at(TIMER, new Element.ModelRef(), text, text.length(), whole(field, text), asked)
                .candidates()
                .stream()
                .map(Candidate::text)
                .toList();
    }

    private static List<Piece> whole(Field field, String text) {
        return List.of(new Piece(field, new Span(0, text.length())));
    }

    private static Collection<String> styleAt(Review review, int index) {
        return review.styles().subView(index, index + 1).getStyleSpan(0).getStyle();
    }
}
