package org.sirsim.disease.internal;

import java.util.List;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;

/** SIR and its relatives, as shorthand for flows. */
public final class BuiltInDisease {
    /** The keys that a formula can use by name. */
    public static final List<Parameter<Double>> NAMED_KEYS = List.of(
            Disease.BETA,
            Disease.R0,
            Disease.GAMMA,
            Disease.SIGMA,
            Disease.OMEGA,
            Disease.FATALITY,
            Disease.BIRTH_RATE,
            Disease.DEATH_RATE,
            Disease.SEASONALITY,
            Disease.SEASON_PEAK);

    private static final String S = Role.SUSCEPTIBLE.letter();
    private static final String E = Role.EXPOSED.letter();
    private static final String I = Role.INFECTIOUS.letter();
    private static final String R = Role.RECOVERED.letter();
    private static final String D = Role.DEAD.letter();

    private final KeyReader keys;
    private final Space space;
    private final DiseaseBuilder builder;

    BuiltInDisease(KeyReader keys, Space space, DiseaseBuilder builder) {
        this.keys = keys;
        this.space = space;
        this.builder = builder;
    }

    void read(Stated beta) {
        boolean latent = keys.isSet(Disease.SIGMA);
        builder.add(DiseaseBuilder.Link.contact(S, latent ? E : I, I, builder.name(Disease.BETA, beta)));
        if (keys.has(Disease.R0) && space.isLinear()) {
            named(Disease.R0);
        }
        if (latent) {
            transition(E, I, named(Disease.SIGMA));
        }
        Formula gamma = gamma();
        if (keys.isSet(Disease.FATALITY)) {
            Formula fatality = named(Disease.FATALITY);
            transition(I, R, gamma.then(Op.TIMES, Formula.of(1).then(Op.MINUS, fatality)));
            transition(I, D, gamma.then(Op.TIMES, fatality));
        } else {
            transition(I, R, gamma);
        }
        if (keys.isSet(Disease.OMEGA)) {
            transition(R, S, named(Disease.OMEGA));
        }
        if (keys.isSet(Disease.BIRTH_RATE)) {
            builder.add(DiseaseBuilder.Link.births(S, named(Disease.BIRTH_RATE).then(Op.TIMES, Formula.named("N"))));
        }
        if (keys.isSet(Disease.DEATH_RATE)) {
            builder.letEverybodyDie(named(Disease.DEATH_RATE));
        }
    }

    private Formula named(Parameter<Double> key) {
        return builder.name(key, keys.formula(key));
    }

    private void transition(String from, String to, Formula rate) {
        builder.add(DiseaseBuilder.Link.transition(from, to, rate));
    }

    private Formula gamma() {
        keys.refuseBoth(Disease.GAMMA, Disease.INFECTIOUS_DAYS);
        Optional<InfectiousDays> stated = keys.find(Disease.INFECTIOUS_DAYS);
        if (stated.isEmpty()) {
            return named(Disease.GAMMA);
        }
        InfectiousDays days = stated.get();
        if (days.isRange()) {
            if (space.pace() != Pace.INDIVIDUAL) {
                throw keys.refuse(
                        Disease.INFECTIOUS_DAYS,
                        "a range needs individual people, on a grid or a network. Here, use its mean, "
                                + Numbers.full(days.mean()));
            }
            builder.useClock(days);
        }
        if (space.pace() != Pace.RATES && days.mean() < 1) {
            throw keys.refuse(
                    Disease.INFECTIOUS_DAYS, "with daily steps an illness lasts at least 1 day. " + Pace.USE_RATES);
        }
        return builder.name(
                Disease.GAMMA, new Stated(Formula.of(1 / days.mean()), "gamma is", Disease.INFECTIOUS_DAYS.name()));
    }
}
