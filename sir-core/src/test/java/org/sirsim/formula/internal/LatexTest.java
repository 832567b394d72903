package org.sirsim.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', quoteCharacter = '@', textBlock = """
            γ \\gamma
            β_é \\beta_{\\textit{\\'{e}}}
            γ2 \\gamma_{2}
            µ \\mu
            Ρ \\mathrm{P}
            É \\textit{\\'{E}}
            Guéri_ß \\text{Gu\\'{e}ri\\_\\ss{}}
            naïf \\text{na\\"{\\i}f}
            βh \\text{$\\beta$h}
            Ж \\textit{[U+0416]}
            x__ x_{\\mathrm{\\_}}
            """)
    void aNameIsSpelledForMathMode(String name, String latex) {
        assertThat(Notation.LATEX.name(name)).isEqualTo(latex);
    }

    @Test
    void everyCharacterBecomesAscii() {
        for (int character = 0; character < 0x20000; character++) {
            assertThat(Notation.escaped(Character.toString(character)).chars().allMatch(c -> c >= ' ' && c < 127))
                    .as("U+%X", character)
                    .isTrue();
        }
        assertThat(Notation.LATEX.words("âgés ≥ 65 & 5%")).isEqualTo("\\text{\\^{a}g\\'{e}s $\\ge$ 65 \\& 5\\%}");
    }
}
