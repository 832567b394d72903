package org.sirsim.disease.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;

/** Refuses what can be seen to be wrong with a disease before it is run. */
public final class DiseaseChecks {
    private static final String USE_R0 =
            "a daily probability must be from 0 to 1. To run one disease in every model, give r0 instead of beta. "
                    + Pace.USE_RATES;

    private DiseaseChecks() {}

    /** Refuses a name that would hide a key or a compartment. A custom disease's parameter may share a compartment's name. */
    static void names(NamedValues values, Set<String> keys, List<String> compartments, boolean custom) {
        for (Map.Entry<String, Stated> parameter : values.parameters().entrySet()) {
            String name = parameter.getKey();
            if (keys.contains(name) || (!custom && (name.equals("N") || compartments.contains(name)))) {
                throw parameter
                        .getValue()
                        .refuse("that name is taken by the disease. "
                                + (keys.contains(name) ? "Set it as a key, above the tables" : "Choose another"));
            }
        }
        Set<String> taken = new HashSet<>(keys);
        taken.add("N");
        taken.addAll(compartments);
        taken.addAll(values.parameters().keySet());
        for (ValueTable table : values.tables()) {
            if (!taken.add(table.name())) {
                throw nameTaken("table", table.name(), "tables");
            }
        }
        taken.addAll(values.derived().keySet());
        for (Noise noise : values.noises()) {
            if (!taken.add(noise.name())) {
                throw nameTaken("noise", noise.name(), "noise");
            }
        }
    }

    private static InputException nameTaken(String noun, String name, String key) {
        return new InputException(
                "The " + noun + " " + Words.quote(name)
                        + " needs another name, since that one is taken. A formula can then use it, as in "
                        + Disease.BETA.name() + " = \"0.3*my_" + noun + "\".",
                key);
    }

    /** Refuses a rate that is out of bounds from the start. */
    public static void numbers(CheckedDisease disease) {
        DiseaseFormulas formulas = disease.formulas();
        Program program = formulas.program();
        for (Parameter<Double> key : DiseaseReader.NAMED_KEYS) {
            Stated stated = formulas.keys().get(key.name());
            int cell = stated == null ? 0 : formulas.scope().cellOf(key.name());
            if (stated != null && program.isConstant(cell)) {
                value(stated, program.start(cell), key, formulas.pace());
            } else if (stated != null
                    && !program.depends(cell, ~Program.GROUPS)
                    && !stated.formula().isListOfNumbers()) {
                int groups = formulas.groups().orElseThrow().count();
                for (double value : program.startsByGroup(cell, groups)) {
                    NamedValues.inRange(stated, value, key);
                }
            }
        }
        double[] exits = new double[disease.size()];
        for (CheckedFlow flow : disease.flows()) {
            CheckedFlow.Rate rate = flow.rate();
            if (program.depends(rate.cell(), Program.RT)) {
                throw rate.stated()
                        .refuse(
                                "a rate cannot use rt, since rt is worked out from the rates. Use rt in an intervention instead");
            }
            if (!program.isConstant(rate.cell())) {
                continue;
            }
            double value = disease.startingRate(flow);
            if (!rate.stated().formula().isNumber() && !(value >= 0 && Double.isFinite(value))) {
                throw rate.stated().refuse(rate.stated().comesTo(value) + "it must be a number, 0 or more");
            }
            if (!rate.isAmount() && formulas.pace().refuses(value)) {
                throw rate.stated().refuse(rate.stated().comesTo(value) + Pace.NO_PROBABILITY);
            }
            if (!rate.isAmount() && !flow.isContact()) {
                exits[flow.from()] += value;
                if (formulas.pace().refuses(exits[flow.from()])) {
                    throw rate.stated()
                            .refuse(tooManyExits(disease, flow.from(), exits[flow.from()]) + ". " + Pace.USE_RATES);
                }
            }
        }
    }

    /** Words the fault of exits that exclude one another, and yet add up to more than 1. */
    public static String tooManyExits(CheckedDisease disease, int compartment, double sum) {
        return "that brings the daily probability of leaving "
                + disease.compartments().names().get(compartment) + " to " + Numbers.brief(sum)
                + ", and it must be at most 1";
    }

    private static void value(Stated stated, double value, Parameter<Double> key, Pace pace) {
        NamedValues.inRange(stated, value, key);
        if (key.unit().equals(Disease.BETA.unit()) && pace.refuses(value)) {
            boolean fromR0 = stated.key().equals(Disease.R0.name());
            throw fromR0
                    ? new InputException(
                            stated.subject() + " " + Numbers.brief(value) + ", but " + Words.ended(Pace.NO_PROBABILITY),
                            stated.key())
                    : stated.refuse(stated.comesTo(value) + (key.equals(Disease.BETA) ? USE_R0 : Pace.NO_PROBABILITY));
        }
    }
}
