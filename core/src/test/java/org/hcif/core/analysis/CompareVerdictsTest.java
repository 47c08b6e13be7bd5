package org.hcif.core.analysis;

import static org.hcif.core.analysis.Analyses.assertVerdict;
import static org.hcif.core.analysis.Analyses.sketch;

import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairs on the edge between equal and different. An undecided pair is equal as far as doubles can tell. */
class CompareVerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BISIMILAR | x | tcp: x' = if time < 2 then 1 else 0 | tcp: x' = if time <= 2 then 1 else 0
            BISIMILAR | x | tcp: x' = if x < 1 then 1 else 0 | tcp: x' = if x <= 1 then 1 else 0
            BISIMILAR | x | tcp: x' = if x < 1 then 1 else 2 | tcp: x' = if x <= 1 then 1 else 2
            BISIMILAR | x | tcp: x' = if time = 2 then 7 else 1 | tcp: x' = 1
            BISIMILAR | x | tcp: if time < 2 then x' = 1 else x' = 0 | tcp: x' = if time <= 2 then 1 else 0
            BISIMILAR | x | tcp: (time < 2 => x' = 1) and (time >= 2 => x' = 3) | tcp: x' = if time <= 2 then 1 else 3
            BISIMILAR | x | tcp: time < 2 => x' = 1 | tcp: x' = if time <= 2 then 1 else 0
            BISIMILAR | x; c | tcp: c' = 1, x' = if c < 2 then 1 else -x | tcp: c' = 1, x' = if c <= 2 then 1 else -x
            BISIMILAR | x | tcp: x' = sign(time - 2) | tcp: x' = if time < 2 then -1 else 1
            BISIMILAR | x | tcp: x' = floor(time) | tcp: x' = ceil(time) - 1
            BISIMILAR | x | tcp: x' = if time mod 2 < 1 then 1 else 0 | tcp: x' = if time mod 2 <= 1 then 1 else 0
            BISIMILAR | x | tcp: x' = if sin(time) > 0 then 1 else 0 | tcp: x' = if sin(time) >= 0 then 1 else 0
            BISIMILAR | x; v | tcp: x' = v, v' = if x > 0 then -1 else -2 | tcp: x' = v, v' = if x >= 0 then -1 else -2
            BISIMILAR | x | tcp: x' = if x > 0 then -1 else 1 | tcp: x' = if x >= 0 then -1 else 1
            BISIMILAR | y; u algebraic | tcp: u=2*sin(time), y' = if (y>=1 and u>0) or (y<=-1 and u<0) then 0 else u | tcp: u=2*sin(time), y' = if (y>1 and u>=0) or (y<-1 and u<0) then 0 else u
            DIFFERENT | x | tcp: x' = if x > 0 then 1 else -1 | tcp: x' = if x >= 0 then 1 else -1
            DIFFERENT | x | tcp: x' = if x > 0 then 1 else 0 | tcp: x' = if x >= 0 then 1 else 0
            DIFFERENT | x; k discrete | tcp: x' = if k < 2 then 1 else 0 | tcp: x' = if k <= 2 then 1 else 0
            DIFFERENT | x; y | tcp: x' = if y < 2 then 1 else 0 | tcp: x' = if y <= 2 then 1 else 0
            DIFFERENT | x; u algebraic | tcp: x' = if u < 2 then 1 else 0 | tcp: x' = if u <= 2 then 1 else 0
            DIFFERENT | x; u algebraic | tcp: x' = u, u = if time < 2 then 1 else 0 | tcp: x' = u, u = if time <= 2 then 1 else 0
            DIFFERENT | x | tcp: x' = if time < 2 then 1 else 0 | tcp: x' = if time < 2.000001 then 1 else 0
            DIFFERENT | x; b bool | tcp: if b then x' = 1 and x != 5 else x' = 0 | tcp: x' = if b then 1 else 0
            DIFFERENT | y; u algebraic | tcp: u=2*sin(time), y' = if (y>=1 and u>0) or (y<=-1 and u<0) then 0 else u | tcp: u=2*sin(time), y' = if (y>=1.5 and u>0) or (y<=-1 and u<0) then 0 else u
            DIFFERENT | y; u algebraic | tcp: u=2*sin(time), y' = if (y>=1 and u>0) or (y<=-1 and u<0) then 0 else u | tcp: u=2*sin(time), y' = if (y>=1 and u>0) or (y<=-1.01 and u<0) then 0 else u
            DIFFERENT | y; u algebraic | tcp: u=sin(2*time), y' = if y>=1 and u>0 then 0 else u | tcp: u=2*sin(time)*cos(time), y' = if y>=1.5 and u>0 then 0 else u
            BISIMILAR | x; b algebraic bool | tcp: b = (x > 1), x' = if b then 1 else 2 | tcp: b = (x > 1), x' = if x >= 1 then 1 else 2
            BISIMILAR | x; y | tcp: y' = 1, x' = if y < 2 and x < 1 then 1 else 0 | tcp: y' = 1, x' = if y <= 2 and x <= 1 then 1 else 0
            BISIMILAR | x | tcp: x' = if time^2 < 2 then 1 else 0 | tcp: x' = if time <= sqrt(2) then 1 else 0
            BISIMILAR | x | tcp: x' = if sqrt(time) < 2 then 1 else 0 | tcp: x' = if sqrt(time) <= 2 then 1 else 0
            BISIMILAR | x | tcp: x' = if time > 0 then 1 else 0 | tcp: x' = 1
            BISIMILAR | x | tcp: x' = if time < pi then 1 else 0 | tcp: x' = if time <= pi then 1 else 0
            BISIMILAR | x | tcp: if time < 2 then x' in [1,2] else x' in [3,4] | tcp: if time <= 2 then x' in [1,2] else x' in [3,4]
            DIFFERENT | x | tcp: x' = 1 & guard: x > 2 & urgent: | tcp: x' = 1, x <= 2 & guard: x > 2
            DIFFERENT | x | tcp: x' = 1 & guard: x = 2 & urgent: | tcp: x' = 1 & guard: x = 2
            DIFFERENT | x | tcp: x' = 1 & guard: x > 2 & urgent: | tcp: x' = 1, x < 2 & guard: x > 2 & urgent:
            BISIMILAR | x | tcp: x' = 1 & guard: x > 2 & urgent: | tcp: x' = 1, x < 3 & guard: x > 2 & urgent:
            """)
    void aFlowCountsWhereTimeIsSpent(Verdict verdict, String declarations, String first, String second) {
        assertVerdict(verdict, sketch(declarations, first), sketch(declarations, second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BISIMILAR | x; w; m discrete = 1 | tcp: x' = w, m*w' = -x & inv: m > 0 | tcp: x' = w, w' = -x/m & inv: m > 0
            BISIMILAR | h | tcp: h' = 1 - 0.5*sqrt(h) | tcp: h' = 1 - sqrt(h/4)
            BISIMILAR | x; y algebraic | tcp: y^2 = x, y >= 0 | tcp: y = sqrt(x)
            BISIMILAR | x; y algebraic | tcp: y * x = 1 | tcp: y = 1 / x
            BISIMILAR | x; y algebraic | tcp: y^3 + y = x, x' = -y | tcp: x = y * (y^2 + 1), x' + y = 0
            BISIMILAR | h; q algebraic | tcp: q * abs(q) = h, h' = -q | tcp: q = sign(h) * sqrt(abs(h)), h' = -q
            BISIMILAR | x; u algebraic | tcp: x' = u, -1 <= u <= 1 | tcp: x' = u, abs(u) <= 1
            BISIMILAR | x; u algebraic | tcp: x' = u & inv: 0 <= u <= x | tcp: x' = u & inv: u >= 0, x >= u
            BISIMILAR | x; y algebraic | tcp: y = 2*x, y < 5, x' = 1 | tcp: y = 2*x, x <= 2.5, x' = 1
            BISIMILAR | x | tcp: x' in [1, 2], x < 5 | tcp: x' in [1, 2], x <= 5
            BISIMILAR | x | tcp: x' = -x + 25, x < 22 | tcp: x' = 25 - x, x <= 22
            BISIMILAR | h; v | tcp: h' = v, v' = -9.81, h >= 0 | tcp: h' = v, v' = -9.81, h > 0 or (h = 0 and v > 0)
            BISIMILAR | x | tcp: x' = 1 & guard: x' > 0 | tcp: x' = 1
            BISIMILAR | x | inv: x = 0 | inv: x = 0 & tcp: x' = 0
            BISIMILAR | x; y | tcp: x = y, x' = 1 | tcp: y = x, x' = 1
            BISIMILAR | x; y; z | tcp: x' = 10*(y-x), y' = x*(28-z)-y, z' = x*y - 8/3*z | tcp: x' = 10*y-10*x, y' = 28*x-x*z-y, 3*z' = 3*x*y - 8*z
            BISIMILAR | i algebraic; v algebraic; x | tcp: i >= 0, v <= 0, i*v = 0, x = v + i, x' = -i | tcp: i = max(x, 0), v = min(x, 0), x' = -i
            DIFFERENT | x | tcp: x' = 1, x != 5 | tcp: x' = 1
            DIFFERENT | x; w; m discrete = 1 | tcp: x' = w, m*w' = -x & inv: m > 0 | tcp: x' = w, w' = -x*m & inv: m > 0
            DIFFERENT | h | tcp: h' = 1 - 0.5*sqrt(h) | tcp: h' = 1 - sqrt(h/2)
            DIFFERENT | h | tcp: h' = -sqrt(h) | tcp: h' = -sqrt(max(h, 0))
            DIFFERENT | x | tcp: x' = 1/3 | tcp: x' = 0.333333333333
            DIFFERENT | x | tcp: x' = 1 or x' = 2 | tcp: x' = 1
            DIFFERENT | y algebraic | tcp: y = 1 or y = 2 | tcp: y = 1
            DIFFERENT | x; y algebraic | tcp: y^2 = x, y <= 0 | tcp: y = sqrt(x)
            DIFFERENT | x; y algebraic | tcp: y^3 + y = x, x' = -y | tcp: x = y * (y^2 + 2), x' + y = 0
            DIFFERENT | x; u algebraic | tcp: x' = u, -1 <= u <= 1 | tcp: x' = 2*u, abs(u) <= 1
            DIFFERENT | x; u algebraic | then: 0 <= u <= x | then: 0 <= u <= x + 1
            DIFFERENT | x | tcp: x' in [0, 2], x < 5 | tcp: x' in [0, 2], x <= 5
            DIFFERENT | x | tcp: x' = -x + 22, x < 22 | tcp: x' = 22 - x, x <= 22
            DIFFERENT | x | tcp: x' = -x & guard: x' > 0 | tcp: x' = -x & guard: x' >= 0
            DIFFERENT | x | tcp: x' in [0,1] & guard: x' > 0.5 | tcp: x' in [0,1] & guard: x' > 0.6
            DIFFERENT | x; y; z | tcp: x' = 10*(y-x), y' = x*(28-z)-y, z' = x*y - 8/3*z | tcp: x' = 10*(y-x), y' = x*(28-z)-y, z' = x*y - 2.667*z
            BISIMILAR | x; u algebraic | tcp: x' = u, u in [0,1] | tcp: u = x', x' in [0,1]
            DIFFERENT | x; u algebraic | tcp: x' = u, u in [0,1] | tcp: x' in [0,1], u in [0,1]
            DIFFERENT | x | tcp: x'^2 = 4 | tcp: x' = 2
            BISIMILAR | x | tcp: x'^2 = 4 | tcp: x' = 2 or x' = -2
            BISIMILAR | x | inv: x' = 1 | tcp: x' = 1
            DIFFERENT | x | tcp: x' = 1, x' = 2 | tcp: x' = 1
            BISIMILAR | x | tcp: x' = 1, x' = 2 | tcp: false
            BISIMILAR | x; w | tcp: (2 + cos(x))*x' + w' = 1, x' - w' = 0 | tcp: x' = w', (3 + cos(x)) * w' = 1
            DIFFERENT | x; w | tcp: (2 + cos(x))*x' + w' = 1, x' - w' = 0 | tcp: x' = w', (4 + cos(x)) * w' = 1
            BISIMILAR | x; m discrete = 1 | tcp: m*x' = -x | tcp: x' * m + x = 0
            DIFFERENT | x; m discrete = 1 | tcp: m*x' = -x | tcp: x' = -x/m
            BISIMILAR | x; y algebraic | then: y = 2*x & reset: y^+ = 4 and x^+ = x^+ | then: y = 2*x & reset: x := 2
            DIFFERENT | x; y algebraic | then: y = 2*x & reset: y^+ = 4 and x^+ = x^+ | then: y = 2*x & reset: x := 3
            BISIMILAR | x; y algebraic = 5 | tcp: y = 2*x | tcp: y = 2*x & declare: x; y algebraic
            """)
    void flowsMayBeWrittenInAnyForm(Verdict verdict, String declarations, String first, String second) {
        assertVerdict(verdict, sketch(declarations, first), sketch(declarations, second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BISIMILAR | x | guard: x >= 0.1 + 0.2 | guard: x >= 0.3
            BISIMILAR | x | reset: x := floor(0.3 / 0.1) | reset: x := 3
            BISIMILAR | n 0..5 | reset: n := 2^n mod 6 | reset: n := if n = 0 then 1 else if n mod 2 = 1 then 2 else 4
            BISIMILAR | n 0..5; m 0..5 | guard: n * m = 6 | guard: (n = 2 and m = 3) or (n = 3 and m = 2)
            BISIMILAR | n -5..5; m -5..5 | reset: n := n mod m | reset: n := n - m * floor(n / m)
            BISIMILAR | n 0..3; m 0..3 | guard: n^m = 4 | guard: n = 2 and m = 2
            BISIMILAR | n 0..9; m 0..9 | guard: sqrt(n + m) > 3 | guard: n + m > 9
            BISIMILAR | n int; x | guard: x^2 + n^2 < 0.5 | guard: n = 0 and 2*x^2 < 1
            BISIMILAR | n int | guard: n^2 = 2 | guard: false
            BISIMILAR | x | reset: x := round(x) | reset: x := floor(x + 0.5)
            BISIMILAR | x | reset: x := x mod 1 | reset: x := x - floor(x)
            BISIMILAR | x; y | guard: sqrt(x^2 + y^2) <= 1 | guard: x^2 + y^2 <= 1
            BISIMILAR | x; y | guard: y > 0 and x / y > 2 | guard: y > 0 and x > 2*y
            BISIMILAR | x; y | reset: x := y, y := x | reset: x^+ + y^+ = x + y, x^+ = y
            NO_DIFFERENCE_FOUND | a int; b int; c int | guard: a > 0 and b > 0 and c > 0 and a^3 + b^3 = c^3 | guard: false
            DIFFERENT | x | guard: x >= 0.3 | guard: x >= 0.30000000001
            DIFFERENT | n int; m int | guard: n * m = 391 and 1 < n < m | guard: false
            DIFFERENT | x | reset: x := round(x) | reset: x := ceil(x - 0.5)
            DIFFERENT | x; y | guard: x^2 + y^2 <= 1 | guard: x^2 + y^2 < 1
            DIFFERENT | x; y | guard: x^2 + y^2 = 3 and x = y | guard: false
            DIFFERENT | x; y | guard: x / y > 2 | guard: x > 2*y
            BISIMILAR | x = 3 | init: x = 1 | init: x = 1 & declare: x = 4
            BISIMILAR | x | guard: time >= 0 |
            DIFFERENT | x | guard: x > 1e-300 | guard: x > 0
            NO_DIFFERENCE_FOUND | x | guard: x < 1 | guard: x < 1 + 1e-30
            NO_DIFFERENCE_FOUND | n int | guard: n / 2 > 1e30 | guard: false
            DIFFERENT | n 0..3 | reset: n := n + 1 | reset: n := (n + 1) mod 4
            """)
    void arithmeticIsExact(Verdict verdict, String declarations, String first, String second) {
        assertVerdict(verdict, sketch(declarations, first), sketch(declarations, second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            BISIMILAR | v algebraic | tcp: v = sin(time) & guard: v > 0 | tcp: v = cos(time - pi/2) & guard: v > 0
            BISIMILAR | v algebraic | tcp: v = sin(time) & guard: v > 0 | tcp: v = -sin(time + pi) & guard: v > 0
            BISIMILAR | x | reset: x := sin(x)^2 + cos(x)^2 | reset: x := 1
            BISIMILAR | x | guard: x > 0 & reset: x := exp(ln(x)) | guard: x > 0
            BISIMILAR | x | tcp: x' = e^x | tcp: x' = exp(x)
            BISIMILAR | x; w; L constant = 2 | tcp: x' = w, w' = -9.81/L*sin(x) | tcp: x' = w, L*w' + 9.81*sin(x) = 0
            BISIMILAR | x; w; m discrete = 1 | tcp: x' = w, m*w' = -sin(x) & inv: m > 0 | tcp: x' = w, w' = -sin(x)/m & inv: m > 0
            BISIMILAR | x; y algebraic | tcp: y + sin(y)/2 = x, x' = -y | tcp: y + sin(y)/2 = x, x' = -y
            BISIMILAR | x; y algebraic | tcp: y + sin(y)/2 = x, x' = -y | tcp: x' + y = 0, x = y + 0.5*sin(y)
            BISIMILAR | n 0..5 | guard: sin(n) > 0 | guard: 1 <= n <= 3
            BISIMILAR | n 0..5 | guard: cos(n) > 0 | guard: n <= 1 or n = 5
            BISIMILAR | x; y; a | tcp: x' = cos(a), y' = sin(a), a' = 1 | tcp: x' = sin(pi/2 - a), y' = -sin(-a), a' = 1
            NO_DIFFERENCE_FOUND | v algebraic | tcp: v = sin(2*time) & guard: v > 0 | tcp: v = 2*sin(time)*cos(time) & guard: v > 0
            NO_DIFFERENCE_FOUND | v algebraic | tcp: v = sin(time) & guard: v >= 0 | tcp: v = cos(time - 1.5707963267948966) & guard: v >= 0
            NO_DIFFERENCE_FOUND | x | reset: x := cos(2*x) & guard: cos(2*x) = 0 | reset: x := 1 - 2*sin(x)^2 & guard: 2*sin(x)^2 = 1
            NO_DIFFERENCE_FOUND | x | guard: cos(x) < 1 | guard: sin(x/2) != 0
            NO_DIFFERENCE_FOUND | x | guard: 2^x > 8 | guard: x > 3
            NO_DIFFERENCE_FOUND | x | guard: log10(x) >= 2 | guard: x >= 100
            NO_DIFFERENCE_FOUND | x | reset: x := sin(pi/6) | reset: x := 0.5
            DIFFERENT | y | tcp: y' = min(1, max(-1, 2*sin(time))) | tcp: y' = min(1.5, max(-1, 2*sin(time)))
            DIFFERENT | y | tcp: y' = min(1, exp(time - 30)) | tcp: y' = min(1.5, exp(time - 30))
            DIFFERENT | y | tcp: y' = min(1.99, 2*sin(time)) | tcp: y' = 2*sin(time)
            DIFFERENT | y | tcp: y' = min(1.4, sin(time) + cos(time)) | tcp: y' = sin(time) + cos(time)
            DIFFERENT | y | tcp: y' = min(1.9, sin(time) + sin(1.3*time)) | tcp: y' = sin(time) + sin(1.3*time)
            DIFFERENT | v algebraic | tcp: v = sin(time) | tcp: v = cos(time - 1.57)
            DIFFERENT | v algebraic | tcp: v = sin(time) | tcp: v = cos(time + pi/2)
            DIFFERENT | x | reset: x := pi | reset: x := 3.14159
            DIFFERENT | x; w | tcp: x' = w, w' = -9.81*sin(x) | tcp: x' = w, w' = -9.81*x
            DIFFERENT | x; w | tcp: x' = w, w' = -9.81*sin(x) | tcp: x' = w, w' = -9.81*sin(x) - 0.01*w
            DIFFERENT | x; y algebraic | tcp: y + sin(y)/2 = x, x' = -y | tcp: y + sin(y)/3 = x, x' = -y
            DIFFERENT | x; y algebraic | tcp: y + sin(y)/2 = x, x' = -y | tcp: y + sin(y)/2 = x, x' = -2*y
            DIFFERENT | x; y | reset: x := atan2(y, x) | reset: x := atan(y / x) & guard: true
            DIFFERENT | x; y | guard: x != 0 & reset: x := atan2(y, x) | reset: x := atan(y / x) & guard: x != 0
            DIFFERENT | x | reset: x := 2^x | reset: x := x^2
            DIFFERENT | x | guard: x > 1000 & reset: x := ln(x) | guard: x > 1000 & reset: x := log10(x)
            DIFFERENT | x | guard: tan(x) > 1 | guard: tan(x) > 1.1
            DIFFERENT | x | guard: tanh(x) > 0.9 | guard: tanh(x) > 0.91
            DIFFERENT | x | guard: cos(x) >= 1 - 1e-4 | guard: cos(x) >= 1 - 2e-4
            DIFFERENT | x | guard: sin(x) > 0.5 and x > 100 | guard: sin(x) >= 0.5 and x > 100
            DIFFERENT | x | guard: exp(x) < 5 | guard: x <= ln(5)
            DIFFERENT | x | guard: exp(x) < 5 | guard: x < 1.609
            DIFFERENT | x | tcp: x' = -x*exp(-time) | tcp: x' = -x*exp(-1.001*time)
            DIFFERENT | x; y; a | tcp: x' = cos(a), y' = sin(a), a' = 1 | tcp: x' = sin(a), y' = cos(a), a' = 1
            DIFFERENT | x | tcp: x' = 1e-9 * sin(time) | tcp: x' = 2e-9 * sin(time)
            DIFFERENT | v; i algebraic | tcp: i = 1e-12*(exp(v/0.025) - 1) | tcp: i = 2e-12*(exp(v/0.025) - 1)
            DIFFERENT | y; u algebraic | tcp: u = 2*sin(time), y' = min(u, 1) | tcp: u = 2*sin(time), y' = min(u, 1.5)
            DIFFERENT | y; u algebraic | tcp: u = 311*sin(2*pi*50*time), y' = if u > 300 then 0 else u | tcp: u = 311*sin(2*pi*50*time), y' = if u > 305 then 0 else u
            DIFFERENT | y; u algebraic | tcp: u = sin(2*pi*50*time), y' = u | tcp: u = sin(2*pi*60*time), y' = u
            BISIMILAR | y; u algebraic | tcp: u = sin(2*pi*50*time), y' = u | tcp: u = cos(100*pi*time - pi/2), y' = u
            DIFFERENT | y; u algebraic | tcp: u = 2*sin(time) & reset: y := min(u, 1) | tcp: u = 2*sin(time) & reset: y := min(u, 1.5)
            DIFFERENT | y; u algebraic | tcp: u = 2*sin(time) & guard: u > 1 | tcp: u = 2*sin(time) & guard: u >= 1
            DIFFERENT | x; v; h algebraic | tcp: h = 1 - cos(x) & guard: x = 0 and v > 0 | tcp: h = 1 - cos(x) & guard: x = 0 and v >= 0
            DIFFERENT | x; i algebraic | tcp: i = x + cos(100 * pi * time) & guard: i < 0 | tcp: i = x + cos(100 * pi * time) & guard: i <= 0
            """)
    void roundingInAFunctionIsNoDifference(Verdict verdict, String declarations, String first, String second) {
        assertVerdict(verdict, sketch(declarations, first), sketch(declarations, second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DIFFERENT | x | tcp: x = sin(time) | tcp: x = 2*sin(time)
            DIFFERENT | x | tcp: x = time | tcp: x = 2*time
            BISIMILAR | x | tcp: x = time | tcp: x = time, x' = 1
            BISIMILAR | x; y | tcp: x = y, x' = 1 | tcp: x = y, x' = 1, y' = 1
            DIFFERENT | x; y | tcp: x = y, x' = 1 | tcp: x = y, x' = 2
            DIFFERENT | x; y | tcp: x = y, x' = 1 | tcp: x' = 1, y' = 1
            BISIMILAR | a; b; t algebraic | tcp: a = b, 2*a' = 1 - t, 3*b' = t | tcp: b - a = 0, t = 3*b', t + 2*a' = 1
            DIFFERENT | a; b; t algebraic | tcp: a = b, 2*a' = 1 - t, 3*b' = t | tcp: a = b, 2*a' = 1 - t, 4*b' = t
            DIFFERENT | a; b; t algebraic | tcp: a = b, 2*a' = 1 - t, 3*b' = t | tcp: a = b, a' = 0.2, b' = 0.2, t = 0.6
            DIFFERENT | x=1; y; u; v; l algebraic | tcp: x'=u, y'=v, u'=-l*x, v'=-l*y-9.81, x^2+y^2=1 | tcp: x'=u, y'=v, u'=-l*x, v'=-l*y-9.8, x^2+y^2=1
            DIFFERENT | x=1; y; u; v; l algebraic | tcp: x'=u, y'=v, u'=-l*x, v'=-l*y-9.81, x^2+y^2=1 | tcp: x'=u, y'=v, u'=-l*x, v'=-l*y-9.81, x^2+y^2=4
            BISIMILAR | x=1; y; u; v; l algebraic | tcp: x'=u, y'=v, u'=-l*x, v'=-l*y-9.81, x^2+y^2=1 | tcp: x'=u, y'=v, u'+l*x=0, v'=-9.81-y*l, y^2=1-x^2
            DIFFERENT | v; i algebraic | tcp: v = sin(time), i = 2*v' | tcp: v = sin(time), i = 3*v'
            DIFFERENT | x; v | tcp: x = time^2, x' = v | tcp: x = time^3, x' = v
            DIFFERENT | a; b; t algebraic | tcp: a = b, 2*a' = 1 - t, 3*b' = t & guard: t > 1 | tcp: a = b, 2*a' = 1 - t, 3*b' = t & guard: t > 2
            DIFFERENT | a; b; t algebraic | tcp: a = b, 2*a' = time - t, 3*b' = t & guard: t > 1 | tcp: a = b, 2*a' = time - t, 3*b' = t & guard: t > 2
            """)
    void anEquationBetweenContinuousVariablesIsAFlow(
            Verdict verdict, String declarations, String first, String second) {
        assertVerdict(verdict, sketch(declarations, first), sketch(declarations, second));
    }
}
