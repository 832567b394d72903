package org.sirsim.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.Mutations;
import org.sirsim.internal.text.InvalidValue;

class FormulaTest {
    private static double valueOf(String text) {
        Scope scope = new Scope(0);
        scope.define("x", scope.program().constant(3));
        scope.define("T", scope.program().constant(7));
        scope.defineUsual();
        return scope.program().start(scope.compile(new Stated(Formula.parse(text), "it is", "key")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2*3 | 7",
                "2^3^2 | 512",
                "-2^2 | -4",
                "2^-1 | 0.5",
                "8/4/2 | 1",
                "8 - 4 - 2 | 2",
                "not 1 > 2 and 3 >= 3 | 1",
                "0 and 1 or 1 | 1",
                "if(x < 3, 1/0, 5) | 5",
                "min(4, x, 9) + max(1, 2) | 5",
                "mod(-1, 7) | 6",
                "floor(-0.5) | -1",
                "log(exp(2)) + ln(1) | 2",
                "sqrt(abs(-16)) | 4",
                "cos(PI) + sin(0) + tanh(0) | -1",
                "X | 3",
                "T + t | 7",
                "2**3 | 8",
                "1.5e1 + .5 | 15.5"
            })
    void aFormulaHasItsValue(String text, double expected) {
        assertThat(valueOf(text)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 x | at character 3",
                "1 + | at its end",
                "2*(1 + x | at character 3",
                "1) | closes nothing",
                "sqr(4) | mean sqrt",
                "1 + pii | at character 5",
                "1 + pii | mean pi",
                "1 < x < 5 | chained",
                "if(1, 2) | takes 3 values",
                "0,5*x | decimals with a point",
                "5%*x | 0.05"
            })
    void aFaultIsPointedOut(String text, String expected) {
        assertThatThrownBy(() -> valueOf(text))
                .satisfies(fault -> assertThat(
                                fault instanceof InvalidValue invalid ? invalid.reason() : fault.getMessage())
                        .contains(expected));
    }

    private record Drawn(String text, DoubleUnaryOperator value) {}

    private static Drawn draw(Random random, int depth) {
        if (depth == 0) {
            int number = 1 + random.nextInt(9);
            return random.nextBoolean() ? new Drawn("t", t -> t) : new Drawn("" + number, t -> number);
        }
        Drawn first = draw(random, depth - 1);
        Drawn second = draw(random, random.nextInt(depth));
        DoubleUnaryOperator a = first.value();
        DoubleUnaryOperator b = second.value();
        String left = "(" + first.text() + ")";
        String right = "(" + second.text() + ")";
        return switch (random.nextInt(11)) {
            case 0 -> new Drawn(left + "+" + right, t -> a.applyAsDouble(t) + b.applyAsDouble(t));
            case 1 -> new Drawn(left + "-" + right, t -> a.applyAsDouble(t) - b.applyAsDouble(t));
            case 2 -> new Drawn(left + "*" + right, t -> a.applyAsDouble(t) * b.applyAsDouble(t));
            case 3 ->
                new Drawn(left + "/(1+abs" + right + ")", t -> a.applyAsDouble(t) / (1 + Math.abs(b.applyAsDouble(t))));
            case 4 -> new Drawn("-" + left + "^2", t -> -(a.applyAsDouble(t) * a.applyAsDouble(t)));
            case 5 -> new Drawn("sin" + left, t -> StrictMath.sin(a.applyAsDouble(t)));
            case 6 -> new Drawn("cos" + left, t -> StrictMath.cos(a.applyAsDouble(t)));
            case 7 ->
                new Drawn("max(" + left + "," + right + ")", t -> Math.max(a.applyAsDouble(t), b.applyAsDouble(t)));
            case 8 -> new Drawn("floor" + left, t -> Math.floor(a.applyAsDouble(t)));
            case 9 ->
                new Drawn("mod(" + left + ",2)", t -> a.applyAsDouble(t) - 2 * Math.floor(a.applyAsDouble(t) / 2));
            default ->
                new Drawn(
                        "if(" + left + "<" + right + ",t," + left + ")",
                        t -> a.applyAsDouble(t) < b.applyAsDouble(t) ? t : a.applyAsDouble(t));
        };
    }

    @Property(tries = 500, seed = "14")
    void aFormulaMeansTheSameAsJavaAlsoWhenWrittenOutAndStaysWithinItsBounds(@ForAll long seed) {
        Random random = new Random(seed);
        Drawn drawn = draw(random, 1 + random.nextInt(4));
        for (String text : List.of(drawn.text(), Notation.TEXT.write(Formula.parse(drawn.text())))) {
            Scope scope = new Scope(0);
            scope.defineUsual();
            int cell = scope.compile(new Stated(Formula.parse(text), "", ""));
            Evaluator evaluator = new Evaluator(scope.program(), new int[] {cell});
            Bounds bounds = new Bounds(evaluator);
            double from = 10 * random.nextDouble();
            double length = 3 * random.nextDouble();
            bounds.over(from, from + length);
            for (int sample = 0; sample < 20; sample++) {
                double t = from + length * random.nextDouble();
                evaluator.set(Program.NOW, t);
                evaluator.run();
                assertThat(evaluator.get(cell))
                        .as(text)
                        .isEqualTo(drawn.value().applyAsDouble(t))
                        .isBetween(bounds.low(cell) - 1e-9, bounds.high(cell) + 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t^3/(1 + t)",
                "2^t - sqrt(t)*ln(t)",
                "exp(-t)*tanh(t) + sin(t)*cos(t)",
                "if(t > 1, min(t*t, 9), 0) + abs(-t) + mod(t, 1)"
            })
    void aDerivativeIsTheSlope(String text) {
        Scope scope = new Scope(0);
        scope.defineUsual();
        int cell = scope.compile(new Stated(Formula.parse(text), "", ""));
        Evaluator evaluator = new Evaluator(scope.program(), new int[] {cell});
        DoubleUnaryOperator value = t -> {
            evaluator.set(Program.NOW, t);
            evaluator.run();
            return evaluator.get(cell);
        };
        double slope = (value.applyAsDouble(1.7 + 1e-6) - value.applyAsDouble(1.7 - 1e-6)) / 2e-6;
        assertThat(new Derivatives(evaluator, Program.NOW, new int[] {0}, new double[] {1}).of(cell))
                .isCloseTo(slope, within(1e-4));
    }

    @Property(tries = 3000, seed = "14")
    void aDamagedFormulaIsReadOrRefusedWithAReason(@ForAll long seed) {
        Random random = new Random(seed);
        String text = new String(Mutations.of(draw(random, 3).text(), random), java.nio.charset.StandardCharsets.UTF_8);
        try {
            String written = Notation.TEXT.write(Formula.parse(text));
            assertThat(Notation.TEXT.write(Formula.parse(written))).isEqualTo(written);
        } catch (InvalidValue invalid) {
            assertThat(invalid.reason()).containsAnyOf("at character", "at its end");
        }
    }
}
