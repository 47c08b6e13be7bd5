package org.hcif.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.ParseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.5|2.5",
                "2,5|2.5",
                "0,125|0.125",
                ",5|0.5",
                "−1,25|-1.25",
                "1,5e-3|0.0015",
                "1234,567|1234.567",
                "' 7 '|7"
            })
    void readsAPointOrACommaThatCanBeNothingElse(String typed, double value) throws ParseException {
        assertThat(TypedNumbers.decimal(typed)).isEqualTo(value);
    }

    @Test
    void namesBothReadingsOfACommaBeforeThreeDigits() {
        assertThatThrownBy(() -> TypedNumbers.decimal("1,500")).hasMessageContaining("1500 or 1.500");
        assertThatThrownBy(() -> TypedNumbers.whole("1.000")).hasMessageContaining("1000 or 1.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1.000,5", "1,000.5", "1 000", "NaN", "Infinity", "1e999", "0x10", "1d"})
    void refusesTheRestAndQuotesIt(String typed) {
        assertThatThrownBy(() -> TypedNumbers.decimal(typed))
                .isInstanceOf(ParseException.class)
                .hasMessageContaining(typed);
    }

    @Test
    void readsWholeNumbersOfSixtyFourBits() throws ParseException {
        assertThat(TypedNumbers.whole("−9223372036854775808")).isEqualTo(Long.MIN_VALUE);
        assertThatThrownBy(() -> TypedNumbers.whole("9223372036854775808")).hasMessageContaining("too large");
        assertThatThrownBy(() -> TypedNumbers.whole("2,5")).hasMessageContaining("not a whole number");
    }

    @Test
    void leavesExpressionsAlone() {
        assertThat(TypedNumbers.withDecimalPoint("min(1,5)")).isEqualTo("min(1,5)");
    }
}
