package org.sirsim.disease.internal;

import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Setting;

/** Turns infectious_days into γ, or into the range that each case draws its days from. */
final class DaysIll {
    private DaysIll() {}

    static boolean isRange(Setting<?> days) {
        return days.plain() instanceof String;
    }

    /** Returns the days with any formulas at the ends of a range worked out, or nothing for a formula or a list. */
    static Optional<InfectiousDays> fixed(Setting<?> days, Constants constants) {
        if (days.known().isPresent() || !isRange(days)) {
            return days.known().orElse(null) instanceof InfectiousDays known ? Optional.of(known) : Optional.empty();
        }
        String text = days.text();
        int shortest = end(text.substring(0, text.indexOf("..")), "starts", days, constants);
        int longest = end(text.substring(text.indexOf("..") + 2), "ends", days, constants);
        if (shortest > longest) {
            throw days.refuse(
                    new InvalidValue("that comes to " + shortest + ".." + longest + ", and a range must rise"));
        }
        return Optional.of(InfectiousDays.between(shortest, longest));
    }

    private static int end(String text, String verb, Setting<?> days, Constants constants) {
        String key = Disease.INFECTIOUS_DAYS.name();
        String subject = days.origin().say("the range of " + key + " " + verb + " at");
        return constants.valueOf(
                new Stated(Formula.of(NumberType.DAYS.numberOrFormula(text)), subject, key), NumberType.DAYS);
    }

    static Stated gamma(InfectiousDays days) {
        return new Stated(Formula.of(1 / days.mean()), "gamma is", Disease.INFECTIOUS_DAYS.name());
    }

    /** Returns γ = 1 / days, which like γ itself may vary with time and by group. */
    static Stated gamma(Setting<?> days) {
        if (days.known().orElse(null) instanceof InfectiousDays known) {
            return gamma(known);
        }
        Stated stated = days.formula();
        return new Stated(
                stated.formula().reciprocal(),
                stated.subject() + " " + Words.quote(days.text()) + ". That makes gamma",
                stated.key());
    }
}
