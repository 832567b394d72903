package org.sirsim.scenario.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.Result;

/** A variant of a scenario shares what was compiled for it, and is the same as if it had been compiled afresh. */
class BindingTest {
    private static final List<String> KINDS = List.of(
            "method='adaptive';beta=X;gamma=Y",
            "method='discrete';beta=Y;gamma=X;stages=2",
            "method='binomial';seed=3;r0=X;infectious_days=Y",
            "method='rk4';error=true;fatality=X;population=Y;infected=0.001",
            "method='adaptive';sigma=X;rt=true;seasonality=Y;birth_rate=0.001;reporting=X;reporting_delay=Y",
            "method='euler';gamma=0.1;beta='X*gamma + Y';infected='20*beta';vaccinated=X",
            "method='adaptive';beta='a*b';[parameters];a=X;b='Y + a';[derived];c='b*I + X'"
                    + lockdown("reduction='a/2'"),
            "method='adaptive';r0=X;fatality=[Y,0.1];[groups];population=[300,700];contacts=[[X,1],[1,2]];ageing=[Y]"
                    + lockdown("groups=['1'];reduction=Y")
                    + change("key='r0';value=Y;from=3"),
            "method='rk4';[compartments];S=900;I=X;A=Y;[parameters];k=X"
                    + flows(
                            "from='S', to='I', rate='0.1*I/N + 0.01*(1 + (k - 0.5)*A/N)', infection=true",
                            "from='I', to='A', rate=0.1"));

    private static Object outcome(Supplier<CheckedScenario> maker) {
        try {
            CheckedScenario scenario = maker.get();
            Result result = scenario.run();
            return List.of(
                    result.rows(),
                    result.summary().figures(),
                    result.warnings(),
                    Explanation.of(scenario, Notation.TEXT));
        } catch (InputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    @Property(tries = 250, seed = "5")
    void aVariantIsWhatAFreshScenarioIs(
            @ForAll @IntRange(max = 8) int kind,
            @ForAll @DoubleRange(max = 1.3) double x,
            @ForAll @DoubleRange(max = 1.3) double y) {
        String text = "days=6;" + KINDS.get(kind);
        CheckedScenario base = toml(text.replace("X", "0.2").replace("Y", "0.9"));
        String other = text.replace("X", "" + x).replace("Y", "" + y);
        assertThat(outcome(() -> {
                    ScenarioBuilder fresh = toml(other).toBuilder();
                    ScenarioBuilder variant = base.toBuilder();
                    fresh.settings().all().forEach(variant.settings()::put);
                    variant.withoutInterventions().interventions().addAll(fresh.interventions());
                    return variant.build();
                }))
                .isEqualTo(outcome(() -> toml(other)));
    }

    private static FlowLaws laws(CheckedScenario scenario) {
        return ((EquationsPlan) scenario.plan()).problem().laws();
    }

    @Test
    void otherNumbersAreBoundAndAnotherShapeIsCompiled() {
        CheckedScenario base =
                toml("r0=2;infected=3;seasonality=0.1;omega='k/2';[parameters];k=0.1" + lockdown("from=3"));
        for (String name : List.of("r0", "infected", "seasonality", "k", "population", "lockdown.reduction")) {
            assertThat(laws(base.toBuilder()
                            .setText(name, name.matches("infected|population") ? "7" : "0.5")
                            .build()))
                    .as(name)
                    .isSameAs(laws(base));
        }
        assertThat(laws(base.toBuilder().set(Disease.SIGMA, 0.4).build())).isNotSameAs(laws(base));
    }

    @Property(tries = 150, seed = "6")
    void ratesThatAreBoundAloneGiveWhatTheWholeCheckGives(
            @ForAll @IntRange(max = 6) int kind,
            @ForAll @DoubleRange(max = 1.3) double beta,
            @ForAll @DoubleRange(max = 1.3) double gamma) {
        CheckedScenario base = toml("days=6;gamma=0.1;"
                + List.of(
                                "method='adaptive';sigma=0.3;rt=true;seasonality=0.2;birth_rate=0.001;reporting=0.5",
                                "stages=2",
                                "method='binomial';seed=3;omega='gamma/9';[derived];x='beta*I'",
                                "beta=0.2;infected='20*beta';method='euler'",
                                "method='rk4';r0=2",
                                "method='rk4';error=true;[groups];population=[300,700];contacts=[[1,1],[1,2]]",
                                "beta=0.2" + quarantine("rate=0.5"))
                        .get(kind));
        List<Address> rates = Stream.of("beta", "gamma")
                .map(name -> Address.find(name, base.toBuilder(), Origin.NOWHERE))
                .toList();
        assertThat(outcome(() -> base.with(rates, List.of(beta, gamma), Origin.NOWHERE)))
                .isEqualTo(outcome(() -> base.toBuilder()
                        .set(Disease.BETA, beta)
                        .set(Disease.GAMMA, gamma)
                        .build()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "omega=0.01;seasonality=0.4",
                "sigma=0.5;stages=3;birth_rate=1e-3",
                "r0=0.5",
                "[[intervention]];type='lockdown';from=9;to=300",
                "omega=0.01;[[intervention]];type='vaccination';rate=0.001;from=200",
                "omega=0.01;[[intervention]];type='lockdown';when='R<30%'"
            })
    void aSummaryIsTheSameWithoutTheRowsThatItPassesOver(String keys) {
        CheckedScenario scenario = toml("method='adaptive';days=900;" + keys);
        EngineSimulation quick = scenario.start().finish();
        Result whole = scenario.run();
        whole.summary()
                .figures()
                .forEach((name, value) ->
                        assertThat(quick.summary().figures().get(name)).as(name).isCloseTo(value, within(1e-11)));
        assertThat(counts(quick.row())).isEqualTo(counts(last(whole.rows())));
        assertThat(quick.row().newInfections()).isEqualTo(last(whole.rows()).newInfections());
        assertThat(quick.activeDays()).isEqualTo(whole.summary().interventions());
    }
}
